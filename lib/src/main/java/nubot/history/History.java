package nubot.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import nubot.engine.Simulation;
import nubot.engine.Snapshot;
import nubot.model.Step;

/**
 * A run's segments in order, kept within a budget. Only the last one grows, so branches share the others. The start of
 * each leg and the latest resumable keyframe are always kept: what was dropped is drawn again from them.
 */
final class History {
    private static final int FEWEST_STEPS_A_SEGMENT = 8192;
    /** Keeps the cost of keyframes, in time and in bytes, to a fraction of that of the steps. */
    private static final int STEPS_A_MONOMER = 4;

    private static final int MOST_BARE_KEYFRAMES = 256;
    private static final int WORTH_OF_RESUMABLE = 16;

    final Recording recording;
    private final List<Segment> segments;

    History(Recording recording, List<Segment> segments) {
        this.recording = recording;
        this.segments = new ArrayList<>(segments);
    }

    List<Segment> segments() {
        return segments;
    }

    Segment last() {
        return segments.get(segments.size() - 1);
    }

    long bytes() {
        return segments.stream().mapToLong(Segment::bytes).sum();
    }

    /** The index of the last segment that passes a test which all before it pass too; at least 0. */
    int lastIndexWhere(Predicate<Segment> test) {
        int low = 0;
        for (int high = segments.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (test.test(segments.get(middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The latest resumable keyframe at or before a segment. */
    Segment anchorOf(int index) {
        int anchor = index;
        while (!segments.get(anchor).resumable()) {
            anchor--;
        }
        return segments.get(anchor);
    }

    void add(Simulation simulation, Step step) {
        Segment open = last();
        StepLog steps = open.steps();
        if (steps != null) {
            steps.add(simulation.time(), open.leg().codeOf(step), step.at());
            if (steps.count() >= FEWEST_STEPS_A_SEGMENT
                    && steps.count()
                            >= STEPS_A_MONOMER * open.start().progress().monomers()) {
                begin(open.leg(), simulation.snapshot(), false);
            }
        }
    }

    /** Opens a segment at the end. */
    void begin(Leg leg, Snapshot start, boolean resumable) {
        if (!segments.isEmpty()) {
            StepLog closed = last().steps();
            if (last().firstStep() == start.progress().events()) {
                segments.remove(segments.size() - 1);
            } else if (closed != null) {
                closed.trim();
            }
        }
        segments.add(new Segment(leg, start, resumable, recording.isOn() ? new StepLog() : null));
        boolean shrinking = true;
        while (shrinking) {
            shrinking = hasTooManyBareKeyframes() && dropKeyframe()
                    || bytes() > recording.bytes() && (dropOldestSteps() || dropKeyframe());
        }
    }

    private boolean hasTooManyBareKeyframes() {
        List<Segment> bare =
                segments.stream().filter(segment -> segment.steps() == null).toList();
        return bare.size() > MOST_BARE_KEYFRAMES
                || bare.stream().mapToLong(Segment::bytes).sum() > recording.bytes() / 4;
    }

    private boolean dropOldestSteps() {
        for (int i = 0; i < segments.size() - 1; i++) {
            if (segments.get(i).steps() != null) {
                segments.set(i, segments.get(i).withSteps(null));
                return true;
            }
        }
        return false;
    }

    /** Drops the bare keyframe that leaves the smallest gap, so that those left are spread over the run. */
    private boolean dropKeyframe() {
        Segment anchor = anchorOf(segments.size() - 1);
        int best = -1;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < segments.size() - 1; i++) {
            Segment segment = segments.get(i);
            Segment before = segments.get(i - 1);
            double gap = segments.get(i + 1).firstStep() - before.firstStep();
            double loss = segment.resumable() ? WORTH_OF_RESUMABLE * gap : gap;
            boolean bare = segment.steps() == null && before.steps() == null;
            if (bare && segment != anchor && segment.leg() == before.leg() && loss < smallest) {
                best = i;
                smallest = loss;
            }
        }
        if (best >= 0) {
            segments.remove(best);
        }
        return best >= 0;
    }

    /** A history of just the first steps. */
    History prefix(long steps) {
        List<Segment> kept = new ArrayList<>(segments.subList(0, lastIndexWhere(s -> s.firstStep() <= steps) + 1));
        Segment cut = kept.get(kept.size() - 1);
        StepLog log = cut.steps();
        kept.set(kept.size() - 1, cut.withSteps(log == null ? null : log.prefix(steps - cut.firstStep())));
        return new History(recording, kept);
    }
}
