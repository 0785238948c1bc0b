package nubot.engine.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class RandomnessTest {
    @Test
    void exponentialsFollowTheLawIntoTheTail() {
        Randomness random = new Randomness(1);
        int bins = 240;
        double width = 0.05;
        long[] seen = new long[bins + 1];
        for (int i = 0; i < 30_000_000; i++) {
            seen[Math.min(bins, (int) (random.exponential() / width))]++;
        }
        double[] expected = new double[bins + 1];
        Arrays.setAll(expected, i -> Math.exp(-i * width) - (i < bins ? Math.exp(-(i + 1) * width) : 0));
        assertTrue(new ChiSquareTest().chiSquareTest(expected, seen) > 0.001);
    }

    @Test
    void picksAreUniform() {
        Randomness random = new Randomness(2);
        long[] seen = new long[7];
        for (int i = 0; i < 1_000_000; i++) {
            seen[random.below(7)]++;
        }
        assertTrue(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1, 1}, seen) > 0.001);
    }
}
