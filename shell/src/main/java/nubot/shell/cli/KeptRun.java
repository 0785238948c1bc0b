package nubot.shell.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import nubot.engine.Setup;
import nubot.history.Recording;
import nubot.history.Run;
import nubot.io.internal.AtomicFile;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code sim} that keep a run in a file, as a picocli mixin. */
final class KeptRun {
    @Option(names = "--save", paramLabel = "FILE", description = "Save the last trial, with its past.")
    private @Nullable Path saveFile;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run as it goes. If FILE holds this run already, go on from there.")
    private @Nullable Path checkpointFile;

    @Option(
            names = "--record",
            paramLabel = "MB",
            description = "Room for the past in those files; 64 by default, 0 for none.")
    private @Nullable Integer megabytes;

    boolean isWanted() {
        return saveFile != null || checkpointFile != null;
    }

    /** Refuses now what would otherwise fail after the work. */
    void check(int trials) {
        if (checkpointFile != null && trials > 1) {
            throw new NubotException("--checkpoint keeps one run, so it cannot go with --trials; see 'nubot sweep'");
        }
        recording();
        if (saveFile != null) {
            AtomicFile.requireWritable(saveFile);
        }
    }

    private Recording recording() {
        return megabytes == null ? Recording.standard() : Recording.megabytes(megabytes);
    }

    /**
     * The run to advance: the given one, unless the checkpoint holds it further on.
     *
     * @param anySeed whether the user left the seed to us
     */
    Run continuing(Run run, boolean anySeed) {
        if (checkpointFile == null) {
            return run;
        } else if (!Files.exists(checkpointFile)) {
            return run.checkpointTo(checkpointFile);
        }
        Run kept = Run.open(checkpointFile);
        if (!isSame(kept.setup(), run.setup()) || !anySeed && kept.seed() != run.seed()) {
            throw new NubotException(checkpointFile + " holds another run (" + kept.system() + ", seed " + kept.seed()
                    + "); remove it, or name another file");
        }
        System.err.println("going on from " + checkpointFile + " at " + kept.now());
        return kept.checkpointTo(checkpointFile);
    }

    Run start(Setup setup) {
        return Run.start(setup, recording());
    }

    private static boolean isSame(Setup first, Setup second) {
        NubotSystem one = first.system();
        NubotSystem other = second.system();
        return first.engine() == second.engine()
                && first.measuresSpace() == second.measuresSpace()
                && one.hasAgitation() == other.hasAgitation()
                && one.seed().equals(other.seed())
                && Set.copyOf(one.rules()).equals(Set.copyOf(other.rules()));
    }

    void save(Run run) {
        if (saveFile != null) {
            run.save(saveFile);
        }
    }
}
