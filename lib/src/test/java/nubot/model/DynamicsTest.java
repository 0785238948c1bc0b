package nubot.model;

import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.RIGID;
import static nubot.model.ConfigurationTest.assertRefused;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.NW;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import nubot.model.Step.Agitation;
import nubot.model.Step.Arm;
import nubot.model.Step.RuleStep;
import org.junit.jupiter.api.Test;

class DynamicsTest {
    private static final Point ORIGIN = Point.ORIGIN;
    private static final Rule TURN = Rule.parse("a b rigid E -> a c rigid NE");

    private static Dynamics dynamics(Rule... rules) {
        return new Dynamics(NubotSystem.of(Configuration.EMPTY, List.of(rules)));
    }

    @Test
    void aFlexibleBondAllowsOneStepToEachSide() {
        Configuration pair = Grid.line(2, "a", FLEXIBLE);
        assertEquals(
                List.of(
                        new Agitation(ORIGIN, NE),
                        new Agitation(ORIGIN, Direction.SE),
                        new Agitation(new Point(1, 0), NW),
                        new Agitation(new Point(1, 0), Direction.SW)),
                dynamics().agitations(pair));
        assertEquals(pair.rotate(1), Dynamics.apply(pair, new Agitation(new Point(1, 0), NW)));
    }

    @Test
    void pushingNeedsNoBondButPullingDoes() {
        Configuration loose = Grid.line(3, "a", Bond.NONE);
        Point middle = new Point(1, 0);
        assertEquals(Set.of(middle, new Point(2, 0)), Motion.agitationSet(loose, middle, E));
        assertEquals(
                3, Motion.agitationSet(Grid.line(3, "a", FLEXIBLE), middle, E).size());
    }

    @Test
    void aMovementHasTwoArmsOfHalfRateAndTakesItsLoadAlong() {
        Configuration c = Grid.line(List.of("a", "b", "load"));
        RuleStep second = new RuleStep(TURN, ORIGIN, Arm.SECOND);
        RuleStep first = new RuleStep(TURN, ORIGIN, Arm.FIRST);
        assertEquals(List.of(first, second), dynamics(TURN).ruleSteps(c));
        assertEquals(0.5, dynamics(TURN).rate(c, first));
        Configuration after = Grid.point("a")
                .join(Grid.line(List.of("c", "load")).translate(0, 1))
                .withBond(0, 0, NE, RIGID);
        assertEquals(after, Dynamics.apply(c, second));
        assertEquals(after.translate(1, -1), Dynamics.apply(c, first));
    }

    @Test
    void aMovementThatWouldPushItsOwnBaseIsBlocked() {
        Configuration c = Grid.line(List.of("a", "b")).with(0, 1, "stop").withBond(0, 0, NE, RIGID);
        assertEquals(List.of(), dynamics(TURN).ruleSteps(c));
        assertRefused("blocked", () -> Dynamics.apply(c, new RuleStep(TURN, ORIGIN, Arm.SECOND)));
    }

    @Test
    void emptyMayStandFirstAndAMirrorImageIsAnotherRule() {
        Rule grow = Rule.parse("empty a null E -> b a rigid E");
        RuleStep step = new RuleStep(grow, new Point(-1, 0));
        assertEquals(List.of(step), dynamics(grow).ruleSteps(Grid.point("a")));
        assertEquals(Grid.line(List.of("b", "a")).translate(-1, 0), Dynamics.apply(Grid.point("a"), step));
        Rule pair = Rule.parse("a a rigid E -> b b rigid E");
        assertEquals(
                2, dynamics(pair, pair.rotate(3)).ruleSteps(Grid.line(2, "a")).size());
    }
}
