/** The interactive prompt, on JLine, and its plain twin for pipes and dumb terminals. */
@NullMarked
package nubot.shell.repl;

import org.jspecify.annotations.NullMarked;
