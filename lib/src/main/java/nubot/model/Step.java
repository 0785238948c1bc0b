package nubot.model;

/**
 * One transition, named by points of the configuration before it. {@link Dynamics#apply} gives the configuration after
 * it, so a seed and a list of steps fix a trajectory whatever engine drew them.
 */
public sealed interface Step {
    /** The point of the rule's first monomer, or of the monomer that agitates. */
    Point at();

    /** Which monomer of a movement rule's pair moves. */
    enum Arm {
        /** Not a movement rule. */
        NONE,
        FIRST,
        SECOND
    }

    /** A rule applied with the first of its pair, monomer or empty, at a point. */
    record RuleStep(Rule rule, Point at, Arm arm) implements Step {
        public RuleStep {
            if (rule.isMovement() == (arm == Arm.NONE)) {
                throw new NubotException("rule '" + rule + (rule.isMovement() ? "' needs an arm" : "' has no arm"));
            }
        }

        /** A step of a rule that is not a movement. */
        public RuleStep(Rule rule, Point at) {
            this(rule, at, Arm.NONE);
        }

        @Override
        public String toString() {
            String moving = arm == Arm.NONE ? "" : arm == Arm.FIRST ? ", first moves" : ", second moves";
            return (rule.name().isEmpty() ? "" : rule.name() + ": ") + rule + " at " + at + moving;
        }
    }

    /** The monomer at a point agitates, and its agitation set moves one unit. */
    record Agitation(Point at, Direction direction) implements Step {
        @Override
        public String toString() {
            return "agitation of " + at + " towards " + direction;
        }
    }
}
