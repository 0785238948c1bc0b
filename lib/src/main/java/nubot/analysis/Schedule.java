package nubot.analysis;

import java.util.List;
import java.util.Locale;
import nubot.model.NubotException;

/** How a stress run picks its next step. Every schedule takes only steps that the model allows. */
public enum Schedule {
    /** Any applicable rule step, with equal chances. */
    RANDOM,
    /** The step that became possible last, so that one part runs far ahead. */
    NEWEST_FIRST,
    /** The step that has waited longest, so that all parts advance together. */
    OLDEST_FIRST,
    /** Holds back one rule, or all rules of one name. */
    STARVE_RULE,
    /** Holds back all steps in a disc or a half-plane, which moves now and then. */
    STARVE_REGION,
    /** Holds back a few steps, picked at random as they become possible. */
    STARVE_STEPS,
    /** Always prefers rules in one random order. */
    RANK_RULES,
    /** Agitates only when no rule applies. */
    AGITATION_RARE,
    /** Agitates several times for each rule step. */
    AGITATION_FREQUENT;

    /** Reads a name such as {@code newest-first}. */
    public static Schedule parse(String text) {
        for (Schedule schedule : values()) {
            if (schedule.toString().equalsIgnoreCase(text)) {
                return schedule;
            }
        }
        throw new NubotException("'" + text + "' is not a schedule; use one of " + List.of(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
