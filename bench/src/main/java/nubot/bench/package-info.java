/** JMH benchmarks, run by bench/run. Not part of the promised API. */
@NullMarked
package nubot.bench;

import org.jspecify.annotations.NullMarked;
