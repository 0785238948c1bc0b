/** What every front end needs of a terminal: its size, a progress line, and errors in plain words. No Groovy. */
@NullMarked
package nubot.shell.term;

import org.jspecify.annotations.NullMarked;
