package nubot.shell.dsl;

import groovy.lang.Script;
import nubot.model.Configuration;
import nubot.shell.term.Screen;
import nubot.shell.workbench.Help;
import nubot.shell.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** Displaying values. */
public final class ShowHelpers {
    private ShowHelpers() {}

    @Help(
            name = "show",
            summary = "draw a configuration, a system or a run",
            text = "show(value)",
            example = "show Grid.hexagon(2, 'a')")
    public static void show(Script self, @Nullable Object value) {
        Workbench.show(value);
    }

    public static String toTerminal(Configuration self, Screen screen) {
        return screen.art(self).toString();
    }
}
