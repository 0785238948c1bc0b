package nubot.engine.internal.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import nubot.model.Grid;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StancesTest {
    private static final int EAST_AND_WEST = 0b1001;

    private final Body small = new Body(0, 0, 0);
    private final Body large = new Body(1, 0, 0);
    private final Stances stances = new Stances();

    /** The small body is found to move east half the time, and to take everything along westwards. */
    @BeforeEach
    void learnTheSmallBody() {
        small.size = 2;
        large.size = 3;
        stances.start(List.of(small, large), EAST_AND_WEST, new AgitationLaw(NubotSystem.of(Grid.line(1, "a"))));
        stances.learn(0, List.of(small), 0.5);
        stances.learn(1, List.of(), 0);
    }

    @Test
    void drawsEachOptionForItsShareOfTheTotal() {
        assertEquals(7, stances.now().total);
        assertEquals(
                List.of(0, 2, 2, 2, 3, 3, 3, 3),
                IntStream.rangeClosed(0, 7).mapToObj(stances::optionAt).toList());
    }

    @Test
    void knowsAStanceAgainWhereverItHasDrifted() {
        small.x++;
        stances.moved(EAST_AND_WEST);
        assertEquals(10, stances.now().total);
        large.x++;
        stances.moved(EAST_AND_WEST);
        assertEquals(7, stances.now().total);
    }

    @Test
    void neverTakesOneStanceForAnother() {
        for (int x = 1; x < 200; x++) {
            large.x = x;
            stances.moved(EAST_AND_WEST);
            assertEquals(10, stances.now().total);
            stances.learn(1, List.of(), 0);
        }
    }
}
