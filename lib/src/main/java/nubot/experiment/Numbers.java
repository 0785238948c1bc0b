package nubot.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people to read. */
final class Numbers {
    private Numbers() {}

    static String brief(double value) {
        return brief(value, 4);
    }

    /** With this many significant digits, or all those before the point; "-" for NaN. */
    static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : Double.toString(value);
        }
        double size = Math.abs(value);
        if (size >= 1e9 || size > 0 && size < 1e-4) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        int whole = size < 1 ? 0 : (int) Math.log10(size) + 1;
        return BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
