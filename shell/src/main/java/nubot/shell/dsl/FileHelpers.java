package nubot.shell.dsl;

import groovy.lang.Script;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import nubot.history.Moment;
import nubot.history.Run;
import nubot.io.Loaded;
import nubot.io.NubotFiles;
import nubot.io.internal.AtomicFile;
import nubot.model.Configuration;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.render.Art;
import nubot.shell.term.FileKind;
import nubot.shell.workbench.Help;
import nubot.shell.workbench.Options;
import nubot.shell.workbench.ScriptFiles;
import nubot.shell.workbench.Workbench;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** {@code save} and {@code load}. */
public final class FileHelpers {
    private FileHelpers() {}

    @Help(name = "load", summary = "read a saved run, .conf and .rules files, or a script", text = """
            load('first.nubot')           a saved run or a checkpoint
            load('a.conf', 'a.rules')     a system; strict: true refuses what would warn
            load('gadgets.groovy')        runs a script, and keeps what it defines""", example = """
            system('sync', 3).export 'files'
            load('files/sync.conf', 'files/sync.rules').run(seed: 1)""")
    public static @Nullable Object load(Script self, Map<?, ?> named, Object... files) {
        boolean strict = Options.of("load", named, "strict").flag("strict").orElse(false);
        List<Path> paths = Arrays.stream(files).map(Workbench::path).toList();
        if (paths.size() == 1 && hasExtension(paths.get(0), ".groovy")) {
            return Workbench.workspace().runFile(paths.get(0), ScriptFiles.read(paths.get(0)), true);
        } else if (paths.size() == 1 && FileKind.isSavedRun(paths.get(0))) {
            return Run.open(paths.get(0));
        }
        Loaded loaded = NubotFiles.read(paths);
        if (strict) {
            return loaded.strict();
        }
        loaded.warnings().forEach(warning -> System.err.println("warning: " + warning));
        return loaded.system();
    }

    public static @Nullable Object load(Script self, Object first, Object... more) {
        if (first instanceof Map<?, ?> named) {
            return load(self, named, more);
        }
        return load(
                self,
                Map.of(),
                Stream.concat(Stream.of(first), Arrays.stream(more)).toArray());
    }

    @Help(name = "save", summary = "write a run, a configuration, a system or a table", text = """
            save(value, file), or value.save(file):
              a run, with its past         'first.nubot'
              a configuration or moment    'end.conf', or 'end.txt' for its drawing
              a system, with its seed      'mine.rules'
              a table, picture or plot     in the format that the name ends in
            sys.export(folder) writes NAME.conf and NAME.rules for the Nubot Simulator.""", example = """
            run = system('slow-line', 5).run(seed: 1)
            run.save 'slow.nubot'
            load('slow.nubot').at(2.0)""")
    public static void save(Script self, Object value, Object file) {
        saveAny(value, Workbench.path(file));
    }

    /** Lets any value with a {@code save(Path)} take the name as text. */
    public static void save(Object self, CharSequence file) {
        saveAny(self, Workbench.path(file));
    }

    private static void saveAny(Object value, Path file) {
        if (PictureHelpers.savedAsPicture(value, file)) {
            return;
        }
        if (value instanceof Run run && (hasExtension(file, ".conf") || hasExtension(file, ".txt"))) {
            save(run.configuration(), file);
        } else if (InvokerHelper.getMetaClass(value)
                .respondsTo(value, "save", new Object[] {file})
                .isEmpty()) {
            throw new NubotException(
                    "cannot save a value of type " + value.getClass().getSimpleName() + "; see 'help save'");
        } else {
            InvokerHelper.invokeMethod(value, "save", file);
        }
    }

    public static void save(Configuration self, Path file) {
        if (hasExtension(file, ".txt")) {
            AtomicFile.writeString(file, Art.of(self) + "\n");
        } else {
            NubotFiles.write(self, file);
        }
    }

    public static void save(Moment self, Path file) {
        save(self.configuration(), file);
    }

    /** One file, since a {@code .rules} file may hold monomers and bonds too. */
    public static void save(NubotSystem self, Path file) {
        if (!self.hasUnitRates() || !self.hasAgitation()) {
            System.err.println("warning: " + file + " holds no rates, nor whether agitation is on; a saved run does");
        }
        AtomicFile.writeString(file, NubotFiles.format(self.seed()) + NubotFiles.format(self.rules()));
    }

    public static void export(NubotSystem self, Object folder) {
        NubotFiles.export(self, Workbench.path(folder))
                .warnings()
                .forEach(warning -> System.err.println("warning: " + warning));
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
