package nubot.constructions.square;

import static nubot.constructions.square.Tooth.GROWN;
import static nubot.constructions.square.Tooth.LINKED;
import static nubot.constructions.square.Tooth.NEW;
import static nubot.constructions.square.Tooth.PASSED;
import static nubot.constructions.square.Tooth.REACHED;
import static nubot.constructions.square.Tooth.WAITING;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;
import static nubot.rules.State.EMPTY;

import nubot.rules.Change;
import nubot.rules.Kit;
import nubot.rules.Pattern;

/**
 * Fills an open gap. Every monomer of the tooth on its left tries at once, so the first succeeds in O(1) time and holds
 * the gap open for the others (Lemma "half-doubling").
 *
 * <pre>
 *       w       w            g---n---w
 *      /       /            /       /
 *     w       w            g---n---w
 *    /       /            /       /
 *   w       w            g---n---w
 * </pre>
 *
 * A monomer is WAITING only after it has seen its right neighbour, so an empty point there is always a gap. The children
 * get no vertical bonds, because {@link Turning} would only cut them. In the last gap the children wait for the heads to
 * take them ({@link Waves}), and until then they fill whatever more opens: that is the extra tooth for a digit 1.
 */
final class Filling {
    private Filling() {}

    static void define(Kit kit, Doubling doubling) {
        Pattern across =
                anyOf(WAITING.anywhere(doubling), GROWN.anywhere(doubling)).off(REACHED);

        kit.rule("fill")
                .when(WAITING.anywhere(doubling), EMPTY, NONE, E)
                .then(GROWN.enter(doubling), child(doubling), RIGID);
        kit.rule("link")
                .when(NEW.anywhere(doubling), across, NONE, E)
                .guard(Tooth.sideBySide(doubling))
                .then(LINKED.enter(doubling), SAME.set(REACHED), RIGID);
    }

    static void defineExtraTooth(Kit kit, Doubling doubling) {
        kit.rule("fill again")
                .when(NEW.anywhere(doubling), EMPTY, NONE, E)
                .then(PASSED.enter(doubling), child(doubling), RIGID);
        kit.rule("link through the child")
                .when(PASSED.anywhere(doubling), WAITING.anywhere(doubling.other()), RIGID, E)
                .guard(Tooth.sideBySide(doubling))
                .then(LINKED.enter(doubling), SAME);
    }

    /** A child of the tip of a tooth is on the same edge as its parent. */
    private static Change child(Doubling doubling) {
        return NEW.in(doubling).copy(Tooth.firstTooth(doubling.other()));
    }
}
