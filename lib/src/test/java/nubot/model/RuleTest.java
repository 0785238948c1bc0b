package nubot.model;

import static nubot.model.ConfigurationTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuleTest {
    private static final Rule TURN = Rule.parse("a b rigid E -> c d flexible NE");

    @Test
    void textAndFluentFormsAgree() {
        assertEquals(Rule.when("a", "b", Bond.RIGID, Direction.E).becomes("c", "d", Bond.FLEXIBLE, Direction.NE), TURN);
        assertEquals(TURN, Rule.parse("  a b 1 e\tc d 2 Ne "));
        assertEquals(TURN, Rule.parse(TURN.toString()));
    }

    @Test
    void turnsAndMirrors() {
        assertEquals(Rule.parse("a b 1 NW c d 2 W"), TURN.rotate(2));
        assertEquals(Rule.parse("a b 1 E c d 2 SE"), TURN.reflect(Axis.X));
        assertEquals(6, Set.copyOf(TURN.inAllDirections()).size());
        assertEquals("mine", TURN.withName("mine").rotate(1).name());
    }

    @Test
    void refusesWhatIsIllFormedWithTheReason() {
        assertRefused("out of empty space", () -> Rule.parse("empty empty 0 E a a 1 E"));
        assertRefused("nothing bonds to an empty point", () -> Rule.parse("a empty 1 E a a 1 E"));
        assertRefused("nothing bonds to an empty point", () -> Rule.parse("a a 1 E a empty 1 E"));
        assertRefused("cannot move", () -> Rule.parse("a empty 0 E a a 1 NE"));
        assertRefused("can only become NE or SE", () -> Rule.parse("a a 1 E a a 1 NW"));
        assertRefused("not a direction", () -> Rule.parse("a a 1 N a a 1 N"));
        assertRefused("not a kind of bond", () -> Rule.parse("a a 3 E a a 1 E"));
        assertRefused("four fields", () -> Rule.parse("a a 1 E -> a a 1"));
        assertRefused("positive", () -> TURN.withRate(0));
    }

    @Test
    void rulesOfASystemFormASet() {
        NubotSystem system = NubotSystem.of(Grid.point("z"), List.of(TURN, TURN.withName("again"), TURN.rotate(3)));
        assertEquals(List.of(TURN, TURN.rotate(3)), system.rules());
        assertEquals(Set.of("a", "b", "c", "d"), system.states());
        assertRefused("two rates", () -> system.plusRule(TURN.withRate(2)));
        assertFalse(system.withAgitationRate(AgitationRate.power(1)).hasUnitRates());
    }
}
