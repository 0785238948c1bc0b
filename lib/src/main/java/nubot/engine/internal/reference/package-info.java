/** The engine that follows the paper's definitions to the letter. Not part of the promised API. */
@NullMarked
package nubot.engine.internal.reference;

import org.jspecify.annotations.NullMarked;
