package nubot.constructions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import nubot.analysis.Invariant;
import nubot.analysis.Verification;
import nubot.analysis.Verifier;
import nubot.engine.Simulation;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructionsTest {
    private static Configuration end(String name, int n) {
        Simulation simulation =
                Simulation.of(Constructions.system(name, n)).seed(n).start();
        assertTrue(simulation.run().isTerminal());
        return simulation.configuration();
    }

    @Test
    void theSlowLineTakesOneUnitOfTimeForEachNewMonomer() {
        for (int n = 1; n <= 6; n++) {
            Verification proof = Verifier.of(Constructions.system("slow-line", n))
                    .target(Grid.line(n, "0"))
                    .verify();
            assertTrue(proof.isVerified());
            assertEquals(n - 1, proof.expectedTime().orElseThrow(), 1e-9);
        }
    }

    @Test
    void syncHasOneRuleSetForEverySize() {
        for (int m : new int[] {1, 2, 3, 40}) {
            assertEquals(m, end("sync", m).count("synced"));
            assertEquals(
                    Constructions.system("sync", 5).rules(),
                    Constructions.system("sync", m).rules());
        }
    }

    @Test
    void theMovementLineIsProvedAtSmallSizes() {
        for (int n = 1; n <= 10; n++) {
            Verification proof = Verifier.of(Constructions.system("movement-line", n))
                    .target(Grid.line(n, "line"))
                    .invariant(Invariant.of("rigid", Configuration::isRigid))
                    .verify();
            assertTrue(proof.isVerified(), proof::toString);
        }
    }

    @Test
    void theMovementLineHasEveryLengthAndFewStates() {
        for (int n = 11; n <= 35; n++) {
            assertTrue(end("movement-line", n).equalsUpToTranslation(Grid.line(n, "line")), "n = " + n);
        }
        assertTrue(Constructions.system("movement-line", Integer.MAX_VALUE)
                        .states()
                        .size()
                < 20 * 31);
    }

    @Test
    void badNamesAndSizesAreRefused() {
        assertTrue(assertThrows(NubotException.class, () -> Constructions.system("cube", 2))
                .getMessage()
                .contains("slow-line, sync"));
        Constructions.all().forEach(construction -> assertThrows(NubotException.class, () -> construction.system(0)));
    }

    @ParameterizedTest
    @CsvSource({"square, 46340", "line, 2147483647"})
    void oneRuleSetInThePapersAgitationModelServesEverySize(String name, int largest) {
        NubotSystem smallest = Constructions.system(name, 1);
        assertFalse(smallest.rules().stream().anyMatch(Rule::isMovement));
        assertTrue(smallest.hasUnitRates());
        for (int n : new int[] {1, 2, 7, 8, 1000, largest}) {
            assertEquals(smallest.rules(), Constructions.system(name, n).rules());
            assertEquals(BinarySeed.of(n), Constructions.system(name, n).seed());
        }
    }
}
