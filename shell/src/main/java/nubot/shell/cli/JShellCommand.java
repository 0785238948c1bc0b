package nubot.shell.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import nubot.model.NubotException;
import nubot.shell.term.Library;
import org.jline.utils.Signals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** {@code nubot jshell}. */
@Command(name = "jshell", description = "Open JShell with the library imported. Other arguments go to JShell.")
final class JShellCommand implements Callable<Integer> {
    private static final String PRELUDE = """
            import java.nio.file.*;
            import java.util.*;
            import java.util.function.*;
            import java.util.stream.*;
            import nubot.engine.Observer;
            import static nubot.model.Bond.*;
            import static nubot.model.Direction.*;
            import static nubot.model.States.EMPTY;
            void show(Configuration configuration) { System.out.println(Art.of(configuration)); }
            """;

    @Unmatched
    private List<String> arguments = new ArrayList<>();

    /** What JShell evaluates before the user's first line. */
    static String startup() {
        return Library.classNames().values().stream()
                .map(name -> "import " + name.substring(0, name.lastIndexOf('.')) + ".*;\n")
                .distinct()
                .collect(Collectors.joining("", "", PRELUDE));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path jshell = Path.of(System.getProperty("java.home"), "bin", "jshell");
        if (!Files.exists(jshell) && !Files.exists(jshell.resolveSibling("jshell.exe"))) {
            throw new NubotException("JShell comes with a JDK, and there is none at " + jshell);
        }
        Path startup = Files.writeString(Files.createTempFile("nubot", ".jsh"), startup());
        startup.toFile().deleteOnExit();
        List<String> command = new ArrayList<>(List.of(jshell.toString(), "--startup", startup.toString()));
        command.addAll(List.of("--class-path", System.getProperty("java.class.path")));
        command.addAll(arguments);
        Signals.register("INT", () -> {}); // Ctrl-C is for JShell
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }
}
