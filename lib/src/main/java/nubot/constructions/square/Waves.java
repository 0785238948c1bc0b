package nubot.constructions.square;

import static nubot.constructions.square.Head.WAVE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.SW;
import static nubot.model.Direction.W;
import static nubot.rules.Change.SAME;
import static nubot.rules.State.EMPTY;

import nubot.constructions.square.Gap.Parity;
import nubot.rules.Kit;
import nubot.rules.Pattern;
import nubot.rules.State;

/**
 * The order in which the gaps open: the paper's two half-doublings. The first doubles the odd teeth, and the second the
 * even ones. A bracket is three monomers long, so the first takes two waves, each of every fourth tooth.
 *
 * <pre>
 *   the heads, by wave      1---3---2---3---C
 *   wave 1                  1---n---3---2---3---C
 *   wave 2                  1---n---3---2---n---3---C               the first half-doubling is done
 *   wave 3                  1---n---3---n---2---n---3---n---C       the second is done
 *   the next round's waves  1---3---2---3---1---3---2---3---C
 * </pre>
 *
 * Each head serves two gaps, one after the other: an odd head its right gap first, and an even head its left. A gap
 * starts when both its heads are free for it, so it waits only for its neighbours, and no synchronization row is needed
 * between the half-doublings. The extra tooth for a digit 1 also counts as even, which lengthens the wait at the right
 * end by a few gaps at most.
 */
final class Waves {
    private Waves() {}

    /** What an awake head becomes once it holds its tooth. */
    static State start(State head, State tooth) {
        Doubling doubling = head.get(Doubling.FIELD);
        return switch (head.get(WAVE)) {
            case 1 -> Gap.left(doubling, Parity.ODD);
            case 2 -> Head.PAUSED.enter().apply(head, tooth);
            default -> Gap.right(doubling, Parity.EVEN);
        };
    }

    static void define(Kit kit, Doubling doubling) {
        // This is also the link across the other doubling's last gap, which can open no further now.
        kit.rule("take the tooth")
                .when(Head.AWAKE.anyWave(doubling), Tooth.NEW.anywhere(doubling.other()), NONE, SW)
                .then(Waves::start, Tooth.LINKED.enter(doubling.other()), RIGID);
        defineFirstHalf(kit, doubling);

        begin(kit, "begin the second half", doubling, Gap.right(doubling, Parity.ODD));
        begin(
                kit,
                "begin the last gap",
                doubling,
                Gap.corner(doubling).or(Gap.corner(doubling).with(Input.ONE)));
        // The left of any other head is empty only while its bracket stands.
        kit.rule("find the first head")
                .when(Gap.right(doubling, Parity.ODD), EMPTY, NONE, W)
                .then(Head.DONE.in(doubling), SAME);
    }

    static void defineFirstHalf(Kit kit, Doubling doubling) {
        begin(kit, "begin the first half", doubling, Gap.right(doubling, Parity.EVEN));
        kit.rule("see the first wave pass")
                .when(Head.PAUSED.anyWave(doubling), Gap.left(doubling, Parity.EVEN), RIGID, W)
                .then(Gap.left(doubling, Parity.ODD), SAME);
    }

    private static void begin(Kit kit, String name, Doubling doubling, Pattern right) {
        kit.rule(name).when(right, Gap.anyLeft(doubling), RIGID, W).then(Gap.BEGIN, SAME);
    }
}
