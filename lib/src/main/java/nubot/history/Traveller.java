package nubot.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nubot.engine.Progress;
import nubot.engine.Simulation;
import nubot.engine.Snapshot;
import org.jspecify.annotations.Nullable;

/** Finds moments in a history. It stays where it last was, so that a walk forwards pays for each step once. */
final class Traveller {
    private static final double NO_TIME_LIMIT = Double.POSITIVE_INFINITY;

    private final History history;
    private final Supplier<Snapshot> end;
    /** For a gap, as its first and last steps: whether drawing it again leads where the run went. */
    private final Map<List<Long>, Boolean> redrawable = new HashMap<>();

    private @Nullable Replay replay;
    /** Runs ahead of the replay to test gaps. */
    private @Nullable Replay scout;

    Traveller(History history, Supplier<Snapshot> end) {
        this.history = history;
        this.end = end;
    }

    /** Frees the engines that it holds. */
    void rest() {
        replay = null;
        scout = null;
    }

    Snapshot atStep(long step) {
        int index = history.lastIndexWhere(segment -> segment.firstStep() <= step);
        Segment segment = history.segments().get(index);
        return segment.firstStep() == step
                ? segment.start()
                : enter(index, step, NO_TIME_LIMIT).simulation().snapshot();
    }

    Snapshot atTime(double time) {
        int index = history.lastIndexWhere(segment -> segment.time() <= time);
        Segment segment = history.segments().get(index);
        Snapshot found = segment.time() == time || segment.firstStep() == lastStepOf(index)
                ? segment.start()
                : enter(index, lastStepOf(index), time).simulation().snapshot();
        Progress p = found.progress();
        Progress later = new Progress(
                time, p.lastRuleTime(), p.ruleEvents(), p.events(), p.monomers(), p.maxMonomers(), p.space());
        return new Snapshot(found.configuration(), later, found.randomState());
    }

    /** As {@link #atTime}, but where that moment is lost, the last keyframe before it. */
    Snapshot nearTime(double time) {
        try {
            return atTime(time);
        } catch (Replay.LostException e) {
            return history.segments()
                    .get(history.lastIndexWhere(segment -> segment.time() <= time))
                    .start();
        }
    }

    /** Hands over the events numbered from first to last. */
    void forEachEvent(long first, long last, Consumer<Event> action) {
        for (long done = first - 1; done < last; ) {
            long from = done;
            int index = history.lastIndexWhere(segment -> segment.firstStep() <= from);
            done = Math.min(last, lastStepOf(index));
            Segment segment = history.segments().get(index);
            StepLog steps = segment.steps();
            if (steps == null) {
                Replay own = enter(index, from, NO_TIME_LIMIT);
                replay = null; // the action may travel too
                own.advance(done, (run, step) -> action.accept(new Event(run.events(), run.time(), step)));
                replay = own;
                continue;
            }
            StepLog.Reader reader = steps.new Reader();
            for (long number = segment.firstStep() + 1; number <= done; number++) {
                double time = reader.next();
                if (number > from) {
                    action.accept(new Event(number, time, segment.leg().stepOf(reader.code(), reader.at())));
                }
            }
        }
    }

    private Snapshot endOf(int index) {
        return index + 1 < history.segments().size()
                ? history.segments().get(index + 1).start()
                : end.get();
    }

    private long lastStepOf(int index) {
        Segment segment = history.segments().get(index);
        StepLog steps = segment.steps();
        return steps == null ? endOf(index).progress().events() : segment.firstStep() + steps.count();
    }

    private Replay enter(int index, long step, double time) {
        Segment segment = history.segments().get(index);
        if (segment.steps() == null) {
            requireRedrawable(index);
        }
        Replay found = reaching(replay, index, step, time);
        replay = null; // a failure may leave it between two steps
        found.advance(step, time);
        replay = found;
        return found;
    }

    private Replay reaching(@Nullable Replay current, int index, long step, double time) {
        Segment segment = history.segments().get(index);
        Segment from = segment.steps() == null ? history.anchorOf(index) : segment;
        if (current != null && current.leadsTo(segment, step, time)) {
            Simulation position = current.simulation();
            if (position.events() >= from.firstStep()) {
                return current;
            }
        }
        return segment.steps() == null ? Replay.ofAnchor(from) : Replay.ofKept(from);
    }

    private void requireRedrawable(int index) {
        Segment segment = history.segments().get(index);
        Snapshot target = endOf(index);
        List<Long> gap = List.of(segment.firstStep(), target.progress().events());
        Boolean arrives = redrawable.get(gap);
        if (arrives == null) {
            Replay ahead = reaching(scout, index, segment.firstStep(), segment.time());
            arrives = ahead.arrivesAt(target);
            scout = arrives ? ahead : null;
            redrawable.put(gap, arrives);
        }
        if (!arrives) {
            throw new Replay.LostException(segment.start().progress(), target.progress());
        }
    }
}
