/** The command line. Only the commands that evaluate Groovy load it. */
@NullMarked
package nubot.shell.cli;

import org.jspecify.annotations.NullMarked;
