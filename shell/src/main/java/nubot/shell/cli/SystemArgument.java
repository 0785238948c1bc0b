package nubot.shell.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nubot.constructions.Constructions;
import nubot.history.Run;
import nubot.io.Loaded;
import nubot.io.NubotFiles;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.shell.term.FileKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SYSTEM on the command line, as a picocli mixin: files, or a built-in with its size. */
final class SystemArgument {
    @Parameters(
            arity = "1..*",
            paramLabel = "SYSTEM",
            description = ".conf and .rules files, a saved run, or a built-in and its size: square -n 20.")
    private List<String> words = new ArrayList<>();

    @Option(names = "-n", paramLabel = "N", description = "The size of a built-in.")
    private @Nullable Integer size;

    @Option(names = "--strict", description = "Refuse files that would only get a warning.")
    private boolean strict;

    /** As typed, for a command that also takes other kinds of file. */
    List<String> words() {
        return words;
    }

    /** The saved run, if that is what was named. {@link #load} gives its system. */
    Optional<Run> savedRun() {
        Path first = Path.of(words.get(0));
        boolean alone = words.size() == 1 && size == null;
        return alone && FileKind.isSavedRun(first) ? Optional.of(Run.open(first)) : Optional.empty();
    }

    NubotSystem load() {
        return load(false);
    }

    /** Reads the system, and prints its warnings on standard error. */
    NubotSystem load(boolean noAgitation) {
        NubotSystem system = savedRun().map(Run::system).orElseGet(() -> namesBuiltIn() ? builtIn() : fromFiles());
        return noAgitation ? system.withoutAgitation() : system;
    }

    private boolean namesBuiltIn() {
        String first = words.get(0);
        if (size == null && Files.isRegularFile(Path.of(first))) {
            return false;
        }
        boolean bareWord = first.matches("[\\w-]+") && !Files.exists(Path.of(first));
        if (bareWord && Constructions.find(first).isEmpty()) {
            throw new NubotException("'" + first + "' is neither a file nor a built-in; the built-ins are "
                    + String.join(", ", Constructions.names()));
        }
        return Constructions.find(first).isPresent();
    }

    private NubotSystem builtIn() {
        String name = words.get(0);
        if (size == null || words.size() > 1) {
            throw new NubotException("the built-in " + name + " takes a size and no files, as in '" + name + " -n 8'");
        }
        return Constructions.system(name, size);
    }

    private NubotSystem fromFiles() {
        if (size != null) {
            throw new NubotException("-n is the size of a built-in, and " + words.get(0) + " is not one");
        }
        Loaded loaded = NubotFiles.read(words.stream().map(Path::of).toList());
        if (strict) {
            return loaded.strict();
        }
        loaded.warnings().forEach(warning -> System.err.println("warning: " + warning));
        return loaded.system();
    }
}
