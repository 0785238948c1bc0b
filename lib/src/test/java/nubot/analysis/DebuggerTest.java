package nubot.analysis;

import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.SE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nubot.analysis.Diagnosis.Status;
import nubot.constructions.Constructions;
import nubot.engine.Limits;
import nubot.engine.Outcome;
import nubot.engine.Simulation;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Dynamics;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Point;
import nubot.model.Rule;
import nubot.model.Step;
import org.junit.jupiter.api.Test;

class DebuggerTest {
    private static final Configuration PAIR = Grid.line(List.of("a", "b"));
    private static final Configuration HINGE = Grid.line(List.of("a", "b"), Bond.FLEXIBLE);

    private static List<String> whyNot(Configuration c, String rule) {
        return Debugger.of(NubotSystem.of(c)).whyNot(List.of(Rule.parse(rule))).reasons();
    }

    @Test
    void saysWhatARuleLacks() {
        assertEquals(List.of(), whyNot(PAIR, "a b 1 E -> c c 1 E"));
        assertEquals(List.of("the bond is rigid, not flexible"), whyNot(PAIR, "a b 2 E -> c c 1 E"));
        assertEquals(List.of("the point to its E is b, not empty"), whyNot(PAIR, "a empty 0 E -> c c 1 E"));
        assertEquals(List.of("the first point is a, not z (no monomer is)"), whyNot(PAIR, "z b 1 E -> c c 1 E"));
        assertEquals(
                List.of("the point to its NE is empty, not b", "that pair lies towards E instead"),
                whyNot(HINGE, "a b 2 NE -> c c 1 NE"));
        Configuration braced = PAIR.with(0, 1, "c").withBond(0, 0, NE, Bond.RIGID);
        assertEquals(
                List.of("the movement is blocked, as the arm would take its base along by way of (1, 0) (0, 1) (0, 0)"),
                whyNot(braced, "a b 1 E -> a b 1 NE"));
    }

    @Test
    void aRuleHasNoReasonAgainstItJustWhereItApplies() {
        for (int seed = 0; seed < 150; seed++) {
            NubotSystem system = RandomSystems.system(seed);
            Debugger debugger = Debugger.of(system);
            List<Step.RuleStep> steps = debugger.applicable().steps();
            for (Rule rule : system.rules()) {
                assertEquals(
                        steps.stream().anyMatch(step -> step.rule().equals(rule)),
                        debugger.whyNot(List.of(rule)).applies());
                assertEquals(
                        steps.stream()
                                .anyMatch(step ->
                                        step.rule().equals(rule) && step.at().equals(Point.ORIGIN)),
                        debugger.whyNot(List.of(rule), Point.ORIGIN).applies());
            }
        }
    }

    @Test
    void thePartsThatCanMoveGiveEveryAgitation() {
        Mobility hinge = Debugger.of(NubotSystem.of(HINGE)).mobility();
        assertEquals(List.of(new Mobility.Part(List.of(Point.ORIGIN), Set.of(NE, SE))), hinge.parts());
        assertEquals(
                "stable: nothing can move",
                Debugger.of(NubotSystem.of(PAIR)).mobility().toString());
        for (int seed = 0; seed < 150; seed++) {
            NubotSystem system = RandomSystems.system(seed);
            Configuration c = system.seed();
            Set<Configuration> expected = new HashSet<>();
            new Dynamics(system)
                    .agitations(c)
                    .forEach(step -> expected.add(Dynamics.apply(c, step).normalized()));
            Set<Configuration> found = new HashSet<>();
            for (Mobility.Part part : Debugger.of(system).mobility().parts()) {
                part.directions()
                        .forEach(v -> part.points()
                                .forEach(point -> found.add(Dynamics.apply(c, new Step.Agitation(point, v))
                                        .normalized())));
            }
            found.remove(c.normalized());
            expected.remove(c.normalized());
            assertEquals(expected, found, "seed " + seed);
        }
    }

    private static Diagnosis whyStuck(Configuration c, String rule) {
        return Debugger.of(NubotSystem.of(c).plusRule(rule)).whyStuck();
    }

    @Test
    void tellsRunningFromWaitingFromTerminal() {
        assertEquals(Status.RUNNING, whyStuck(PAIR, "a b 1 E -> c c 1 E").status());
        Diagnosis waiting = whyStuck(HINGE, "a b 2 W -> c c 1 W");
        assertEquals(Status.WAITING, waiting.status());
        assertEquals(4, waiting.wayOn().orElseThrow().length());
        assertEquals(2, waiting.wayOn().orElseThrow().end().count("c"));
        Diagnosis wrongBond = whyStuck(HINGE, "a b 1 E -> c c 1 E");
        assertEquals(Status.TERMINAL, wrongBond.status());
        assertTrue(wrongBond.toString().contains("any of the 6 configurations"), wrongBond.toString());
        assertEquals(
                List.of("the bond is flexible, not rigid"),
                wrongBond.nearMisses().get(0).reasons());
        assertEquals(
                Status.TERMINAL,
                whyStuck(Configuration.EMPTY, "a b 1 E -> c c 1 E").status());
        Configuration loose = Grid.line(40, "a").with(40, 0, "b").withBond(39, 0, E, Bond.NONE);
        assertEquals(Status.UNKNOWN, whyStuck(loose, "a b 1 E -> c c 1 E").status());
    }

    @Test
    void namesAreLookedUpAndMisspeltOnesRefused() {
        Debugger sync = Debugger.of(Constructions.system("sync", 3));
        assertEquals(sync.rules("sync.join"), sync.rules("join"));
        Rule first = sync.rules("join").get(0);
        assertEquals(List.of(first), sync.rules(first.toString()));
        assertTrue(sync.states("busy").containsAll(Set.of("busy", "busy:first", "busy:last")));
        assertTrue(assertThrows(NubotException.class, () -> sync.rules("joi"))
                .getMessage()
                .contains("sync.join"));
        assertThrows(NubotException.class, () -> sync.states("idle"));
    }

    @Test
    void aBreakpointStopsAtEachHitAndLeavesTheRunAsItWas() {
        NubotSystem system = Constructions.system("sync", 5);
        Simulation whole = Simulation.of(system).seed(3).start();
        whole.run();
        Breakpoint synced = Breakpoint.onState("synced"::equals);
        Breakpoint locks = Breakpoint.onRules(Debugger.of(system).rules("lock"));
        for (Breakpoint breakpoint : List.of(synced, locks, synced.or(Breakpoint.when(simulation -> false)))) {
            Simulation simulation = Simulation.of(system).seed(3).start();
            for (int hits = 1; hits <= 5; hits++) {
                Breakpoint.Pause pause = breakpoint.run(simulation, Limits.defaults());
                assertEquals(
                        "sync.lock",
                        ((Step.RuleStep) pause.step().orElseThrow()).rule().name());
                assertEquals(hits, pause.configuration().count("synced"));
            }
            Breakpoint.Pause end = breakpoint.run(simulation, Limits.defaults());
            assertFalse(end.step().isPresent());
            assertEquals(Outcome.TERMINAL, end.result().outcome());
            assertEquals(whole.progress().lastRuleTime(), end.result().lastRuleTime());
        }
        Breakpoint grown = Breakpoint.when(simulation -> simulation.monomers() == 8);
        assertEquals(
                8,
                grown.run(Simulation.of(system).start(), Limits.defaults())
                        .configuration()
                        .size());
    }
}
