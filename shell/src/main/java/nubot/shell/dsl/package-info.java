/** The helpers and methods that Groovy users see. Each public class is a Groovy extension class. */
@NullMarked
package nubot.shell.dsl;

import org.jspecify.annotations.NullMarked;
