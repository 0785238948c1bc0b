/** Animates a run in the terminal. */
@NullMarked
package nubot.shell.watch;

import org.jspecify.annotations.NullMarked;
