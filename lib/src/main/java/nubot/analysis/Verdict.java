package nubot.analysis;

import java.util.Locale;

/** What is known of a claim. */
public enum Verdict {
    /** It holds in every run. */
    VERIFIED,
    /** A trace shows that it fails. */
    REFUTED,
    /** Nothing was found against it, and nothing is proved. */
    INCOMPLETE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
