package nubot.engine;

import java.util.OptionalLong;

/**
 * A run's clock and counters at one moment.
 *
 * @param lastRuleTime the time of the last rule step, or 0
 * @param events rule steps, and agitations that changed the configuration
 * @param maxMonomers the paper's measure "number of monomers": the most there have been
 * @param space the paper's measure, if the run was asked to follow it
 */
public record Progress(
        double time,
        double lastRuleTime,
        long ruleEvents,
        long events,
        int monomers,
        int maxMonomers,
        OptionalLong space) {}
