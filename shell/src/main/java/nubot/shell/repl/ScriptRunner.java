package nubot.shell.repl;

import java.nio.file.Path;
import java.util.List;
import nubot.shell.workbench.Exit;
import nubot.shell.workbench.Frontend;
import nubot.shell.workbench.ScriptFiles;
import nubot.shell.workbench.Workspace;

/** Runs one script in a workspace of its own. */
public final class ScriptRunner {
    private ScriptRunner() {}

    /** Returns the exit status. A file that cannot be read is bad input, and is thrown. */
    public static int run(Path script, List<String> arguments) {
        String text = ScriptFiles.read(script);
        Workspace workspace = new Workspace(Frontend.STANDARD);
        workspace.variables().setVariable("args", arguments.toArray(String[]::new));
        try {
            workspace.runFile(script, text, false);
            return 0;
        } catch (Exit exit) {
            return exit.status();
        } catch (Throwable failure) {
            System.err.println(workspace.explain(failure));
            if (System.getenv("NUBOT_TRACE") != null) {
                System.err.println(workspace.lastTrace());
            }
            return 1;
        }
    }
}
