/** The storage of configurations. Not part of the promised API. */
@NullMarked
package nubot.model.internal;

import org.jspecify.annotations.NullMarked;
