package nubot.shell.term;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import nubot.model.Configuration;

/** What of the library users have without an import. */
public final class Library {
    /** Imported whole, into Groovy and JShell. */
    public static final List<String> PACKAGES = List.of(
            "nubot.model",
            "nubot.engine",
            "nubot.io",
            "nubot.render",
            "nubot.history",
            "nubot.analysis",
            "nubot.rules",
            "nubot.constructions",
            "nubot.experiment");

    private Library() {}

    /** The public classes of those packages: full names by simple name. Lists the jar. */
    public static SortedMap<String, String> classNames() {
        try {
            Path location = Path.of(Configuration.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(location)) {
                return classNames(location);
            }
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return classNames(jar.getPath("/"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SortedMap<String, String> classNames(Path root) throws IOException {
        SortedMap<String, String> names = new TreeMap<>();
        for (String name : PACKAGES) {
            Path folder = root.resolve(name.replace('.', '/'));
            try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
                files.map(file -> String.valueOf(file.getFileName()))
                        .filter(file -> file.matches("[A-Z]\\w*\\.class") && isPublic(name, file))
                        .map(file -> file.replace(".class", ""))
                        .forEach(simple -> names.put(simple, name + "." + simple));
            }
        }
        return names;
    }

    private static boolean isPublic(String packageName, String file) {
        try {
            String name = packageName + "." + file.replace(".class", "");
            return Modifier.isPublic(
                    Class.forName(name, false, Library.class.getClassLoader()).getModifiers());
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
