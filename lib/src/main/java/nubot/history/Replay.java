package nubot.history;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import nubot.engine.Engine;
import nubot.engine.Limits;
import nubot.engine.Observer;
import nubot.engine.Outcome;
import nubot.engine.Progress;
import nubot.engine.Simulation;
import nubot.engine.Snapshot;
import nubot.model.NubotException;
import org.jspecify.annotations.Nullable;

/**
 * A simulation that moves through one segment of the past. Kept steps are applied as they are, with no random numbers.
 * Steps that were not kept are drawn again, but only once that is seen to lead to the next keyframe.
 */
final class Replay {
    private final Segment segment;
    private final Simulation simulation;
    private final StepLog.@Nullable Reader reader;
    /** Whether the clock may have run on past the last step. */
    private boolean waited;

    /** A part of the past that was not kept, and that this release does not draw as it happened. */
    static final class LostException extends NubotException {
        private static final long serialVersionUID = 1L;

        LostException(Progress from, Progress to) {
            super(String.format(
                    Locale.ROOT,
                    "the steps between step %d (t = %s) and step %d (t = %s) were not recorded, and this release"
                            + " does not draw them as they happened; those two moments are kept",
                    from.events(),
                    from.time(),
                    to.events(),
                    to.time()));
        }
    }

    private Replay(Segment segment, Simulation simulation) {
        this.segment = segment;
        this.simulation = simulation;
        StepLog steps = segment.steps();
        reader = steps == null ? null : steps.new Reader();
    }

    /** At the start of a segment whose steps are kept. */
    static Replay ofKept(Segment segment) {
        return new Replay(segment, segment.leg().setup.engine(Engine.FAST).resume(segment.start()));
    }

    /** At a resumable keyframe, from which it draws the rest of the leg again. */
    static Replay ofAnchor(Segment anchor) {
        return new Replay(anchor.withSteps(null), anchor.leg().setup.resume(anchor.start()));
    }

    Simulation simulation() {
        return simulation;
    }

    /** Whether moving on from here reaches that step and time in a segment. */
    boolean leadsTo(Segment target, long step, double time) {
        boolean onTrack = reader == null ? target.steps() == null && segment.leg() == target.leg() : segment == target;
        boolean missed = waited && simulation.events() == step && Double.isInfinite(time);
        return onTrack && !missed && simulation.events() <= step && simulation.time() <= time;
    }

    /** Takes every step up to that number and that time. */
    void advance(long step, double time) {
        if (reader == null) {
            long before = simulation.events();
            Outcome outcome = simulation.run(upTo(time).maxEvents(step)).outcome();
            waited = outcome != Outcome.MAX_EVENTS || waited && simulation.events() == before;
            requireNotInterrupted(outcome == Outcome.INTERRUPTED);
            return;
        }
        while (simulation.events() < step && reader.hasNext() && reader.nextTime() <= time) {
            requireNotInterrupted(Thread.currentThread().isInterrupted());
            double at = reader.next();
            simulation.apply(segment.leg().stepOf(reader.code(), reader.at()), at);
        }
    }

    /** As {@link #advance}, and shows an observer each step. */
    void advance(long step, Observer observer) {
        simulation.addObserver(observer);
        try {
            advance(step, Double.POSITIVE_INFINITY);
        } finally {
            simulation.removeObserver(observer);
        }
    }

    private static Limits upTo(double time) {
        return Limits.defaults().maxTime(time).maxMonomers(Long.MAX_VALUE).pastTerminal();
    }

    private static void requireNotInterrupted(boolean interrupted) {
        if (interrupted) {
            throw new CancellationException("interrupted");
        }
    }

    /** Draws on to the step of a snapshot, and says whether that is where the run had been. */
    boolean arrivesAt(Snapshot target) {
        Progress expected = target.progress();
        advance(expected.events(), expected.time());
        return simulation.events() == expected.events()
                && simulation.ruleEvents() == expected.ruleEvents()
                && simulation.progress().lastRuleTime() == expected.lastRuleTime()
                && simulation.configuration().equals(target.configuration());
    }

    /** As {@link #arrivesAt}, and then lets the clock run on to the snapshot's, as it had in the stopped run. */
    boolean catchesUpWith(Snapshot target) {
        if (!arrivesAt(target)) {
            return false;
        }
        if (simulation.time() < target.progress().time()) {
            advance(target.progress().events() + 1, target.progress().time());
        }
        return simulation.progress().equals(target.progress());
    }
}
