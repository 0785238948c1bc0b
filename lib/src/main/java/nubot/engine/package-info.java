/** Running a system: start from {@link nubot.engine.Simulation#of}. */
@NullMarked
package nubot.engine;

import org.jspecify.annotations.NullMarked;
