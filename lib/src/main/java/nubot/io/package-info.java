/** Reads and writes the {@code .conf} and {@code .rules} files of the Nubot Simulator. */
@NullMarked
package nubot.io;

import org.jspecify.annotations.NullMarked;
