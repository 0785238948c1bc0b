/** The engine that pays only for what changes; docs/engine.md explains it. Not part of the promised API. */
@NullMarked
package nubot.engine.internal.fast;

import org.jspecify.annotations.NullMarked;
