/** The paper's line, by sword and scabbard, a file a phase. Start at {@link nubot.constructions.line.Line}. */
@NullMarked
package nubot.constructions.line;

import org.jspecify.annotations.NullMarked;
