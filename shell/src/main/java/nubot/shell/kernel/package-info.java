/** The Jupyter kernel. */
@NullMarked
package nubot.shell.kernel;

import org.jspecify.annotations.NullMarked;
