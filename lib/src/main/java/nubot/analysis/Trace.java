package nubot.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nubot.engine.Simulation;
import nubot.model.Configuration;
import nubot.model.Dynamics;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Rule;
import nubot.model.Step;
import nubot.model.Step.RuleStep;

/**
 * Steps from a system's seed: a run without its times. Immutable. Its configurations come from the model's own
 * definitions, not from the search that found it, at O(n log n) for each step before the one asked for.
 */
public final class Trace {
    private static final int STEPS_DRAWN = 8;

    private final NubotSystem system;
    private final List<Step> steps;

    Trace(NubotSystem system, List<Step> steps) {
        this.system = system;
        this.steps = List.copyOf(steps);
    }

    /** These steps from the seed. The first that the system does not allow is refused. */
    public static Trace of(NubotSystem system, List<? extends Step> steps) {
        Set<Rule> rules = new HashSet<>(system.rules());
        Configuration now = system.seed();
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            try {
                if (step instanceof RuleStep ruleStep ? !rules.contains(ruleStep.rule()) : !system.hasAgitation()) {
                    throw new NubotException("the system has no " + (step instanceof RuleStep ? "rule " : "") + step);
                }
                now = Dynamics.apply(now, step);
            } catch (NubotException e) {
                throw new NubotException("step " + (k + 1) + ": " + e.getMessage(), e);
            }
        }
        return new Trace(system, new ArrayList<>(steps));
    }

    public NubotSystem system() {
        return system;
    }

    public List<Step> steps() {
        return steps;
    }

    public int length() {
        return steps.size();
    }

    /** The configuration after this many steps; 0 gives the seed. */
    public Configuration at(int count) {
        Configuration now = system.seed();
        for (Step step : first(count)) {
            now = Dynamics.apply(now, step);
        }
        return now;
    }

    /** The configuration after the last step. */
    public Configuration end() {
        return at(length());
    }

    /** A simulation that has taken all the steps, one in each unit of time, and can go on from there. */
    public Simulation replay() {
        return replay(length());
    }

    /** A simulation that has taken this many of the steps. */
    public Simulation replay(int count) {
        Simulation simulation = Simulation.of(system).start();
        first(count).forEach(step -> simulation.apply(step, simulation.time() + 1));
        return simulation;
    }

    private List<Step> first(int count) {
        if (count < 0 || count > length()) {
            throw new NubotException("the trace has " + Words.count(length(), "step") + ", so no step " + count);
        }
        return steps.subList(0, count);
    }

    /** Every step with its rule and a picture. */
    public String draw() {
        return draw(0, length());
    }

    /** The configuration after step {@code from}, then each step up to {@code to} with its rule and a picture. */
    public String draw(int from, int to) {
        if (from > to) {
            throw new NubotException("cannot draw from step " + from + " back to step " + to);
        }
        return TracePainter.draw(at(from), from, first(to).subList(from, to));
    }

    /** The last few steps, drawn. */
    @Override
    public String toString() {
        int from = Math.max(0, length() - STEPS_DRAWN);
        return "trace of " + Words.count(length(), "step") + (from > 0 ? ", the last " + STEPS_DRAWN + " drawn" : "")
                + "\n\n" + draw(from, length());
    }
}
