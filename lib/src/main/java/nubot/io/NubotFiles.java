package nubot.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import nubot.io.internal.AtomicFile;
import nubot.io.internal.FileErrors;
import nubot.model.AgitationRate;
import nubot.model.Configuration;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Rule;

/**
 * The {@code .conf} and {@code .rules} files of the Nubot Simulator. Reading takes them as people save and type them;
 * writing is atomic, and gives only what that tool can read. Both take time linear in the file.
 *
 * <pre>{@code
 * Loaded loaded = NubotFiles.read(Path.of("walker.conf"), Path.of("walker.rules"));
 * loaded.warnings().forEach(System.err::println);
 * NubotFiles.export(loaded.system(), Path.of("out"));
 * }</pre>
 *
 * Every failure is a {@link NubotException} that names the file, the line if there is one, and the cause.
 */
public final class NubotFiles {
    static final long MAX_FILE_BYTES = 1L << 30;
    static final int MAX_LINE_LENGTH = 65_536;

    private NubotFiles() {}

    /** One system from the monomers, bonds and rules of all the files, named after the first. */
    public static Loaded read(Path... files) {
        return read(List.of(files));
    }

    /** One system from the monomers, bonds and rules of all the files, named after the first. */
    public static Loaded read(List<Path> files) {
        if (files.isEmpty()) {
            throw new NubotException("there is no file to read");
        }
        try {
            SystemReader reader = new SystemReader();
            for (Path file : files) {
                read(file, reader);
            }
            return reader.finish(String.valueOf(files.get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        } catch (OutOfMemoryError e) {
            throw new NubotException(files.get(0) + ": the system does not fit in memory; give Java a larger -Xmx", e);
        }
    }

    private static void read(Path file, SystemReader reader) {
        try (InputStream in = Files.newInputStream(file)) {
            Lines lines;
            try {
                requireWithinSizeLimit(Files.size(file));
                lines = Lines.of(in);
            } catch (NubotException e) {
                throw new NubotException(file + ": " + e.getMessage(), e);
            }
            reader.read(file.toString(), lines);
        } catch (IOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    static void requireWithinSizeLimit(long size) {
        if (size > MAX_FILE_BYTES) {
            throw new NubotException("the file is larger than the limit of 1 GiB");
        }
    }

    /** Reads the text of a file; the name stands for the file in messages, and names the system. */
    public static Loaded parse(String name, String text) {
        SystemReader reader = new SystemReader();
        try {
            reader.read(name, Lines.of(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader.finish(name);
    }

    /** Writes a {@code .conf} file. */
    public static void write(Configuration configuration, Path file) {
        AtomicFile.writeText(file, out -> SystemWriter.write(configuration, out));
    }

    /** Writes a {@code .rules} file. It has no place for rates. */
    public static void write(Collection<Rule> rules, Path file) {
        AtomicFile.writeText(file, out -> SystemWriter.write(rules, out));
    }

    /** The text of a {@code .conf} file. */
    public static String format(Configuration configuration) {
        return text(out -> SystemWriter.write(configuration, out));
    }

    /** The text of a {@code .rules} file. */
    public static String format(Collection<Rule> rules) {
        return text(out -> SystemWriter.write(rules, out));
    }

    private static String text(AtomicFile.Content<Writer> content) {
        StringWriter out = new StringWriter();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Writes NAME.conf and NAME.rules in a folder, NAME being the system's name made safe for a file. */
    public static Exported export(NubotSystem system, Path folder) {
        String safe = system.name().replaceAll("[^\\p{L}\\p{N}._+-]+", "-").replaceAll("^[.-]+|-+$", "");
        String name = safe.isEmpty() ? "system" : safe;
        Exported exported =
                new Exported(folder.resolve(name + ".conf"), folder.resolve(name + ".rules"), lostInFiles(system));
        system.states().forEach(SystemWriter::writable);
        AtomicFile.requireWritable(exported.rulesFile());
        write(system.seed(), exported.configurationFile());
        write(system.rules(), exported.rulesFile());
        return exported;
    }

    private static List<String> lostInFiles(NubotSystem system) {
        List<String> lost = new ArrayList<>();
        long rated = system.rules().stream().filter(rule -> rule.rate() != 1).count();
        if (rated > 0) {
            lost.add("nubot files hold no rates: " + rated + (rated == 1 ? " rule" : " rules")
                    + " with another rate will be read at rate 1");
        }
        if (!system.hasAgitation()) {
            lost.add("nubot files do not say that agitation is off: switch it off when you run them");
        } else if (!system.agitationRate().equals(AgitationRate.UNIFORM)) {
            lost.add("nubot files hold no agitation rates: every agitation will be read at rate 1");
        }
        return lost;
    }
}
