/** What the command line and the REPL share for experiments: running a sweep with progress, and drawing plots. */
package nubot.shell.experiment;
