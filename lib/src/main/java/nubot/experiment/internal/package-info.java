/** What a sweep shares with its Spark module. Not part of the promised interface. */
package nubot.experiment.internal;
