package nubot.constructions.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nubot.constructions.BinarySeed;
import nubot.constructions.Constructions;
import nubot.engine.Engine;
import nubot.engine.Result;
import nubot.engine.Simulation;
import nubot.model.NubotException;
import nubot.model.Rule;
import org.junit.jupiter.api.Test;

class LineTest {
    @Test
    void oneRuleSetServesEveryLength() {
        for (int n : new int[] {1, 2, 7, 8, 1000, Integer.MAX_VALUE}) {
            assertEquals(Line.system(3).rules(), Constructions.system("line", n).rules());
            assertEquals(BinarySeed.of(n), Constructions.system("line", n).seed());
        }
    }

    @Test
    void usesOnlyThePapersAgitationModel() {
        assertFalse(Line.system(1).rules().stream().anyMatch(Rule::isMovement));
        assertTrue(Line.system(1).hasUnitRates());
    }

    @Test
    void hasTheDocumentedSize() {
        assertEquals(83, Line.system(1).states().size());
        assertEquals(109, Line.system(1).rules().size());
    }

    @Test
    void lintFindsNothing() {
        assertEquals(List.of(), Line.kit().lint(BinarySeed.sample()));
    }

    @Test
    void refusesALengthBelowOne() {
        assertThrows(NubotException.class, () -> Line.system(0));
        assertThrows(NubotException.class, () -> Sword.system(0));
    }

    @Test
    void buildsShortLinesOnTheReferenceEngine() {
        for (int n = 1; n <= 9; n++) {
            assertBuilds(n, n, Engine.REFERENCE);
        }
    }

    private static void assertBuilds(int n, long seed, Engine engine) {
        Simulation run = Simulation.of(Line.system(n))
                .engine(engine)
                .seed(seed)
                .measureSpace(true)
                .start();
        Result result = run.run();
        String which = "n = " + n + ", seed " + seed;
        assertTrue(result.isTerminal(), which);
        assertTrue(run.configuration().equalsUpToTranslation(Line.target(n)), which);
        assertEquals(4 * (n + 2), result.progress().space().orElseThrow(), which);
    }
}
