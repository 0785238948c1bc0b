package nubot.constructions.square;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import nubot.analysis.Invariant;
import nubot.analysis.StressReport;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Hostile schedules, at sizes that exploration cannot reach. */
class SquareStressTest {
    @Test
    void findsNothingInAFewRuns() {
        for (int n = 6; n <= 12; n++) {
            assertClean(n, 18);
        }
    }

    @Tag("long")
    @Test
    void findsNothingInTenThousandRuns() {
        for (int n = 1; n <= 12; n++) {
            assertClean(n, 1000);
        }
    }

    @Tag("long")
    @Test
    void findsNothingWithUpToFourRounds() {
        for (int n = 13; n <= 25; n++) {
            assertClean(n, 18);
        }
    }

    @Test
    void findsTheHoleThatIsTakenForAGapIfAChildDoesNotLookAbove() {
        NubotSystem hasty = Square.system(10)
                .plusRule("tooth:x+grown+left tooth:x+linked rigid E -> tooth:x+grown+left tooth:y+waiting rigid E");
        assertFalse(SquareProofTest.whole(hasty, 10).stress(500, 1).isClean());
    }

    private static void assertClean(int n, int runs) {
        StressReport report = SquareProofTest.whole(Square.system(n), n)
                .invariant(Invariant.withinSpace(Math.max(n * n, 25)))
                .stress(runs, n);
        assertTrue(report.isClean(), report::toString);
        assertEquals(1, report.outcomes().size(), report::toString);
    }
}
