/** Draws configurations: as text art, and as pictures. */
@NullMarked
package nubot.render;

import org.jspecify.annotations.NullMarked;
