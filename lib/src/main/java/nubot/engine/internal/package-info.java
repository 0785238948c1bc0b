/** What a simulation needs of an engine. Not part of the promised API. */
@NullMarked
package nubot.engine.internal;

import org.jspecify.annotations.NullMarked;
