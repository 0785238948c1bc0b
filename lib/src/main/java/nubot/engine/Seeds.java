package nubot.engine;

import java.util.concurrent.ThreadLocalRandom;
import nubot.engine.internal.Randomness;

/** Seeds for runs. They have at most 15 digits, so JSON readers and spreadsheets keep them whole. */
public final class Seeds {
    private static final long BOUND = 1_000_000_000_000_000L;

    private Seeds() {}

    /** A new seed each time. */
    public static long fresh() {
        return ThreadLocalRandom.current().nextLong(1_000_000_000L);
    }

    /** The seed of one of a batch of trials, numbered from 0. The first is the batch's own, so any can be repeated. */
    public static long ofTrial(long seed, long trial) {
        return trial == 0 ? seed : derive(seed, trial);
    }

    /** A seed that depends only on its arguments, and is unrelated to those of other arguments. */
    public static long derive(long seed, long... path) {
        long hash = Randomness.scramble(seed);
        for (long part : path) {
            hash = Randomness.scramble(hash ^ Randomness.scramble(~part));
        }
        return Long.remainderUnsigned(hash, BOUND);
    }
}
