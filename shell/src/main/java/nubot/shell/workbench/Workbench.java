package nubot.shell.workbench;

import java.io.File;
import java.nio.file.Path;
import nubot.model.NubotException;
import nubot.shell.term.Screen;
import org.jspecify.annotations.Nullable;

/** What a helper may ask of the workspace that called it. Threads that a script starts share that workspace. */
public final class Workbench {
    private static volatile @Nullable Workspace current;

    private Workbench() {}

    static void enter(Workspace workspace) {
        current = workspace;
    }

    public static Workspace workspace() {
        Workspace workspace = current;
        if (workspace == null) {
            throw new NubotException("this works only in the REPL, a notebook, or a script started by 'nubot run'");
        }
        return workspace;
    }

    /** The seed to use when the user gave none. It is noted, so that a saved transcript draws the same one. */
    public static long freshSeed() {
        return transcript().nextSeed();
    }

    public static Transcript transcript() {
        Workspace workspace = current;
        return workspace == null ? new Transcript() : workspace.transcript();
    }

    public static Screen screen() {
        return frontend().screen();
    }

    /** Displays a value now, in the terminal or the notebook. */
    public static void show(@Nullable Object value) {
        frontend().show(value);
    }

    /** The file that a user names by a string, a File or a Path; a leading {@code ~/} is the home folder. */
    public static Path path(@Nullable Object name) {
        if (name instanceof Path path) {
            return path;
        }
        if (!(name instanceof CharSequence || name instanceof File)) {
            throw new NubotException("expected the name of a file, not '" + name + "'");
        }
        String text = name.toString();
        return text.startsWith("~/") ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text);
    }

    /** The place in the user's code that made this call, as {@code file:line}, or "". */
    public static String caller() {
        Workspace workspace = current;
        return workspace == null ? "" : workspace.sources().caller();
    }

    private static Frontend frontend() {
        Workspace workspace = current;
        return workspace == null ? Frontend.STANDARD : workspace.frontend();
    }
}
