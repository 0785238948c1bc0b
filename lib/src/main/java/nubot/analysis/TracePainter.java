package nubot.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nubot.model.Configuration;
import nubot.model.Direction;
import nubot.model.Dynamics;
import nubot.model.Motion;
import nubot.model.Point;
import nubot.model.Rule;
import nubot.model.States;
import nubot.model.Step;
import nubot.model.Step.Agitation;
import nubot.model.Step.Arm;
import nubot.model.Step.RuleStep;
import nubot.render.Art;

/** Draws steps: each is named, then its result is shown with the changed pair in brackets or arrows on what moved. */
final class TracePainter {
    private TracePainter() {}

    static String draw(Configuration start, int stepsBefore, List<Step> steps) {
        Set<String> states = new HashSet<>(start.stateCounts().keySet());
        for (Step step : steps) {
            if (step instanceof RuleStep ruleStep) {
                states.add(ruleStep.rule().right().first());
                states.add(ruleStep.rule().right().second());
            }
        }
        states.remove(States.EMPTY);
        List<String> frames = new ArrayList<>();
        frames.add(frame(stepsBefore == 0 ? "start" : "after step " + stepsBefore, Art.of(start), states));
        Configuration now = start;
        for (Step step : steps) {
            Configuration next = Dynamics.apply(now, step);
            String title = "step " + (stepsBefore + frames.size()) + ": " + describe(step);
            frames.add(frame(title, marked(now, step, Art.of(next)), states));
            now = next;
        }
        return String.join("\n\n", frames);
    }

    private static String frame(String title, Art art, Collection<String> states) {
        return title + "\n" + indented(art.labelsFor(states));
    }

    static String indented(Art art) {
        return art.toString().indent(2).replaceAll("(?m) +$", "").stripTrailing();
    }

    /** A step with its rule's name, and where the rule was written. */
    static String describe(Step step) {
        String source = step instanceof RuleStep ruleStep ? ruleStep.rule().source() : "";
        return step + (source.isEmpty() ? "" : " (" + source + ")");
    }

    private static Art marked(Configuration before, Step step, Art after) {
        if (step instanceof Agitation agitation) {
            Direction v = agitation.direction();
            Set<Point> moved = Motion.agitationSet(before, step.at(), v);
            return after.arrows(moved.stream().map(point -> point.plus(v)).toList(), v);
        }
        RuleStep ruleStep = (RuleStep) step;
        Rule rule = ruleStep.rule();
        Point first = ruleStep.arm() == Arm.FIRST
                ? step.at()
                        .plus(rule.left().direction())
                        .plus(rule.right().direction().opposite())
                : step.at();
        return after.highlight(List.of(first, first.plus(rule.right().direction())));
    }
}
