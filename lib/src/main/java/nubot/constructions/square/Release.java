package nubot.constructions.square;

import static nubot.constructions.square.Border.LOCKED;
import static nubot.constructions.square.Border.LOCKED_LEFT;
import static nubot.constructions.square.Border.LOCKED_RIGHT;
import static nubot.constructions.square.Border.LOOSE;
import static nubot.constructions.square.Border.LOOSE_END;
import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NW;
import static nubot.model.Direction.W;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;
import static nubot.rules.State.EMPTY;

import nubot.rules.Change;
import nubot.rules.Kit;
import nubot.rules.State;

/**
 * Tells every head to start, in O(log k) time: the second half of the paper's synchronization. The border, which the
 * gate has let go of, slides to the left. Each head sees that for itself, and locks its border monomer. Then the border
 * falls apart, to make room for the brackets.
 *
 * <pre>
 *     o---o---o   G       o---o---o       G                   G
 *    :   :   :   /         \   \   \     /                   /
 *   h---h---h---C           H---H---H---C       H---H---H---C
 * </pre>
 *
 * A border monomer goes only when both its neighbours are locked, so no piece of the border comes loose again.
 */
final class Release {
    private Release() {}

    static void define(Kit kit, Doubling doubling) {
        State locked = LOCKED.in(doubling);
        State left = LOCKED_LEFT.in(doubling);
        State right = LOCKED_RIGHT.in(doubling);
        Change partedOnTheRight = (self, other) -> self.equals(locked) ? left : EMPTY;
        Change partedOnTheLeft = (self, other) -> self.equals(locked) ? right : EMPTY;

        kit.rule("lock")
                .when(Head.RESTING.anyWave(doubling), LOOSE.in(doubling), FLEXIBLE, NW)
                .then(Head.AWAKE.enter(), locked, RIGID);
        kit.rule("lock the end")
                .when(Head.RESTING.anyWave(doubling), LOOSE_END.in(doubling), FLEXIBLE, NW)
                .then(Head.AWAKE.enter(), left, RIGID);
        kit.rule("part")
                .when(anyOf(locked, right), anyOf(locked, left), RIGID, E)
                .then(partedOnTheRight, partedOnTheLeft, NONE);
        // A neighbour leaves only by parting, so an empty point here is the end of the row.
        kit.rule("find the left end").when(anyOf(locked, left), EMPTY, NONE, W).then(partedOnTheLeft, SAME);
    }
}
