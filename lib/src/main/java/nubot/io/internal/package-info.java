/** File handling that other packages share. Not part of the promised interface. */
@NullMarked
package nubot.io.internal;

import org.jspecify.annotations.NullMarked;
