/** Runs as data: a run that remembers its past, branches from it, and is saved, opened and resumed. */
@NullMarked
package nubot.history;

import org.jspecify.annotations.NullMarked;
