package nubot.history;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a run is written to its checkpoint file: after a given pause, or else so as to take a tenth at most. */
final class Checkpointer {
    private static final int WORK_TO_WRITING = 9;

    private final Path file;
    private final @Nullable Duration pause;
    private final Consumer<Path> save;
    private long lastWritten;
    private Duration nextPause = Duration.ZERO;

    Checkpointer(Path file, @Nullable Duration pause, Consumer<Path> save) {
        this.file = file;
        this.pause = pause;
        this.save = save;
    }

    void writeIfDue() {
        if (Duration.ofNanos(System.nanoTime() - lastWritten).compareTo(nextPause) >= 0) {
            write();
        }
    }

    void write() {
        long start = System.nanoTime();
        save.accept(file);
        lastWritten = System.nanoTime();
        nextPause = pause != null ? pause : Duration.ofNanos(WORK_TO_WRITING * (lastWritten - start));
    }
}
