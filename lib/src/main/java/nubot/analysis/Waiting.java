package nubot.analysis;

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
    private boolean live;

    Waiting(RuleIndex rules, Codec codec, Cells start) {
        board = new Board(rules);
        successors = new Successors(board);
        reached = new ConfigurationStore(codec);
        reached.number(start, true);
    }

    Prospect search(int budget) {
        for (int node = 0; node < reached.size(); node++) {
            if (reached.size() > budget) {
                return Prospect.UNKNOWN;
            }
            reached.load(node, board);
            successors.ruleSteps(this::noteRuleStep);
            if (live) {
                return Prospect.LIVE;
            }
            successors.agitations((result, rate, monomer, reaction, detail) -> reached.number(result, true));
        }
        return Prospect.TERMINAL;
    }

    private void noteRuleStep(Cells result, double rate, int monomer, @Nullable Reaction reaction, int detail) {
        live = true;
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
