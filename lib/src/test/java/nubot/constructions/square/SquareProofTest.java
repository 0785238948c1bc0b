package nubot.constructions.square;

import static nubot.constructions.square.Stages.framedComb;
import static nubot.constructions.square.Stages.only;
import static nubot.constructions.square.Stages.openGaps;
import static nubot.constructions.square.Stages.restingFrame;
import static nubot.constructions.square.Stages.startedFrame;
import static nubot.constructions.square.Stages.without;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import nubot.analysis.Invariant;
import nubot.analysis.Verdict;
import nubot.analysis.Verification;
import nubot.analysis.Verifier;
import nubot.constructions.BinarySeed;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.Motion;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each phase, and the whole, under every schedule. Every proof includes that the structure stays connected. */
class SquareProofTest {
    @Test
    void theInputLosesTwoAndItsLeadingOneBecomesAComb() {
        for (int n = 3; n <= 40; n++) {
            String rest = Integer.toBinaryString(n - 2).substring(1);
            prove(claims(only(BinarySeed.of(n), "input", "founding", "x.closing", "y.closing"))
                    .target(framedComb(1, rest)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theBorderWakesEveryHeadAndLeaves(int k) {
        Configuration armed = restingFrame(k).with(k, 1, "gate:x+armed");
        Configuration awake = armed.with(k, 1, "gate:x+open")
                .filter(monomer -> !monomer.state().startsWith("border"))
                .mapStates(state -> state.replace("resting", "awake"));
        prove(claims(only(armed, "x.rounds.let the border go", "x.release")).target(awake));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void noHeadWakesUntilTheGateLetsGo(int k) {
        assertEquals(
                1, prove(claims(Square.system(1).withSeed(restingFrame(k)))).configurations());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aBracketAllowsTwoPositionsOnly(int height) {
        assertEquals(2, prove(claims(unfilledGap(height))).terminal());
    }

    @Test
    void aBracketWithoutItsLidAllowsMore() {
        NubotSystem lidless = without(unfilledGap(3), "x.gap.grow the lid")
                .plusRule("bracket:x+new-pin empty null W -> bracket:x+free-pin empty null W");
        assertEquals(4, prove(claims(lidless)).terminal());
    }

    @ParameterizedTest
    @CsvSource({"2,2", "3,3", "4,4", "5,5", "6,2"})
    void aHalfDoublingFillsEverySecondGap(int teeth, int height) {
        Verification proof = prove(claims(HalfDoubling.system(1).withSeed(HalfDoubling.comb(teeth, height)))
                .targetShape(Grid.parallelogram(teeth * 3 / 2, height, "any")));
        assertEquals(1, proof.terminal());
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,1", "2,0", "2,1", "3,0", "3,1"})
    void theFrameDoublesAndIsReadyForTheNextRound(int k, int digit) {
        prove(claims(frameDoubling(k, digit)).target(restingFrame(2 * k + digit)));
    }

    @Test
    void aBorderThatGrowsTooSoonIsRefuted() {
        NubotSystem hasty = frameDoubling(2, 1)
                .plusRule("head:x+nearly-clear+wave=3 empty null NE -> head:x+capped+wave=3 border:x+pinned rigid NE");
        assertEquals(
                Verdict.REFUTED, claims(hasty).target(restingFrame(5)).verify().verdict());
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,1", "2,0", "2,1"})
    void theTeethFillTheGapsAndTurn(int k, int digit) {
        int width = 2 * k + digit;
        Verification proof = prove(claims(only(openGaps(k, digit), "x.filling", "x.turning", "y.waves.take"))
                .target(end -> {
                    Configuration teeth = end.filter(m -> m.state().startsWith("tooth:y+waiting"));
                    return end.isRigid()
                            && teeth.hasShapeOf(Grid.parallelogram(width, k, "any"))
                            && Motion.rigidParts(teeth).size() == k;
                }));
        assertEquals(1, proof.terminal());
    }

    @Test
    void twoRowsDoNotPartUntilBothAreComplete() {
        prove(rowsPartLast(firstRowGap()));
    }

    @Test
    void turningBeforeTheLinkOnTheLeftIsRefuted() {
        NubotSystem hasty = firstRowGap()
                .plusRule("tooth:x+grown+bottom tooth:y+waiting+bottom rigid E"
                        + " -> tooth:x+loose+bottom tooth:y+waiting+bottom rigid E");
        assertEquals(Verdict.REFUTED, rowsPartLast(hasty).verify().verdict());
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,6", "3,12", "4,25", "5,25"})
    void everyRunBuildsTheSquare(int n, long space) {
        Verification proof = prove(whole(Square.system(n), n));
        assertEquals(1, proof.terminal());
        assertEquals(space, proof.space());
    }

    static Verifier whole(NubotSystem system, int n) {
        return claims(system).targetShape(Grid.parallelogram(n, n, "any"));
    }

    private static NubotSystem frameDoubling(int k, int digit) {
        return only(startedFrame(k, digit), "x.waves", "x.gap", "x.closing");
    }

    /** Two rows with all their gaps to fill, and a frame that does what it can to part them. */
    private static NubotSystem firstRowGap() {
        return without(
                only(openGaps(2, 0), "x.filling", "x.turning", "y.waves", "y.gap"),
                "y.waves.begin the last gap",
                "y.gap.link");
    }

    private static Verifier rowsPartLast(NubotSystem system) {
        return claims(system)
                .target(end -> end.count("head-new:y+unlinked") == 1)
                .invariant(Invariant.neverTogether(
                        "no gap opens beside an unfinished row",
                        state -> state.startsWith("head-new:y"),
                        state -> state.matches("tooth:x\\+(waiting|new).*")));
    }

    private static NubotSystem unfilledGap(int height) {
        return without(only(HalfDoubling.comb(2, height), "x.waves.begin", "x.gap"), "x.gap.fill");
    }

    private static Verifier claims(NubotSystem system) {
        return Verifier.of(system).invariant(Invariant.connected());
    }

    private static Verification prove(Verifier claims) {
        Verification proof = claims.verify();
        assertTrue(proof.isVerified(), proof::toString);
        return proof;
    }
}
