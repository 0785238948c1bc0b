package nubot.constructions.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nubot.analysis.Invariant;
import nubot.analysis.StressReport;
import nubot.analysis.Verdict;
import nubot.analysis.Verification;
import nubot.analysis.Verifier;
import nubot.constructions.BinarySeed;
import nubot.model.Configuration;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each phase, and the whole, under every schedule. */
class LineProofTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void readingLeavesASpareForEachDigitButTheFirst(int n) {
        String rest = Integer.toBinaryString(n).substring(1);
        prove(phases(BinarySeed.of(n), "reading", "growing")
                .target(Sheathed.of(1, rest))
                .invariant(Invariant.connected()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aSwordAloneIsDrawnToItsHook(int m) {
        Verification proof = prove(Verifier.of(Sword.system(m))
                .target(end -> end.isRigid() && end.count(Sword.DRAWN) == 1 && end.count("bared") == Math.max(0, m - 2))
                .invariant(Invariant.touching()));
        assertEquals(1, proof.terminal());
        assertEquals(4 * Math.max(3, 2 * m), proof.space());
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,1", "2,0", "2,1", "3,0", "3,1"})
    void theDigitDecidesHowFarTheSwordIsDrawn(int k, int digit) {
        prove(phases(Sheathed.of(k, "" + digit), "arming", "drawing", "growing")
                .target(end -> end.isRigid() && xOf(end, "wall-stop") - xOf(end, "blade:hilt") == 2 * k + digit));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,1", "2,0", "2,1"})
    void aRoundDoublesTheBladeAndAddsTheDigit(int k, int digit) {
        prove(round(k, digit));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"3,0", "3,1"})
    void aLongerRoundDoesToo(int k, int digit) {
        prove(round(k, digit));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theLoosenedRoofHasTwoPlacesOnly(int k) {
        Verification proof = prove(phases(Sheathed.of(k, ""), "collapse", "growing")
                .invariant(Invariant.connected())
                .invariant(Invariant.withinSpace(4 * (k + 2))));
        assertEquals(2, proof.terminal());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void cleanUpLeavesTheBladeWithNothingEverUnbonded(int k) {
        prove(phases(Sheathed.of(k, ""), "collapse", "growing", "clean-up")
                .target(Line.target(k))
                .invariant(Invariant.connected()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyRunBuildsTheLine(int n) {
        assertEquals(4 * (n + 2), prove(whole(Line.system(n), n)).space());
    }

    @Tag("long")
    @Test
    void everyRunBuildsTheLineOfFive() {
        assertEquals(28, prove(whole(Line.system(5), 5)).space());
    }

    @Tag("long")
    @Test
    void everyRunBuildsTheLineOfSix() {
        prove(whole(Line.system(6), 6).reduce(true));
    }

    @Test
    void removingTheHookBeforeThePointIsPinnedIsRefuted() {
        NubotSystem hasty = Line.system(3).plusRule("pinned-lip caught-hook rigid E -> unhooked-lip empty null E");
        assertEquals(Verdict.REFUTED, whole(hasty, 3).verify().verdict());
    }

    @Test
    void unpinningARowTooSoonIsRefuted() {
        NubotSystem hasty = Line.system(3).plusRule("new-blade:w floor rigid SW -> new-blade:w floor null SW");
        assertEquals(Verdict.REFUTED, whole(hasty, 3).verify().verdict());
    }

    @Test
    void hostileSchedulesFindNothing() {
        stressEachLengthUpTo20(27);
    }

    @Tag("long")
    @Test
    void hostileSchedulesFindNothingInTenThousandRuns() {
        stressEachLengthUpTo20(500);
    }

    private static void stressEachLengthUpTo20(int runs) {
        for (int n = 1; n <= 20; n++) {
            StressReport report = whole(Line.system(n), n).stress(runs, n);
            assertTrue(report.isClean(), report::toString);
        }
    }

    private static Verifier whole(NubotSystem system, int n) {
        return Verifier.of(system)
                .target(Line.target(n))
                .invariant(Invariant.touching())
                .invariant(Invariant.withinSpace(4 * (n + 2)));
    }

    private static Verifier round(int k, int digit) {
        return phases(Sheathed.of(k, "" + digit), "arming", "drawing", "growing", "exchange")
                .target(Sheathed.of(2 * k + digit, ""));
    }

    /** Only the rules of some phases, from a given start, which must never come apart. */
    private static Verifier phases(Configuration start, String... names) {
        return Verifier.of(NubotSystem.of(
                        start,
                        Line.system(1).rules().stream()
                                .filter(rule ->
                                        List.of(names).contains(rule.name().split("\\.")[0]))
                                .toList()))
                .invariant(Invariant.touching());
    }

    private static Verification prove(Verifier claims) {
        Verification proof = claims.verify();
        assertTrue(proof.isVerified(), proof::toString);
        return proof;
    }

    private static int xOf(Configuration c, String state) {
        return c.monomers().stream()
                .filter(monomer -> monomer.state().equals(state))
                .findFirst()
                .orElseThrow()
                .point()
                .x();
    }
}
