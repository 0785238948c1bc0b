package nubot.experiment;

import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * One measure at one point of a sweep. The statistics are those of the finished trials alone, so with censored trials
 * the mean of a time is too low.
 *
 * @param finished trials that ended by themselves and gave a value
 * @param censored trials that met a limit
 * @param failed trials that threw, or whose value is missing
 */
public record Summary(
        Parameters parameters,
        int finished,
        int censored,
        int failed,
        double mean,
        double deviation,
        double min,
        double max) {

    /** Whether every trial counts, so that the mean is unbiased. */
    public boolean isWhole() {
        return finished > 0 && censored == 0 && failed == 0;
    }

    /** NaN for fewer than two trials. */
    public double standardError() {
        return deviation / Math.sqrt(finished);
    }

    /** Half the width of the mean's 95% confidence interval, by Student's t. */
    public double margin() {
        return margin(0.95);
    }

    /** Half the width of the mean's confidence interval at a level between 0 and 1. */
    public double margin(double level) {
        return finished < 2 ? Double.NaN : studentFactor(finished - 1, level) * standardError();
    }

    static double studentFactor(int degreesOfFreedom, double level) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability((1 + level) / 2);
    }

    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT,
                        "%s: %s +/- %s from %,d trials",
                        parameters,
                        Numbers.brief(mean),
                        Numbers.brief(margin(), 2),
                        finished)
                + (censored > 0 ? ", leaving out " + censored + " censored" : "")
                + (failed > 0 ? ", leaving out " + failed + " failed" : "");
    }
}
