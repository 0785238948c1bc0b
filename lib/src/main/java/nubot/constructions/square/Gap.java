package nubot.constructions.square;

import static nubot.constructions.square.Head.WAVE;
import static nubot.constructions.square.Input.ONE;
import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NW;
import static nubot.model.Direction.SE;
import static nubot.model.Direction.W;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.anyOf;
import static nubot.rules.State.EMPTY;

import nubot.rules.Change;
import nubot.rules.Field;
import nubot.rules.Kit;
import nubot.rules.Pattern;
import nubot.rules.Role;
import nubot.rules.State;

/**
 * Opens one gap between two heads, L and R, and puts a new head in it.
 *
 * <pre>
 *   a bracket grows      L and R part      agitation opens it        filled
 *
 *   l---p---b            l---p---b             l---p---b
 *        :   \                :   \               :     \
 *     h---L---R            h---L   R         h---L       R       h---L---n---R
 * </pre>
 *
 * The flexible bond of the pin p lets the right part take two positions and no more: if it moved down, the base b would
 * hit L when the gap is shut, and the lid l would when it is open. Brackets that want the same point take turns, because
 * they grow into empty points only. The gap cannot open until the teeth below have cut every bond across it.
 */
final class Gap {
    /** Which tooth a head holds, counting from 1. */
    enum Parity {
        ODD,
        EVEN,
        /** The first of the two new teeth that a digit 1 puts in the last gap. */
        EXTRA
    }

    private enum Left {
        FREE,
        HELD,
        PARTED
    }

    private enum Right {
        FREE,
        BUILDING,
        BUILT
    }

    private enum NewHead {
        UNLINKED,
        LINKED,
        /** Linked to the corner, which will open its gap again. */
        EXTRA,
        /** Linked to the corner for good. */
        LAST
    }

    private enum Bracket {
        NEW_BASE,
        BASE,
        NEW_PIN,
        FREE_PIN,
        PIN,
        LID,
        SPENT_PIN,
        BARE_PIN
    }

    private static final Field<Parity> PARITY = Field.of("parity", Parity.class);
    private static final Field<Left> LEFT_STEP = Field.of("step", Left.class);
    private static final Field<Right> RIGHT_STEP = Field.of("step", Right.class);
    private static final Field<NewHead> NEW_STEP = Field.of("step", NewHead.class);
    private static final Field<Bracket> PART = Field.of("part", Bracket.class);
    private static final Role LEFT = Role.of("head-left", Doubling.FIELD, LEFT_STEP, PARITY);
    private static final Role RIGHT = Role.of("head-right", Doubling.FIELD, RIGHT_STEP, PARITY);
    private static final Role CORNER = Role.of("corner", Doubling.FIELD, RIGHT_STEP, ONE);
    private static final Role NEW_HEAD = Role.of("head-new", Doubling.FIELD, NEW_STEP);
    private static final Role BRACKET = Role.of("bracket", Doubling.FIELD, PART);

    /** Sets a free right head, or the corner, to work. */
    static final Change BEGIN = SAME.set(RIGHT_STEP, Right.BUILDING);

    private final Doubling doubling;

    private Gap(Doubling doubling) {
        this.doubling = doubling;
    }

    /** A head that is free to be the left side of a gap. */
    static State left(Doubling doubling, Parity parity) {
        return doubling.state(LEFT, PARITY, parity);
    }

    static Pattern anyLeft(Doubling doubling) {
        return new Gap(doubling).leftAt(Left.FREE);
    }

    /** A head that is free to be the right side of a gap. */
    static State right(Doubling doubling, Parity parity) {
        return doubling.state(RIGHT, PARITY, parity);
    }

    /** The corner, free to be the right side of the last gap. With {@link Input#ONE} it is so twice. */
    static State corner(Doubling doubling) {
        return doubling.state(CORNER, RIGHT_STEP, Right.FREE);
    }

    static void define(Kit kit, Doubling doubling) {
        Gap gap = new Gap(doubling);
        gap.open(kit);
        gap.fill(kit);
        gap.removeBracket(kit);
    }

    private void open(Kit kit) {
        kit.rule("grow the base")
                .when(rightAt(Right.BUILDING), EMPTY, NONE, NW)
                .then(SAME.set(RIGHT_STEP, Right.BUILT), bracket(Bracket.NEW_BASE), RIGID);
        kit.rule("grow the pin")
                .when(bracket(Bracket.NEW_BASE), EMPTY, NONE, W)
                .then(bracket(Bracket.BASE), bracket(Bracket.NEW_PIN), RIGID);
        kit.rule("grow the lid")
                .when(bracket(Bracket.NEW_PIN), EMPTY, NONE, W)
                .then(bracket(Bracket.FREE_PIN), bracket(Bracket.LID), RIGID);
        kit.rule("hold")
                .when(bracket(Bracket.FREE_PIN), leftAt(Left.FREE), NONE, SE)
                .then(bracket(Bracket.PIN), SAME.set(LEFT_STEP, Left.HELD), FLEXIBLE);
        kit.rule("part")
                .when(leftAt(Left.HELD), rightAt(Right.BUILT), RIGID, E)
                .then(SAME.set(LEFT_STEP, Left.PARTED), SAME, NONE);
    }

    private void fill(Kit kit) {
        kit.rule("fill")
                .when(leftAt(Left.PARTED), EMPTY, NONE, E)
                .then((left, empty) -> afterLeft(left.get(PARITY)), newHead(NewHead.UNLINKED), RIGID);
        kit.rule("link")
                .when(newHead(NewHead.UNLINKED), rightAt(Right.BUILT).and(RIGHT), NONE, E)
                .then(newHead(NewHead.LINKED), (right, head) -> afterRight(right.get(PARITY)), RIGID);
        kit.rule("link and open again")
                .when(newHead(NewHead.UNLINKED), rightAt(Right.BUILT).on(ONE), NONE, E)
                .then(newHead(NewHead.EXTRA), corner(doubling), RIGID);
        kit.rule("link the last head")
                .when(newHead(NewHead.UNLINKED), rightAt(Right.BUILT).off(ONE), NONE, E)
                .then(newHead(NewHead.LAST), Rounds.IDLE_CORNER, RIGID);
    }

    private void removeBracket(Kit kit) {
        Pattern linked = anyOf(newHead(NewHead.LINKED), newHead(NewHead.EXTRA), newHead(NewHead.LAST));
        kit.rule("dismiss the bracket")
                .when(linked, bracket(Bracket.PIN), NONE, NW)
                .then((head, pin) -> afterLinking(head.get(NEW_STEP)), bracket(Bracket.SPENT_PIN));
        kit.rule("remove the lid")
                .when(bracket(Bracket.SPENT_PIN), bracket(Bracket.LID), RIGID, W)
                .then(bracket(Bracket.BARE_PIN), EMPTY);
        kit.rule("remove the rest")
                .when(bracket(Bracket.BARE_PIN), bracket(Bracket.BASE), RIGID, E)
                .then(EMPTY, EMPTY);
    }

    private State afterLeft(Parity parity) {
        return switch (parity) {
            case ODD -> right(doubling, Parity.ODD);
            case EVEN -> done(2);
            case EXTRA -> done(3);
        };
    }

    private State afterRight(Parity parity) {
        return parity == Parity.ODD ? done(1) : left(doubling, Parity.EVEN);
    }

    private State afterLinking(NewHead step) {
        return switch (step) {
            case EXTRA -> left(doubling, Parity.EXTRA);
            case LAST -> Head.CLEAR.in(doubling).with(WAVE, 3);
            default -> done(3);
        };
    }

    /** A head that has served both its gaps, with its wave in the next round. */
    private State done(int wave) {
        return Head.DONE.in(doubling).with(WAVE, wave);
    }

    private Pattern leftAt(Left step) {
        return LEFT.where(Doubling.FIELD, doubling).where(LEFT_STEP, step);
    }

    private Pattern rightAt(Right step) {
        return anyOf(RIGHT, CORNER).where(Doubling.FIELD, doubling).where(RIGHT_STEP, step);
    }

    private State newHead(NewHead step) {
        return doubling.state(NEW_HEAD, NEW_STEP, step);
    }

    private State bracket(Bracket part) {
        return doubling.state(BRACKET, PART, part);
    }
}
