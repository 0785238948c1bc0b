package nubot.shell.term;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The process's one JLine terminal. JLine restores its settings when the JVM exits. */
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
        }
        return terminal;
    }
}
