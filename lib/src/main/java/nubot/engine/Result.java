package nubot.engine;

import java.util.Locale;

/** How a run stopped. The configuration stays with the {@link Simulation}, so a result is small. */
public record Result(long seed, Outcome outcome, Progress progress) {
    public boolean isTerminal() {
        return outcome == Outcome.TERMINAL;
    }

    public double time() {
        return progress.time();
    }

    /** The time that a construction takes: that of its last rule step. */
    public double lastRuleTime() {
        return progress.lastRuleTime();
    }

    public long ruleEvents() {
        return progress.ruleEvents();
    }

    public int monomers() {
        return progress.monomers();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s at t = %.2f after %,d rule step%s, %,d monomer%s",
                outcome.label(),
                time(),
                ruleEvents(),
                ruleEvents() == 1 ? "" : "s",
                monomers(),
                monomers() == 1 ? "" : "s");
    }
}
