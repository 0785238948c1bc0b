package nubot.engine;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import nubot.engine.internal.Core;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Direction;
import nubot.model.Dynamics;
import nubot.model.Motion;
import nubot.model.NubotSystem;
import nubot.model.Pair;
import nubot.model.Point;
import nubot.model.States;
import nubot.model.Step.Agitation;

/**
 * Proves that a configuration which may still move is terminal: no rule's states are present with the bond that it
 * needs, or a search of all that agitation reaches finds no match. It draws no random numbers, and its effort is a
 * fixed part of the work done since the last rule step.
 */
final class TerminalProver {
    /** Attempts without a rule step before the first search: this many, and as many again for each 16 monomers. */
    private static final long FIRST_SEARCH = 2048;

    /** A search's budget counts monomers visited. This much is spent even when a limit comes early. */
    private static final long LEAST_BUDGET_AT_LIMIT = 10_000;

    /** Bounds the memory of a search. */
    private static final long MOST_BUDGET = 50_000_000;

    private final NubotSystem system;
    private long idleAttempts;
    private long searchedAt;
    private boolean statesChecked;
    private boolean triedAtLimit;
    private Verdict verdict = Verdict.UNKNOWN;

    private enum Verdict {
        UNKNOWN,
        TERMINAL,
        /** Agitation can be undone, so this holds until the next rule step. */
        LIVE
    }

    TerminalProver(NubotSystem system) {
        this.system = system;
    }

    void reset() {
        idleAttempts = 0;
        searchedAt = 0;
        statesChecked = false;
        triedAtLimit = false;
        verdict = Verdict.UNKNOWN;
    }

    void noRuleApplied() {
        idleAttempts++;
    }

    boolean provesWhileRunning(Simulation simulation, Core core) {
        if (verdict == Verdict.UNKNOWN) {
            if (!statesChecked && !someRuleHasItsStates(core)) {
                verdict = Verdict.TERMINAL;
            } else if (idleAttempts >= 4 * searchedAt && idleAttempts >= FIRST_SEARCH * (1 + core.monomers() / 16)) {
                searchedAt = idleAttempts;
                verdict = examine(simulation, core, idleAttempts / 4);
            }
        }
        return verdict == Verdict.TERMINAL;
    }

    boolean provesAtLimit(Simulation simulation, Core core) {
        // A large run that is stopped often, to be drawn or sampled, must not pay for its size each time.
        if (verdict == Verdict.UNKNOWN && !triedAtLimit && core.monomers() <= LEAST_BUDGET_AT_LIMIT) {
            triedAtLimit = true;
            verdict = examine(simulation, core, LEAST_BUDGET_AT_LIMIT);
        }
        return verdict == Verdict.TERMINAL;
    }

    private boolean someRuleHasItsStates(Core core) {
        statesChecked = true;
        return core.someRuleHasItsStates();
    }

    private Verdict examine(Simulation simulation, Core core, long budget) {
        if (core.ruleSurelyApplies()) {
            return Verdict.LIVE;
        }
        Configuration start = simulation.configuration();
        if (!someRuleHasItsBond(start)) {
            return Verdict.TERMINAL;
        }
        Dynamics dynamics = new Dynamics(system);
        Set<Configuration> seen = new HashSet<>(Set.of(start.normalized()));
        Queue<Configuration> pending = new ArrayDeque<>(seen);
        long left = Math.min(budget, MOST_BUDGET);
        while (!pending.isEmpty()) {
            Configuration next = pending.remove();
            if (!dynamics.ruleSteps(next).isEmpty()) {
                return Verdict.LIVE;
            }
            if (!system.hasAgitation() || next.isStable()) {
                continue;
            }
            for (Point part : Motion.rigidParts(next)) {
                for (Direction direction : Direction.ALL) {
                    left -= next.size();
                    if (left < 0) {
                        return Verdict.UNKNOWN;
                    }
                    Configuration moved =
                            Dynamics.apply(next, new Agitation(part, direction)).normalized();
                    if (seen.add(moved)) {
                        pending.add(moved);
                    }
                }
            }
        }
        return Verdict.TERMINAL;
    }

    /** Agitation changes no state and no bond, and turns no rigid bond. */
    private boolean someRuleHasItsBond(Configuration c) {
        Set<String> states = new HashSet<>(c.stateCounts().keySet());
        states.add(States.EMPTY);
        Set<Pair> bonded = new HashSet<>();
        for (int i = 0; i < c.size(); i++) {
            for (Direction direction : Direction.ALL) {
                if (c.bond(i, direction) != Bond.NONE) {
                    bonded.add(lasting(Dynamics.pairAt(c, c.point(i), direction)));
                }
            }
        }
        return system.rules().stream()
                .map(rule -> rule.left())
                .anyMatch(left -> left.bond() == Bond.NONE
                        ? states.contains(left.first()) && states.contains(left.second())
                        : bonded.contains(lasting(left)));
    }

    private static Pair lasting(Pair pair) {
        return pair.bond() == Bond.RIGID ? pair : new Pair(pair.first(), pair.second(), pair.bond(), Direction.E);
    }
}
