package nubot.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import nubot.model.Configuration;
import org.jspecify.annotations.Nullable;

/** Counts how stress runs end. Terminal configurations that agitation turns into each other are one outcome. */
final class Outcomes {
    private final Board board;
    private final ConfigurationStore store;
    private final IntArrayList outcomeOfConfiguration = new IntArrayList();
    private final IntArrayList firstConfiguration = new IntArrayList();
    private final IntArrayList runs = new IntArrayList();

    Outcomes(RuleIndex rules, Codec codec) {
        board = new Board(rules);
        store = new ConfigurationStore(codec);
    }

    /** Counts one run, and says whether its outcome is new. A configuration that can move comes with its kin. */
    boolean count(Cells end, @Nullable Waiting alike) {
        int number = store.number(end, true);
        boolean isNew = number == outcomeOfConfiguration.size();
        if (isNew) {
            for (int k = 0; alike != null && k < alike.size(); k++) {
                store.number(alike.member(k), true);
            }
            while (outcomeOfConfiguration.size() < store.size()) {
                outcomeOfConfiguration.add(runs.size());
            }
            firstConfiguration.add(number);
            runs.add(0);
        }
        runs.elements()[outcomeOfConfiguration.getInt(number)]++;
        return isNew;
    }

    int size() {
        return runs.size();
    }

    int runs(int outcome) {
        return runs.getInt(outcome);
    }

    Configuration configuration(int outcome) {
        store.load(firstConfiguration.getInt(outcome), board);
        return board.cells.toConfiguration(board.rules);
    }
}
