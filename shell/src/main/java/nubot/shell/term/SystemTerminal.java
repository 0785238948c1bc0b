package nubot.shell.term;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.ShutdownHooks;
import org.jspecify.annotations.Nullable;

/** The process's one JLine terminal. Its settings are restored when the JVM exits. */
public final class SystemTerminal {
    private static @Nullable Terminal terminal;

    private SystemTerminal() {}

    /** Whether keys come from, and output goes to, a terminal that understands escape codes. */
    public static boolean isAvailable() {
        return Screen.isTerminal(0) && Screen.isTerminal(1) && !Screen.isDumb();
    }

    public static synchronized Terminal get() throws IOException {
        if (terminal == null) {
            // With JLine's own signal handling, Ctrl-C in a script would kill the JVM before any clean-up.
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .ffm(false)
                    .jansi(false)
                    .jna(false)
                    .nativeSignals(false)
                    .encoding(StandardCharsets.UTF_8)
                    .build();
            ShutdownHooks.add(SystemTerminal::restoreSettings); // after JLine's own
        }
        return terminal;
    }

    /** JLine leaves the line's speed at 0, so stty puts back all that the launcher found. */
    private static void restoreSettings() throws IOException, InterruptedException {
        String settings = System.getProperty("nubot.stty", "");
        if (!settings.isEmpty()) {
            new ProcessBuilder("stty", settings)
                    .redirectInput(Redirect.INHERIT)
                    .start()
                    .waitFor();
        }
    }
}
