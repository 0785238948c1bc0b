package nubot.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import nubot.model.NubotException;
import org.junit.jupiter.api.Test;

class FitsTest {
    private static final Map<Law, DoubleUnaryOperator> TRUTHS = Map.of(
            Law.LOG, n -> 2 + 3 * Math.log(n),
            Law.LOG_SQUARED, n -> 5 + 2 * Math.pow(Math.log(n), 2),
            Law.POWER, n -> 4 * Math.sqrt(n),
            Law.POWER_LOG, n -> 21 * Math.cbrt(n) * Math.log(n));

    private final Random random = new Random(1);

    private Trend sample(DoubleUnaryOperator truth, int largest, double noise) {
        List<Estimate> estimates = new ArrayList<>();
        for (int n = 8; n <= largest; n *= 2) {
            double y = truth.applyAsDouble(n);
            estimates.add(Estimate.of(n, y * (1 + noise * random.nextGaussian()), noise * y));
        }
        return Trend.of("synthetic", estimates);
    }

    @Test
    void eachLawIsRecoveredFromNoisyAndFromExactData() {
        for (Law law : Law.values()) {
            DoubleUnaryOperator truth = TRUTHS.get(law);
            for (double noise : new double[] {0.005, 0}) {
                Fits fits = sample(truth, 4096, noise).fit();
                assertEquals(List.of(law), fits.candidates(), fits::toString);
                assertFalse(fits.isPoor());
                assertEquals(1, fits.best().at(1000) / truth.applyAsDouble(1000), 2 * noise + 1e-9);
            }
        }
    }

    @Test
    void theIntervalOfAnExponentCoversTheTruthAboutAsOftenAsItSays() {
        int covered = 0;
        for (int i = 0; i < 400; i++) {
            Fit fit = sample(TRUTHS.get(Law.POWER_LOG), 1024, 0.03).fit().of(Law.POWER_LOG);
            covered += Math.abs(fit.exponent() - 1.0 / 3) <= fit.exponentMargin() ? 1 : 0;
        }
        assertTrue(covered >= 368 && covered <= 396, covered + " of 400");
    }

    @Test
    void fewNoisySizesCannotTellLawsApart() {
        Fits fits = sample(TRUTHS.get(Law.LOG), 64, 0.1).fit();
        assertTrue(fits.candidates().contains(Law.LOG) && fits.candidates().size() > 1);
        assertTrue(fits.verdict().contains("cannot tell"));
    }

    @Test
    void dataThatFollowsNoLawIsCalledOut() {
        assertTrue(sample(n -> 100 + n, 4096, 0.005).fit().verdict().contains("No law fits"));
        assertThrows(NubotException.class, sample(n -> n, 16, 0)::fit);
    }

    @Test
    void aPowerIsAStraightLineOnLogAxes() {
        List<String> lines = Plot.of(List.of(sample(n -> n * n, 128, 0)))
                .logLog()
                .text(33, 5)
                .lines()
                .toList();
        for (int row = 1; row <= 5; row++) {
            assertEquals(12 + 5 * (5 - row), lines.get(row).indexOf('o'), String.join("\n", lines));
        }
    }
}
