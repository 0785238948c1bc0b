package nubot.analysis;

import java.util.Locale;

/** Numbers as reports print them. */
final class Words {
    private Words() {}

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static String real(double value) {
        return String.format(Locale.ROOT, "%.7g", value);
    }
}
