package nubot.shell.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nubot.shell.repl.ScriptRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nubot run}. */
@Command(name = "run", description = "Run a Groovy script with the library and the helpers loaded.")
final class RunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCRIPT.groovy", description = "The script.")
    private Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "Its arguments, which it finds in 'args'.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        return CtrlC.interrupts(() -> ScriptRunner.run(script, arguments));
    }
}
