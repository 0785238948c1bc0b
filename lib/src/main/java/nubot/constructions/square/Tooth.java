package nubot.constructions.square;

import java.util.function.BiPredicate;
import nubot.rules.Change;
import nubot.rules.Field;
import nubot.rules.Pattern;
import nubot.rules.Role;
import nubot.rules.State;

/**
 * The states of a monomer inside the frame. In one doubling an old monomer goes WAITING, GROWN, LOOSE and its child goes
 * NEW, LINKED; then both are WAITING in the other doubling. None knows the digit, and of its place each knows only
 * whether it is on one of the two edges that have no frame.
 */
enum Tooth {
    /** Part of a tooth, with no bond to its right. An empty point there is an open gap. */
    WAITING,
    /** Has put its child in the gap. */
    GROWN,
    /** Is linked on both sides, and may cut the bond above it. */
    LOOSE,
    /** A child, bonded only to its parent. */
    NEW,
    /** A child in a gap that opened twice, and now a parent itself. */
    PASSED,
    /** A child that is bonded across the gap. */
    LINKED;

    /** In the first column, which has no gap on its left. */
    static final Field<Boolean> LEFT_EDGE = Field.flag("left");

    /** In the first row, which has no gap below it. */
    static final Field<Boolean> BOTTOM_EDGE = Field.flag("bottom");

    /** The child in the gap on its left has linked to it. */
    static final Field<Boolean> REACHED = Field.flag("reached");

    private static final Field<Tooth> STEP = Field.of("step", Tooth.class);
    private static final Role ROLE = Role.of("tooth", Doubling.FIELD, STEP, LEFT_EDGE, BOTTOM_EDGE, REACHED);

    /** The edge that is the first tooth in this doubling. */
    static Field<Boolean> firstTooth(Doubling doubling) {
        return doubling == Doubling.X ? LEFT_EDGE : BOTTOM_EDGE;
    }

    /** Whether the second monomer can be the first one's right neighbour. It only keeps the rule count down. */
    static BiPredicate<State, State> sideBySide(Doubling doubling) {
        Field<Boolean> tips = firstTooth(doubling.other());
        return (left, right) -> left.has(tips) == right.has(tips) && !right.has(firstTooth(doubling));
    }

    /** The state with no flag on. */
    State in(Doubling doubling) {
        return doubling.state(ROLE, STEP, this);
    }

    Pattern anywhere(Doubling doubling) {
        return ROLE.where(Doubling.FIELD, doubling).where(STEP, this);
    }

    /** Takes a monomer to this step of a doubling, with its flags. */
    Change enter(Doubling doubling) {
        return Change.SAME.set(Doubling.FIELD, doubling).set(STEP, this);
    }
}
