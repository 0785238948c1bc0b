package nubot.analysis;

import java.util.List;
import nubot.model.Dynamics;
import nubot.model.NubotSystem;
import nubot.model.Step;
import org.jspecify.annotations.Nullable;

/** Searches all that agitation alone makes of a configuration, breadth first, for one in which a rule applies. */
final class Waiting {
    /** What the search showed. */
    enum Prospect {
        /** A rule applies now or after some agitation. */
        LIVE,
        TERMINAL,
        /** The budget ran out. */
        UNKNOWN
    }

    private final Board board;
    private final Successors successors;
    private final ConfigurationStore reached;
    private final Paths paths;
    private int expanding;
    private boolean live;

    Waiting(RuleIndex rules, Codec codec, Cells start) {
        board = new Board(rules);
        successors = new Successors(board);
        reached = new ConfigurationStore(codec);
        reached.number(start, true);
        paths = new Paths(reached, board, successors);
    }

    Prospect search(int budget) {
        for (; expanding < reached.size(); expanding++) {
            reached.load(expanding, board);
            successors.ruleSteps(this::noteRuleStep);
            if (live) {
                return Prospect.LIVE;
            }
            if (reached.size() <= budget) {
                successors.agitations((result, rate, monomer, reaction, detail) ->
                        paths.reach(expanding, reached.number(result, true)));
            }
        }
        return reached.size() <= budget ? Prospect.TERMINAL : Prospect.UNKNOWN;
    }

    private void noteRuleStep(Cells result, double rate, int monomer, @Nullable Reaction reaction, int detail) {
        live = true;
    }

    /** After a search from the system's seed that found it live: the agitations, and then a rule step. */
    Trace wayOn() {
        NubotSystem system = board.rules.system();
        List<Step> steps = paths.stepsTo(expanding);
        steps.add(new Dynamics(system).ruleSteps(new Trace(system, steps).end()).get(0));
        return new Trace(system, steps);
    }

    int size() {
        return reached.size();
    }

    /** One of the configurations found; overwritten by the next call. */
    Cells member(int index) {
        reached.load(index, board);
        return board.cells;
    }
}
