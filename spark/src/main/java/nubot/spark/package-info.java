/** Runs a sweep's trials on Apache Spark. A sweep starts it as a process of its own; it has no interface for users. */
package nubot.spark;
