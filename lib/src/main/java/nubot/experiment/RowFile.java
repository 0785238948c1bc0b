package nubot.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nubot.io.internal.AtomicFile;
import nubot.io.internal.FileErrors;
import nubot.model.NubotException;

/**
 * A sweep's CSV file, read in constant memory. Each batch of rows is one write, and a row counts only with its line
 * break, so a file that is cut off anywhere resumes. While a sweep holds the file, all access goes through one
 * descriptor, as closing any other would drop the lock.
 */
final class RowFile implements AutoCloseable {
    private static final int LARGEST_SORTED_BYTES = 4 << 20;
    private static final int LONGEST_LINE = 1 << 20;

    private final Path path;
    private final RandomAccessFile file;
    /** The bytes up to the last line break. */
    private long wholeLength;

    private RowFile(Path path, String mode) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), mode);
    }

    /** Opens or makes the file, and keeps other sweeps out of it. */
    static RowFile lock(Path path) {
        AtomicFile.requireWritable(path);
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new NubotException(path + ": a sweep needs a plain file, which it can read again");
        }
        try {
            RowFile rows = new RowFile(path, "rw");
            if (!rows.tryLock()) {
                rows.close();
                throw new NubotException(path + ": another sweep is writing to it");
            }
            return rows;
        } catch (IOException e) {
            throw FileErrors.cannotWrite(path, e);
        }
    }

    private boolean tryLock() {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksHere) {
            return true; // some network file systems have none, and a sweep is still of use there
        }
    }

    /** Reads a file that no sweep of this process holds. */
    static void read(Path path, RowFormat format, Consumer<Row> action) {
        if (!Files.exists(path)) {
            throw FileErrors.cannotRead(path, new NoSuchFileException(path.toString()));
        }
        try (RowFile rows = new RowFile(path, "r")) {
            int lines = rows.readWholeLines(format, action);
            if (rows.wholeLength < rows.file.getFilePointer()) {
                throw new NubotException(path + ":" + (lines + 1) + ": the line has no line feed at its end, so it may"
                        + " be cut short; run the sweep again to complete it");
            }
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    boolean isEmpty() {
        return path.toFile().length() == 0;
    }

    /** Hands over each row that has its line break, and returns the number of such lines. */
    int readWholeLines(RowFormat format, Consumer<Row> action) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        int number = 1;
        wholeLength = 0;
        try {
            file.seek(0);
            for (int filled = file.read(buffer); filled > 0; filled = file.read(buffer)) {
                int start = 0;
                for (int end = 0; end < filled; end++) {
                    if (buffer[end] == '\n') {
                        line.write(buffer, start, end - start);
                        take(line.toString(UTF_8).replace("\uFEFF", "").stripTrailing(), number, format, action);
                        wholeLength += line.size() + 1;
                        line.reset();
                        number++;
                        start = end + 1;
                    }
                }
                line.write(buffer, start, filled - start);
                if (line.size() > LONGEST_LINE) {
                    throw new NubotException("the line is too long for a row");
                }
            }
            if (number == 1 && !format.header().startsWith(line.toString(UTF_8))) {
                format.requireHeader(line.toString(UTF_8));
            }
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        } catch (NubotException e) {
            throw new NubotException(path + ":" + number + ": " + e.getMessage(), e);
        }
        return number - 1;
    }

    private static void take(String line, int number, RowFormat format, Consumer<Row> action) {
        if (number == 1) {
            if (line.indexOf(0) >= 0) {
                throw new NubotException("the file is not in UTF-8, as the sweep wrote it");
            }
            format.requireHeader(line);
        } else if (!line.chars().allMatch(c -> c == ',')) {
            action.accept(format.parse(line));
        }
    }

    /** Drops a last line that was cut short, and starts an empty file with its header. */
    void startAppending(RowFormat format) {
        try {
            file.setLength(wholeLength);
            file.seek(wholeLength);
        } catch (IOException e) {
            throw FileErrors.cannotWrite(path, e);
        }
        write(wholeLength == 0 ? format.header() : "");
    }

    void append(RowFormat format, List<Row> rows) {
        write(format.lines(rows));
    }

    private void write(String text) {
        try {
            file.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw FileErrors.cannotWrite(path, e);
        }
    }

    /** Puts the rows in order, so that files can be compared by line. It replaces the file, so nothing may follow. */
    void sortIfSmall(RowFormat format) {
        if (path.toFile().length() <= LARGEST_SORTED_BYTES) {
            List<Row> rows = new ArrayList<>();
            readWholeLines(format, rows::add);
            rows.sort(format.order());
            AtomicFile.writeText(path, out -> {
                out.write(format.header());
                for (Row row : rows) {
                    out.write(format.lines(List.of(row)));
                }
            });
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw FileErrors.cannotWrite(path, e);
        }
    }
}
