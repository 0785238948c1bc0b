package nubot.shell.term;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a saved run from a system's text files, whatever the user called it. */
public final class FileKind {
    private static final int GZIP_MAGIC = 0x1F8B;

    private FileKind() {}

    public static boolean isSavedRun(Path file) {
        if (file.toString().endsWith(".nubot")) {
            return true;
        } else if (!Files.isRegularFile(file)) {
            return false; // a pipe can be read only once
        }
        try (InputStream in = Files.newInputStream(file)) {
            return (in.read() << 8 | in.read()) == GZIP_MAGIC;
        } catch (IOException e) {
            return false; // the reader of text files will say why
        }
    }
}
