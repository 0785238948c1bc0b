package nubot.history;

import java.util.Locale;
import nubot.model.Step;

/**
 * A step as it happened in a run.
 *
 * @param number its place in the run, from 1
 */
public record Event(long number, double time, Step step) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "step %,d at t = %.4f: %s", number, time, step);
    }
}
