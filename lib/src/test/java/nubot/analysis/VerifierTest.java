package nubot.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nubot.analysis.Verification.Stop;
import nubot.constructions.Constructions;
import nubot.model.AgitationRate;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Dynamics;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Rule;
import nubot.model.Step;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static NubotSystem point(String state, String... rules) {
        return NubotSystem.of(
                Grid.point(state), List.of(rules).stream().map(Rule::parse).toList());
    }

    /** A flexible chain whose ends bind when they meet: one large component, with few ways out. */
    private static NubotSystem ring(int length) {
        Configuration chain =
                Grid.line(length, "c", Bond.FLEXIBLE).with(0, 0, "H").with(length - 1, 0, "T");
        return NubotSystem.of(chain, Rule.parse("H T 0 E -> x x 1 E").inAllDirections());
    }

    @Test
    void theSlowLineTakesASumOfExponentials() {
        Verification found = Verifier.of(Constructions.system("slow-line", 10))
                .targetShape(Grid.line(10, "any"))
                .verify();
        assertTrue(found.isVerified());
        assertEquals(10, found.configurations());
        assertEquals(10, found.space());
        assertEquals(9, found.expectedTime().orElseThrow(), 1e-12);
        assertEquals(3, found.timeDeviation().orElseThrow(), 1e-12);
    }

    @Test
    void ratesDecideProbabilitiesAndTimes() {
        NubotSystem fork = point("a", "a empty 0 E -> b empty 0 E")
                .plusRule(Rule.parse("a empty 0 W -> c empty 0 W").withRate(3));
        Verification found = Verifier.of(fork).target(Grid.point("b")).verify();
        assertEquals(0.25, found.expectedTime().orElseThrow(), 1e-12);
        assertEquals(0.25, found.endings().get(0).probability().orElseThrow(), 1e-12);
        assertEquals(0.75, found.endings().get(1).probability().orElseThrow(), 1e-12);
        assertEquals(Verdict.REFUTED, found.verdict());
        assertEquals(Grid.point("c"), found.counterexample().orElseThrow().end());
    }

    @Test
    void aCycleWithAWayOutEndsAndOneWithoutDoesNot() {
        NubotSystem blinker =
                point("a", "a empty 0 E -> b empty 0 E", "b empty 0 E -> a empty 0 E", "b empty 0 W -> z empty 0 W");
        assertEquals(3, Verifier.of(blinker).verify().expectedTime().orElseThrow(), 1e-12);
        NubotSystem trap = blinker.plusRule("a empty 0 W -> t empty 0 W").plusRule("t empty 0 W -> t empty 0 W");
        Verification found = Verifier.of(trap).verify();
        assertEquals(Verdict.REFUTED, found.checks().get(0).verdict());
        assertEquals(Grid.point("t"), found.counterexample().orElseThrow().end());
        assertEquals(Double.POSITIVE_INFINITY, found.expectedTime().orElseThrow());
        assertFalse(found.endings().get(0).isTerminal());
        assertEquals(2 / 3.0, found.endings().get(0).probability().orElseThrow(), 1e-12);
        assertEquals(1, found.terminal());
    }

    @Test
    void aBudgetThatRunsOutVerifiesNothing() {
        Verifier verifier = Verifier.of(Constructions.system("slow-line", 10)).invariant(Invariant.connected());
        assertTrue(verifier.maxConfigurations(10).verify().isVerified());
        Verification cut = verifier.maxConfigurations(9).verify();
        assertEquals(Stop.MAX_CONFIGURATIONS, cut.stop());
        assertEquals(9, cut.configurations());
        assertEquals(0, cut.terminal());
        assertTrue(cut.checks().stream().allMatch(check -> check.verdict() == Verdict.INCOMPLETE));
        assertTrue(cut.expectedTime().isEmpty());
        assertFalse(cut.toString().contains("verified"), cut.toString());
        assertThrows(NubotException.class, () -> verifier.maxConfigurations(0));
    }

    @Test
    void partsThatDriftForEverLeaveItIncomplete() {
        NubotSystem parting = point("a", "a empty 0 E -> b c 0 E");
        for (boolean reduce : List.of(false, true)) {
            Verification found = Verifier.of(parting).reduce(reduce).verify();
            assertEquals(Stop.DRIFT, found.stop());
            assertEquals(Verdict.INCOMPLETE, found.verdict());
            assertEquals(2, found.drift().orElseThrow().length());
        }
        assertTrue(Verifier.of(parting.withoutAgitation()).verify().isVerified());
    }

    @Test
    void anIncompleteSearchCanStillRefute() {
        NubotSystem endless = point("a", "a empty 0 E -> b a 1 E", "a empty 0 NE -> z empty 0 NE");
        Verification found = Verifier.of(endless)
                .target(end -> end.size() < 3)
                .maxConfigurations(50)
                .verify();
        assertFalse(found.isComplete());
        assertEquals(3, found.counterexample().orElseThrow().length());
    }

    @Test
    void anInterruptEndsTheSearch() {
        Thread.currentThread().interrupt();
        Verification found = Verifier.of(point("a", "a empty 0 E -> b a 1 E")).verify();
        assertTrue(Thread.interrupted());
        assertEquals(Stop.INTERRUPTED, found.stop());
    }

    @Test
    void allMonomersMayVanish() {
        Verification found = Verifier.of(point("a", "a empty 0 E -> empty empty 0 E"))
                .target(Configuration.EMPTY)
                .invariant(Invariant.touching())
                .verify();
        assertTrue(found.isVerified(), found.toString());
    }

    @Test
    void countsTimesAndShortestTracesAreThoseOfALiteralSearch() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            NubotSystem system = RandomSystems.system(seed);
            Verification found = Verifier.of(system).maxConfigurations(120).verify();
            if (found.isComplete()) {
                Literal literal = new Literal(system);
                assertEquals(literal.nodes.size(), found.configurations(), "seed " + seed);
                assertEquals(
                        literal.nodes.stream()
                                .mapToLong(Configuration::space)
                                .max()
                                .orElseThrow(),
                        found.space());
                Configuration farthest = literal.nodes.get(literal.nodes.size() - 1);
                Trace trace = Verifier.of(system)
                        .invariant("not there", c -> !c.equalsUpToTranslation(farthest))
                        .verify()
                        .checks()
                        .get(1)
                        .counterexample()
                        .orElseThrow();
                assertEquals(literal.depths.get(literal.nodes.size() - 1), trace.length());
                assertTrue(trace.replay().configuration().equalsUpToTranslation(farthest));
                if (found.isVerified()) {
                    literal.checkTimes(found);
                    solved++;
                }
            }
        }
        assertTrue(solved > 50, "solved " + solved);
    }

    @Test
    void aLargeComponentIsSolvedAsAccuratelyAsASmallOne() {
        NubotSystem system = ring(4).withRules(
                        List.of(Rule.parse("H T 0 E -> x x 1 E").withRate(1e-3)))
                .withAgitationRate(AgitationRate.power(2));
        Verification found = Verifier.of(system).verify();
        assertTrue(found.configurations() - found.terminal() > 100);
        new Literal(system).checkTimes(found);
    }

    /** Breadth-first search on the model's own definitions, and dense backward equations. */
    private static final class Literal {
        final List<Configuration> nodes = new ArrayList<>();
        final List<Integer> depths = new ArrayList<>(List.of(0));
        final List<Map<Integer, Double>> rates = new ArrayList<>();
        final List<Boolean> live = new ArrayList<>();

        Literal(NubotSystem system) {
            Dynamics dynamics = new Dynamics(system);
            nodes.add(system.seed().normalized());
            Map<Configuration, Integer> numbers = new HashMap<>(Map.of(nodes.get(0), 0));
            for (int i = 0; i < nodes.size(); i++) {
                Configuration c = nodes.get(i);
                List<Step> steps = new ArrayList<>(dynamics.ruleSteps(c));
                live.add(!steps.isEmpty());
                steps.addAll(dynamics.agitations(c));
                rates.add(new HashMap<>());
                for (Step step : steps) {
                    Configuration next = Dynamics.apply(c, step).normalized();
                    if (numbers.putIfAbsent(next, nodes.size()) == null) {
                        nodes.add(next);
                        depths.add(depths.get(i) + 1);
                    }
                    rates.get(i).merge(numbers.get(next), dynamics.rate(c, step), Double::sum);
                }
            }
            for (boolean changed = true; changed; ) {
                changed = false;
                for (int i = 0; i < nodes.size(); i++) {
                    if (!live.get(i) && rates.get(i).keySet().stream().anyMatch(live::get)) {
                        live.set(i, true);
                        changed = true;
                    }
                }
            }
        }

        void checkTimes(Verification found) {
            int size = nodes.size();
            RealMatrix matrix = new Array2DRowRealMatrix(size, size);
            RealVector ones = new ArrayRealVector(size);
            RealVector inFirstEnding = new ArrayRealVector(size);
            List<Configuration> first = List.copyOf(found.endings().get(0).configurations());
            for (int i = 0; i < size; i++) {
                if (live.get(i)) {
                    ones.setEntry(i, 1);
                    for (Map.Entry<Integer, Double> edge : rates.get(i).entrySet()) {
                        matrix.addToEntry(i, i, edge.getValue());
                        matrix.addToEntry(i, edge.getKey(), -edge.getValue());
                    }
                } else {
                    matrix.setEntry(i, i, 1);
                    inFirstEnding.setEntry(i, first.contains(nodes.get(i)) ? 1 : 0);
                }
            }
            DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
            RealVector time = solver.solve(ones);
            double mean = time.getEntry(0);
            double deviation = Math.sqrt(2 * solver.solve(time).getEntry(0) - mean * mean);
            assertEquals(live.stream().filter(is -> !is).count(), found.terminal());
            assertEquals(mean, found.expectedTime().orElseThrow(), 1e-8 * (1 + mean));
            assertEquals(deviation, found.timeDeviation().orElseThrow(), 1e-7 * (1 + mean));
            assertEquals(
                    solver.solve(inFirstEnding).getEntry(0),
                    found.endings().get(0).probability().orElseThrow(),
                    1e-8);
        }
    }
}
