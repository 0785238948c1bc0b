package nubot.constructions.line;

import static nubot.constructions.line.Parts.EAST;
import static nubot.constructions.line.Parts.HILT;
import static nubot.constructions.line.Parts.WEST;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.rules.Change.SAME;

import nubot.rules.Pattern;
import nubot.rules.Schema;

/** How a row is made and unmade in parallel, as in {@link nubot.constructions.Sync}, with a flag for each neighbour. */
final class RowSteps {
    private RowSteps() {}

    /** Neighbours in a row bond rigidly. A monomer with both flags on is bonded on both sides. */
    static void join(Schema rule, Pattern row) {
        Pattern hasWestNeighbour = row.where(state -> !state.has(HILT));
        rule.when(row.off(EAST), hasWestNeighbour.off(WEST), NONE, E).then(SAME.set(EAST), SAME.set(WEST), RIGID);
    }

    /** Neighbours in a row drop their rigid bond. A monomer with both flags on is free on both sides. */
    static void cut(Schema rule, Pattern row) {
        rule.when(row.off(EAST), row.off(WEST), RIGID, E).then(SAME.set(EAST), SAME.set(WEST), NONE);
    }
}
