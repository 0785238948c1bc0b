package nubot.bench;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/** Sums up a figure that was measured once in each of some rounds. */
final class Rounds {
    private Rounds() {}

    static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** The median of the rounds' ratios, and their range if there are several. */
    static String ratio(double[] numerators, double[] denominators) {
        double[] ratios = new double[numerators.length];
        Arrays.setAll(ratios, round -> numerators[round] / denominators[round]);
        String format = ratios.length > 1 ? "%.1f (%.1f to %.1f)" : "%.1f";
        return String.format(Locale.ROOT, format, median(ratios), StatUtils.min(ratios), StatUtils.max(ratios));
    }
}
