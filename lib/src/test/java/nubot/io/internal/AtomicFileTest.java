package nubot.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import nubot.model.NubotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        NubotException failure = assertThrows(
                NubotException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot write: no space left on device", failure.getMessage());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void writesAfterAnInterruptAndKeepsTheFlag() throws IOException {
        Path file = folder.resolve("new").resolve("a.txt");
        Thread.currentThread().interrupt();
        try {
            AtomicFile.writeString(file, "é");
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("é", Files.readString(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        AtomicFile.writeString(Files.createSymbolicLink(folder.resolve("link"), file), "new");
        assertEquals("new", Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void refusesInAdvanceWhatCannotBeWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThrows(NubotException.class, () -> AtomicFile.requireWritable(folder));
        assertThrows(NubotException.class, () -> AtomicFile.requireWritable(file.resolve("b.txt")));
    }
}
