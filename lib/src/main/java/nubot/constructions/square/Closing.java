package nubot.constructions.square;

import static nubot.constructions.square.Border.JOINED;
import static nubot.constructions.square.Border.LOOSE;
import static nubot.constructions.square.Border.PINNED;
import static nubot.constructions.square.Head.CAPPED;
import static nubot.constructions.square.Head.CLEAR;
import static nubot.constructions.square.Head.DONE;
import static nubot.constructions.square.Head.NEARLY_CLEAR;
import static nubot.constructions.square.Head.RESTING;
import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;
import static nubot.rules.State.EMPTY;

import nubot.rules.Kit;
import nubot.rules.Pattern;

/**
 * Grows the border again after a doubling: the first half of the paper's synchronization. It is the next round's
 * synchronization row or, if there is no next round, the edge of the square.
 *
 * <pre>
 *                 G          o   o---o   G          o---o---o---G
 *                /          /   :   /   /          :   :   :   /
 *   h---h---h---C          h---h---h---C          h---h---h---C
 * </pre>
 *
 * A head waits until no bracket will need the point above it. A border monomer loosens its bond once it hangs from its
 * right neighbour, so the whole row ends up held by the gate. The gate needs no proof that the row is whole: it lets go
 * only after the other doubling has opened the gap under these heads, which {@link Turning} allows only when all rest.
 */
final class Closing {
    private Closing() {}

    static void define(Kit kit, Doubling doubling) {
        Pattern neighbour =
                anyOf(PINNED.in(doubling), JOINED.in(doubling), LOOSE.in(doubling), Rounds.shutGate(doubling));

        kit.rule("look one ahead")
                .when(DONE.anyWave(doubling), DONE.orLater(doubling), RIGID, E)
                .then(NEARLY_CLEAR.enter(), SAME);
        kit.rule("look two ahead")
                .when(NEARLY_CLEAR.anyWave(doubling), NEARLY_CLEAR.orLater(doubling), RIGID, E)
                .then(CLEAR.enter(), SAME);
        kit.rule("grow")
                .when(CLEAR.anyWave(doubling), EMPTY, NONE, NE)
                .then(CAPPED.enter(), PINNED.in(doubling), RIGID);
        kit.rule("join").when(PINNED.in(doubling), neighbour, NONE, E).then(JOINED.in(doubling), SAME, RIGID);
        kit.rule("loosen")
                .when(CAPPED.anyWave(doubling), JOINED.in(doubling), RIGID, NE)
                .then(RESTING.enter(), LOOSE.in(doubling), FLEXIBLE);
    }
}
