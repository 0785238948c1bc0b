package nubot.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.ConfigurationBuilder;
import nubot.model.Direction;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.Point;
import org.junit.jupiter.api.Test;

class ArtTest {
    private static final List<String> STATES = List.of(
            "a",
            "0",
            "S",
            "A",
            "A2",
            "ab",
            "abc",
            "abcd",
            "-",
            "~",
            "=",
            "a=b",
            ":",
            "/",
            "\\",
            "(x)",
            ".",
            "é",
            "漢",
            "😀",
            "<script>",
            "50%_$x",
            "sync.row:w+e",
            "hk1'.2",
            "]");

    private static Configuration random(Random random) {
        ConfigurationBuilder builder = Configuration.builder();
        int side = 1 + random.nextInt(5);
        for (int i = random.nextInt(20); i > 0; i--) {
            Point point = new Point(random.nextInt(side) - 2, random.nextInt(side) - 2);
            builder.put(point, STATES.get(random.nextInt(STATES.size())));
            for (Direction direction : Direction.ALL) {
                if (builder.contains(point.plus(direction))) {
                    builder.bond(point, direction, Bond.ofCode(random.nextInt(3)));
                }
            }
        }
        return builder.build();
    }

    @Test
    void tellsRigidFromFlexibleInAllThreeAxes() {
        Configuration c = Grid.point("o")
                .with(1, 0, "e")
                .with(0, 1, "n")
                .with(-1, 1, "m")
                .with(-1, 0, "w")
                .with(0, -1, "s")
                .with(1, -1, "long.name");
        for (Direction direction : Direction.ALL) {
            c = c.withBond(0, 0, direction, direction.ordinal() < 3 ? Bond.RIGID : Bond.FLEXIBLE);
        }
        assertEquals("""
                  m   n
                   \\ /
                w~~~o---e
                   : :
                  s   N

                N = long.name""", Art.of(c).toString());
    }

    @Test
    void whatIsDrawnReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            Configuration c = random(random);
            String art = Art.of(c)
                    .labelWidth(1 + random.nextInt(9))
                    .colour(random.nextBoolean())
                    .toString();
            assertEquals(c.normalized(), Art.parse(art), art);
        }
    }

    @Test
    void readsWhatPeopleDraw() {
        assertEquals(Grid.line(List.of("seed", "x", "tip")), Art.parse("seed--x - tip"));
        assertEquals(Grid.line(2, "a", Bond.NONE), Art.parse("a a"));
        assertEquals(Grid.point("a").with(2, 0, "b"), Art.parse("a       b"));
        assertEquals(
                Grid.parallelogram(2, 1, "a").with(0, 1, "top").withBond(0, 0, Direction.NE, Bond.RIGID),
                Art.parse("\r\n\t   T\r\n\t  /\r\n\t /\r\n\ta-----a\r\n[wide, indented]\r\nT = top"));
    }

    @Test
    void aMistakeIsPointedOut() {
        assertTrue(refusal("a---b\n \\\n   c").startsWith("art, line 3, column 4: 'c' is off the grid"));
        assertEquals("art, line 1, column 2: '---' does not join two neighbouring monomers", refusal("a---"));
        assertEquals("art, line 2, column 2: '/' does not join two neighbouring monomers", refusal("a\n /\n  b"));
        assertTrue(refusal("a-~-b").contains("partly rigid"));
        assertTrue(refusal("A\nA = empty").contains("'empty'"));
        assertTrue(refusal("A\nA = b c").contains("legend"));
        assertTrue(refusal(Art.of(Grid.line(3, "a")).zoom(1).toString()).contains("overview"));
    }

    private static String refusal(String art) {
        return assertThrows(NubotException.class, () -> Art.parse(art)).getMessage();
    }

    @Test
    void hasEscapeCodesOnlyOnRequest() {
        assertFalse(Art.of(Grid.line(2, "a")).toString().contains("\033"));
        assertEquals(
                "\033[0;38;5;178ma\033[0m", Art.of(Grid.point("a")).colour(true).toString());
    }

    @Test
    void fitsAnyScreen() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            int columns = 1 + random.nextInt(30);
            int rows = 1 + random.nextInt(12);
            List<String> lines =
                    Art.of(random(random)).fit(columns, rows).draw().picture();
            assertTrue(lines.size() <= rows && lines.stream().allMatch(line -> line.length() <= columns), "" + lines);
        }
        assertEquals("a---a", Art.of(Grid.line(2, "a")).fit(5, 1).toString());
        assertEquals(List.of("a a"), Art.of(Grid.line(2, "a")).fit(4, 1).draw().picture());
    }

    @Test
    void monomersFarApartGiveAnOverview() {
        int far = Point.MAX_COORDINATE;
        String art = Art.of(Grid.point("a").with(far, far, "b").with(-far, -far, "c"))
                .toString();
        assertTrue(art.length() < 1000 && art.contains("[overview of 3 monomers"), art);
    }

    @Test
    void aWindowKeepsItsPlaceAndSize() {
        Art art = Art.of(Grid.line(List.of("first", "b", "c", "last"))).window(new Point(2, 0), 11, 3);
        assertEquals(new Art.Drawing(List.of("", "-b---c---L", ""), List.of("L = last")), art.draw());
    }

    @Test
    void labelsCanHoldOverASeries() {
        assertEquals(
                "S2\n\nS2 = sword",
                Art.of(Grid.point("sword")).labelsFor(List.of("scabbard")).toString());
    }

    @Test
    void marksMonomersAndEmptyPoints() {
        Art art = Art.of(Grid.line(3, "a"))
                .arrows(List.of(new Point(0, 0)), Direction.SW)
                .mark(List.of(new Point(1, 0)), '*')
                .highlight(List.of(new Point(2, 0), new Point(3, 0)));
        assertEquals("""
                     *
                <a---a--(a) ( )
                 v

                [arrows: v< SW]""", art.toString());
    }
}
