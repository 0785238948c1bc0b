package nubot.history;

import nubot.engine.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * A keyframe, and the steps from it to the next.
 *
 * @param resumable whether the engine was laid out afresh here, so that resuming from the keyframe draws the same run
 * @param steps null if they were not kept
 */
record Segment(
        Leg leg,
        Snapshot start,
        boolean resumable,
        @Nullable StepLog steps) {
    private static final int BYTES_A_MONOMER = 14;
    private static final int OVERHEAD = 400;

    long firstStep() {
        return start.progress().events();
    }

    double time() {
        return start.progress().time();
    }

    long bytes() {
        return OVERHEAD + (long) BYTES_A_MONOMER * start.configuration().size() + (steps == null ? 0 : steps.length());
    }

    Segment withSteps(@Nullable StepLog newSteps) {
        return new Segment(leg, start, resumable, newSteps);
    }
}
