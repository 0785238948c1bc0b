package nubot.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import nubot.constructions.Constructions;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Direction;
import nubot.model.Dynamics;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Point;
import nubot.model.Rule;
import nubot.model.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class SimulationTest {
    private static final Limits DEFAULTS = Limits.defaults();
    private static final NubotSystem LINE = Constructions.system("line", 3);
    private static final NubotSystem ENDLESS =
            NubotSystem.of(Grid.point("a")).plusRule("a empty null E -> b a rigid E");

    private final Engine engine;

    SimulationTest(Engine engine) {
        this.engine = engine;
    }

    private Setup setup(NubotSystem system) {
        return Simulation.of(system).engine(engine).seed(7);
    }

    @Test
    void aSeedFixesTheRunHoweverItIsWatchedOrStopped() {
        Simulation plain = setup(LINE).start();
        Result result = plain.run();
        assertTrue(result.isTerminal());
        assertNotEquals(result.time(), setup(LINE).seed(8).run().time());

        Simulation watched = setup(LINE).measureSpace(true).start().addObserver((run, step) -> run.configuration());
        while (!watched.runUntilTime(watched.time() + 0.37).isTerminal()) {
            watched.runEvents(2);
            watched.stateAt(Point.ORIGIN);
        }
        assertEquals(plain.configuration(), watched.configuration());
        assertEquals(result.lastRuleTime(), watched.progress().lastRuleTime());
        assertEquals(plain.events(), watched.events());
    }

    @Test
    void observedStepsReplayOnTheModelAndOnEitherEngine() {
        Simulation other = Simulation.of(LINE)
                .engine(Engine.values()[1 - engine.ordinal()])
                .start();
        List<Configuration> seen = new ArrayList<>(List.of(LINE.seed()));
        Simulation run = setup(LINE).measureSpace(true).start().addObserver((simulation, step) -> {
            seen.add(Dynamics.apply(seen.get(seen.size() - 1), step));
            assertEquals(seen.get(seen.size() - 1), simulation.configuration());
            other.apply(step, simulation.time());
        });
        Progress progress = run.run().progress();
        assertEquals(run.configuration(), other.configuration());
        assertEquals(seen.size() - 1, progress.events());
        assertEquals(seen.stream().mapToLong(Configuration::space).max(), progress.space());
        assertEquals(seen.stream().mapToInt(Configuration::size).max().orElseThrow(), progress.maxMonomers());
    }

    @Test
    void aStepThatDoesNotApplyIsRefusedAndChangesNothing() {
        Simulation run = setup(ENDLESS).start();
        Rule rule = ENDLESS.rules().get(0);
        assertThrows(NubotException.class, () -> run.apply(new Step.RuleStep(rule, new Point(5, 5)), 1));
        assertThrows(NubotException.class, () -> run.apply(new Step.RuleStep(rule.rotate(1), Point.ORIGIN), 1));
        assertThrows(NubotException.class, () -> run.apply(new Step.Agitation(new Point(1, 0), Direction.E), 1));
        assertEquals(ENDLESS.seed(), run.configuration());
        assertEquals(0, run.time());
    }

    @Test
    void aCheckpointResumesAsTheRunThatWasNeverStopped() {
        Setup setup = setup(LINE).checkpointEvery(13);
        List<Snapshot> snapshots = new ArrayList<>();
        Simulation whole = setup.start().onCheckpoint(snapshots::add);
        Result result = whole.run();
        assertTrue(snapshots.size() > 2);
        for (Snapshot snapshot : snapshots) {
            Simulation resumed = setup.resume(snapshot);
            assertEquals(result, resumed.run());
            assertEquals(whole.configuration(), resumed.configuration());
        }
        assertNotEquals(
                result.time(), setup.seed(9).branch(snapshots.get(0)).run().time());
    }

    @Test
    void eachLimitNamesItselfAndTheRunGoesOn() {
        Simulation run = setup(ENDLESS).start();
        assertEquals(Outcome.MAX_TIME, run.runUntilTime(2.5).outcome());
        assertEquals(2.5, run.time());
        assertEquals(Outcome.MAX_EVENTS, run.run(DEFAULTS.maxEvents(20)).outcome());
        assertEquals(21, run.monomers());
        assertEquals(
                Outcome.MAX_RULE_EVENTS, run.run(DEFAULTS.maxRuleEvents(25)).outcome());
        assertEquals(Outcome.MAX_MONOMERS, run.run(DEFAULTS.maxMonomers(30)).outcome());
        assertEquals(30, run.monomers());
        assertEquals(
                Outcome.CONDITION, run.runUntil(now -> now.count("b") == 40).outcome());
        assertEquals("a", run.stateAt(new Point(40, 0)));
        assertTrue(run.step());
        assertEquals(41, run.events());
        Thread.currentThread().interrupt();
        assertEquals(Outcome.INTERRUPTED, run.run().outcome());
        assertTrue(Thread.interrupted());
    }

    @Test
    void noRuleNowIsNotTerminalIfAgitationCanBringOne() {
        NubotSystem pivot = NubotSystem.of(Grid.line(List.of("a", "b"), Bond.FLEXIBLE))
                .plusRule("a b flexible W -> c c flexible W");
        assertEquals(Outcome.MAX_TIME, setup(pivot).start().runUntilTime(0).outcome());
        Result result = setup(pivot).run();
        assertTrue(result.isTerminal());
        assertEquals(1, result.ruleEvents());
        assertEquals(result.lastRuleTime(), result.time());
        assertEquals(0, setup(pivot.withoutAgitation()).run().ruleEvents());
    }

    @Test
    void aSearchProvesTerminalWhatCanMoveButNeverMatch() {
        NubotSystem tooFar = NubotSystem.of(
                Grid.line(List.of("a", "x", "x", "x", "b")).withBond(0, 0, Direction.E, Bond.FLEXIBLE),
                Rule.parse("a b null E -> c c rigid E").inAllDirections());
        Simulation run = setup(tooFar).start();
        assertTrue(run.run().isTerminal());
        assertTrue(run.step(), "it can still move");
        assertEquals(
                Outcome.MAX_TIME,
                run.run(DEFAULTS.maxTime(run.time() + 5).pastTerminal()).outcome());
    }

    @Test
    void looseMonomersThatMightMeetAreNeverCalledTerminal() {
        NubotSystem apart = NubotSystem.of(Grid.point("a").join(Grid.point("b").translate(5000, 0)));
        assertEquals(
                Outcome.MAX_EVENTS,
                setup(apart.plusRule("a b null E -> c c rigid E"))
                        .start()
                        .runEvents(5000)
                        .outcome());
        assertTrue(setup(apart.plusRule("a b rigid E -> c c rigid E")).run().isTerminal());
        assertTrue(setup(apart.plusRule("a a null E -> c c rigid E")).run().isTerminal());
    }

    @Test
    void blockedMovementsAndVanishingEndARun() {
        Configuration triangle =
                Grid.line(List.of("a", "b")).join(Grid.point("c").translate(0, 1), Bond.RIGID);
        Simulation stuck = setup(NubotSystem.of(triangle).plusRule("a b rigid E -> a b rigid SE"))
                .start();
        assertEquals(0, stuck.run().time());
        assertFalse(stuck.step());
        Result gone = setup(NubotSystem.of(Grid.line(2, "a")).plusRule("a a rigid E -> empty empty null E"))
                .run();
        assertTrue(gone.isTerminal());
        assertEquals(0, gone.monomers());
    }
}
