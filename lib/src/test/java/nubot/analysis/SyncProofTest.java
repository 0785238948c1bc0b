package nubot.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nubot.constructions.Constructions;
import nubot.model.Configuration;
import nubot.model.NubotSystem;
import nubot.rules.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's Lemma "Synchronization", for the built-in. */
class SyncProofTest {
    private static final Invariant NEVER_EARLY = Invariant.neverTogether(
            "never early", state -> Role.nameIn(state).equals("busy"), state -> state.equals("synced"));

    private static Verifier lemma(NubotSystem system, int m) {
        return Verifier.of(system)
                .target(end -> end.count("synced") == m && end.size() == 2 * m && end.isRigid())
                .invariant(NEVER_EARLY)
                .invariant(Invariant.connected())
                .invariant(Invariant.withinSpace(2L * m));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void alwaysFinishesNeverEarlyConnectedAndInTwoRows(int m) {
        Verification proof = lemma(Constructions.system("sync", m), m).verify();
        assertTrue(proof.isVerified(), proof.toString());
        assertEquals(2L * m, proof.space());
        assertEquals(1, proof.terminal());
    }

    @Test
    void theReductionProvesItFarBeyondFullExploration() {
        Verification proof =
                lemma(Constructions.system("sync", 32), 32).reduce(true).verify();
        assertTrue(proof.isVerified(), proof.summary());
        assertTrue(proof.configurations() < 32 * 32, proof.summary());
    }

    @Test
    void aRowThatLoosensTooSoonIsRefuted() {
        NubotSystem hasty = Constructions.system("sync", 4)
                .plusRule("waiting sync.row:before rigid SW -> waiting sync.loose flexible SW");
        for (boolean reduce : List.of(false, true)) {
            Trace trace = Verifier.of(hasty)
                    .invariant(NEVER_EARLY)
                    .reduce(reduce)
                    .verify()
                    .checks()
                    .get(1)
                    .counterexample()
                    .orElseThrow();
            Configuration end = trace.replay().configuration();
            assertTrue(end.count("synced") > 0 && !NEVER_EARLY.holdsIn(end));
            assertTrue(reduce || trace.length() == 5, "ready, grow, loosen, slide, lock");
            assertTrue(trace.toString().contains("sync.lock"), trace.toString());
        }
    }
}
