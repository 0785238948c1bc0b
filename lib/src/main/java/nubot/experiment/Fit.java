package nubot.experiment;

import java.util.Locale;

/**
 * One law fitted by weighted least squares: offset + coefficient × shape(n). Margins are half-widths of 95% intervals,
 * widened where the points scatter about the law by more than their errors.
 *
 * @param offset 0 for a law with an exponent
 * @param exponent NaN for a law without one
 * @param chiSquared the sum of the squared residuals, each over its standard error
 */
public record Fit(
        Law law,
        double offset,
        double coefficient,
        double coefficientMargin,
        double exponent,
        double exponentMargin,
        double chiSquared,
        int degreesOfFreedom) {

    /** The law's value at n. */
    public double at(double n) {
        return offset + coefficient * law.shape(n, exponent);
    }

    /** The law with its numbers, such as {@code 2.1 + 3.4 ln n}. */
    public String formula() {
        if (law.hasExponent()) {
            return String.format(
                    Locale.ROOT,
                    "%s n^(%.3f +/- %.3f)%s",
                    Numbers.brief(coefficient, 3),
                    exponent,
                    exponentMargin,
                    law == Law.POWER_LOG ? " ln n" : "");
        }
        return Numbers.brief(offset, 3) + " + (" + Numbers.brief(coefficient, 3) + " +/- "
                + Numbers.brief(coefficientMargin, 2) + (law == Law.LOG ? ") ln n" : ") ln^2 n");
    }

    @Override
    public String toString() {
        return formula();
    }
}
