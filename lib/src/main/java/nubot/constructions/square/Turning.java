package nubot.constructions.square;

import static nubot.constructions.square.Tooth.GROWN;
import static nubot.constructions.square.Tooth.LINKED;
import static nubot.constructions.square.Tooth.LOOSE;
import static nubot.constructions.square.Tooth.REACHED;
import static nubot.constructions.square.Tooth.WAITING;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;

import nubot.rules.Change;
import nubot.rules.Kit;
import nubot.rules.Pattern;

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
 * A monomer cuts the bond above it only when its child is linked across the gap. So from every monomer a path of rigid
 * bonds leads up and to the right, to the frame; a child that is not linked yet joins that of its parent.
 *
 * <p>This also synchronizes the two doublings. A monomer cuts only when it is linked on its left too, and its child has
 * seen that the child above is linked. So as long as two rows are not both complete, a bond between them is left that
 * hangs together with the frame on both sides, and they cannot part. In particular the top row parts from the heads only
 * when all of them are resting.
 */
final class Turning {
    private Turning() {}

    static void define(Kit kit, Doubling doubling) {
        Doubling next = doubling.other();
        Change turn = WAITING.enter(next);
        // The row above may have turned and filled its own gap, but it goes no further until this row reaches it.
        Pattern turned = anyOf(WAITING.anywhere(next), GROWN.anywhere(next)).off(REACHED);
        Pattern linkedOnTheLeft =
                GROWN.anywhere(doubling).where(t -> t.has(REACHED) || t.has(Tooth.firstTooth(doubling)));

        kit.rule("see the child above")
                .when(LINKED.anywhere(doubling), turned.or(LINKED.anywhere(doubling)), NONE, NE)
                .guard(Tooth.sideBySide(next))
                .then(turn, SAME);
        kit.rule("see the head above")
                .when(LINKED.anywhere(doubling), Head.RESTING.anyWave(doubling).where(Head.WAVE, 3), NONE, NE)
                .then(turn, SAME);
        kit.rule("tell the parent")
                .when(linkedOnTheLeft, WAITING.anywhere(next), RIGID, E)
                .guard(Tooth.sideBySide(doubling))
                .then(LOOSE.enter(doubling).clear(REACHED), SAME);
        kit.rule("cut")
                .when(
                        LOOSE.anywhere(doubling),
                        anyOf(turned, GROWN.anywhere(doubling), LOOSE.anywhere(doubling)),
                        RIGID,
                        NE)
                .guard(Tooth.sideBySide(next))
                .then(turn, SAME, NONE);
        kit.rule("cut from the head")
                .when(LOOSE.anywhere(doubling), Head.RESTING.anyWave(doubling), RIGID, NE)
                .then(turn, SAME, NONE);
    }
}
