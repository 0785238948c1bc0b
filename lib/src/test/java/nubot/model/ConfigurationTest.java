package nubot.model;

import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.NW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConfigurationTest {
    private static final Configuration HOOK =
            Grid.line(List.of("a", "b", "c")).with(2, 1, "d").withBond(2, 0, NE, FLEXIBLE);

    @Test
    void shapesHaveTheirSizesAndBonds() {
        assertEquals(19, Grid.hexagon(2, "a").size());
        assertEquals(42, Grid.hexagon(2, "a").links().size());
        assertEquals(12, Grid.parallelogram(4, 3, "a").size());
        assertEquals(List.of(), Grid.parallelogram(4, 3, "a", NONE).links());
        assertEquals(
                List.of(new Link(Point.ORIGIN, new Point(1, 0), FLEXIBLE)),
                Grid.line(2, "a", FLEXIBLE).links());
        assertEquals(Map.of("a", 1, "b", 1, "c", 1, "d", 1), HOOK.stateCounts());
    }

    @Test
    void equalityUpToTranslationSeesStatesBondsAndOrientation() {
        Configuration moved = HOOK.translate(-7, 3);
        assertNotEquals(HOOK, moved);
        assertTrue(HOOK.equalsUpToTranslation(moved));
        assertEquals(HOOK.normalized(), moved.normalized());
        assertEquals(HOOK.normalized().hashCode(), moved.normalized().hashCode());
        assertFalse(HOOK.equalsUpToTranslation(HOOK.rotate(1)));
        assertFalse(HOOK.equalsUpToTranslation(HOOK.with(0, 0, "z")));
        assertFalse(HOOK.equalsUpToTranslation(HOOK.withBond(0, 0, E, FLEXIBLE)));
        assertTrue(HOOK.hasShapeOf(moved.mapStates(state -> "z")));
    }

    @Test
    void turnsAndMirrorsCarryTheBonds() {
        Configuration turned = HOOK.rotate(1);
        assertEquals("c", turned.stateAt(new Point(0, 2)));
        assertEquals(FLEXIBLE, turned.bondAt(new Point(0, 2), NW));
        assertEquals(HOOK, turned.rotate(-1));
        assertEquals("d", HOOK.reflect(Axis.X).stateAt(new Point(3, -1)));
        for (Axis axis : Axis.values()) {
            assertEquals(HOOK, HOOK.reflect(axis).reflect(axis));
            assertEquals(axis.direction(), axis.direction().reflect(axis));
        }
    }

    @Test
    void spaceTakesTheBestTwoOfThreeAxes() {
        for (int turn = 0; turn < 6; turn++) {
            assertEquals(12, Grid.parallelogram(4, 3, "a").rotate(turn).space());
            assertEquals(5, Grid.line(5, "a").rotate(turn).space());
        }
        assertEquals(9, Grid.hexagon(1, "a").space());
        assertEquals(0, Configuration.EMPTY.space());
    }

    @Test
    void stabilityComesFromBondsOrFromCollisions() {
        assertTrue(Grid.line(3, "a").isStable());
        assertFalse(HOOK.isStable());
        assertTrue(HOOK.isConnected());
        assertFalse(HOOK.isRigid());
        assertTrue(Grid.parallelogram(2, 2, "a", FLEXIBLE).isStable());
        Configuration ring =
                Grid.hexagon(1, "a").filter(monomer -> !monomer.point().equals(Point.ORIGIN));
        Configuration caged = ring.join(Grid.point("b"));
        assertTrue(caged.isStable());
        assertFalse(caged.isConnected());
        assertTrue(ring.join(Grid.point("b"), RIGID).isRigid());
    }

    @Test
    void removingAMonomerRemovesItsBonds() {
        Configuration cut = HOOK.toBuilder().remove(new Point(1, 0)).build();
        assertEquals(List.of(new Link(new Point(2, 0), new Point(2, 1), FLEXIBLE)), cut.links());
        assertEquals(States.EMPTY, cut.stateAt(new Point(1, 0)));
    }

    @Test
    void refusesWhatIsIllFormedWithTheReason() {
        assertRefused("not neighbours", () -> HOOK.toBuilder().bond(Point.ORIGIN, new Point(2, 0), RIGID));
        assertRefused("no monomer at (0, 1)", () -> HOOK.withBond(0, 0, NE, RIGID));
        assertRefused("both parts have a monomer at (0, 0)", () -> HOOK.join(Grid.point("a")));
        assertRefused("no monomer", () -> Grid.point("empty"));
        assertRefused("space", () -> Grid.point("a b"));
        assertRefused("comment", () -> Grid.point("a[1]"));
        assertRefused("U+001B", () -> Grid.point("\033"));
        assertRefused("off the grid", () -> HOOK.translate(Integer.MAX_VALUE, 0));
        assertRefused("cannot be -1", () -> Grid.line(-1, "a"));
    }

    static void assertRefused(String reason, Executable action) {
        String message = assertThrows(NubotException.class, action).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
