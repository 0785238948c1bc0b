package nubot.constructions.square;

import static nubot.constructions.square.Tooth.GROWN;
import static nubot.constructions.square.Tooth.LINKED;
import static nubot.constructions.square.Tooth.LOOSE;
import static nubot.constructions.square.Tooth.WAITING;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;

import nubot.rules.Kit;
import nubot.rules.Pattern;
import nubot.rules.State;

/**
 * Turns the teeth from vertical to horizontal (the paper's "reconfiguration"), wherever a gap is filled.
 *
 * <pre>
 *       h---h---h---h---C            h---h---h---h---C
 *      /       /       /                            /
 *     g---n---g---n---H            w---w---w---w---H
 *    /       /       /                            /
 *   g---n---g---n---H            w---w---w---w---H
 * </pre>
 *
 * A vertical bond is cut only when the children of both its monomers are linked. There is then a way round it through
 * the next tooth on the right, or round that tooth's bond in turn, and at last through the heads on the right.
 *
 * <p>This is also the synchronization between the two doublings. Two rows cannot part until every bond between them is
 * cut, and so not until both are complete. In particular the top row parts from the heads only when all are resting.
 */
final class Turning {
    private Turning() {}

    static void define(Kit kit, Doubling doubling) {
        Doubling next = doubling.other();
        State turned = WAITING.in(next);
        // The row above may be ahead: its own gap can open and be filled, and leave it waiting for the next round.
        Pattern ahead =
                anyOf(turned, GROWN.in(next), LOOSE.in(next), WAITING.in(doubling), Head.RESTING.anyWave(doubling));

        kit.rule("see the child above")
                .when(LINKED.in(doubling), ahead.or(LINKED.in(doubling)), NONE, NE)
                .then(turned, SAME);
        kit.rule("tell the parent").when(GROWN.in(doubling), turned, RIGID, E).then(LOOSE.in(doubling), SAME);
        kit.rule("cut")
                .when(LOOSE.in(doubling), anyOf(ahead, GROWN.in(doubling), LOOSE.in(doubling)), RIGID, NE)
                .then(turned, SAME, NONE);
    }
}
