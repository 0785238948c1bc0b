/** Evaluates Groovy for scripts, the REPL and notebooks, and keeps what each input defines. */
@NullMarked
package nubot.shell.workbench;

import org.jspecify.annotations.NullMarked;
