package nubot.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Direction;
import nubot.model.Dynamics;
import nubot.model.Grid;
import nubot.model.NubotSystem;
import nubot.model.Pair;
import nubot.model.Rule;
import nubot.model.Step;
import nubot.rules.Finding.Kind;
import org.junit.jupiter.api.Test;

class PruningTest {
    private static final List<String> STATES = List.of("a", "b", "c", "d", "empty");

    private static NubotSystem system(String... rules) {
        return NubotSystem.of(
                Grid.line(List.of("a", "b", "c")),
                Stream.of(rules).map(Rule::parse).toList());
    }

    @Test
    void followsBondsThroughChangesOfState() {
        NubotSystem system = system(
                "a b 1 E a x 1 E", // so x is bonded to c
                "x c 1 E x y 2 E",
                "y x 2 NE z z 0 NE", // a flexible bond may point anywhere
                "a c 1 E q q 1 E",
                "x c 1 NE q q 1 NE",
                "q a 0 E a a 0 E");
        assertEquals(system.rules().subList(0, 3), Pruning.prune(system).rules());
    }

    @Test
    void lintOfPlainRulesTellsMissingStatesFromMissingBondsAndIgnoresMirrorImages() {
        NubotSystem system =
                system("q a 0 E a a 0 E", "a c 1 E a a 1 E", "a b 1 E c c 1 E", "b a 1 W c c 1 W", "b c 1 E b b 1 E");
        List<Finding> findings = Lint.check(system);
        assertEquals(
                List.of(Kind.STATE_NEVER_MADE, Kind.RULE_NEVER_ENABLED, Kind.RULE_NEVER_ENABLED),
                findings.stream().map(Finding::kind).toList());
        assertTrue(findings.get(2).message().endsWith("never bonded like that"));
    }

    @Test
    void neverDropsARuleThatAppliesInARandomSystem() {
        Random random = new Random(1);
        int dropped = 0;
        int bondedSteps = 0;
        for (int round = 0; round < 600; round++) {
            List<Rule> rules =
                    Stream.generate(() -> randomRule(random)).limit(18).toList();
            Configuration c = Grid.line(List.of("a", "b", "a"), Bond.ofCode(1 + random.nextInt(2)));
            NubotSystem system = NubotSystem.of(c, rules);
            Set<Rule> kept = Set.copyOf(Pruning.prune(system).rules());
            dropped += system.rules().size() - kept.size();
            Dynamics dynamics = new Dynamics(system);
            for (int i = 0; i < 25; i++) {
                List<Step> steps = new ArrayList<>();
                for (Step.RuleStep step : dynamics.ruleSteps(c)) {
                    assertTrue(kept.contains(step.rule()), "round " + round + " dropped " + step.rule());
                    bondedSteps += step.rule().left().bond() == Bond.NONE ? 0 : 1;
                    steps.add(step);
                }
                if (steps.isEmpty() || i % 3 == 0) {
                    steps.addAll(dynamics.agitations(c));
                }
                c = steps.isEmpty() ? c : Dynamics.apply(c, steps.get(random.nextInt(steps.size())));
            }
        }
        assertTrue(dropped > 1000 && bondedSteps > 1000, dropped + " dropped, " + bondedSteps + " bonded steps");
    }

    private static Rule randomRule(Random random) {
        Direction direction = Direction.of(random.nextInt(6));
        Pair left = randomPair(random, STATES.get(random.nextInt(4)), direction);
        Pair right = randomPair(random, STATES.get(random.nextInt(5)), direction);
        boolean moves = !left.hasEmpty() && !right.hasEmpty() && random.nextInt(4) == 0;
        return left.becomes(right.first(), right.second(), right.bond(), direction.rotate(moves ? 1 : 0));
    }

    private static Pair randomPair(Random random, String first, Direction direction) {
        String second = STATES.get(random.nextInt(random.nextBoolean() ? 5 : 4));
        boolean hasEmpty = first.equals("empty") || second.equals("empty");
        return new Pair(first, second, hasEmpty ? Bond.NONE : Bond.ofCode(random.nextInt(3)), direction);
    }
}
