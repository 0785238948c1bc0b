package nubot.shell.workbench;

import nubot.shell.term.Screen;
import org.jspecify.annotations.Nullable;

/** Where a workspace's output goes: standard output, the REPL's terminal, or a notebook. */
public interface Frontend {
    /** Standard output. */
    Frontend STANDARD = Screen::ofStandardOutput;

    Screen screen();

    default void show(@Nullable Object value) {
        System.out.println(Display.text(value, screen()));
    }
}
