package nubot.constructions.square;

import static nubot.constructions.square.Doubling.X;
import static nubot.constructions.square.Doubling.Y;
import static nubot.constructions.square.Input.BORROW;
import static nubot.constructions.square.Input.CARRY;
import static nubot.constructions.square.Input.DIGIT;
import static nubot.constructions.square.Input.HOLE;
import static nubot.constructions.square.Input.ONE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.SW;
import static nubot.model.Direction.W;
import static nubot.rules.Change.SAME;
import static nubot.rules.State.EMPTY;

import nubot.rules.Field;
import nubot.rules.Kit;
import nubot.rules.Role;
import nubot.rules.State;

/**
 * Turns the leading 1 of n - 2 into a comb of one monomer, in its frame.
 *
 * <pre>
 *                          G---R---0---1     R  reader     G  gate
 *                         /   /
 *   C---0---1        h---C   G               C  corner     h  head
 *                   /   /
 *                  t   h                     t  tooth
 * </pre>
 *
 * {@link Closing} then adds the two missing border monomers, which makes the 3 by 3 square. If n - 2 is 0, only the
 * four monomers of the corner are built.
 */
final class Founding {
    /** Each step is named after the monomer that it adds. */
    private enum Next {
        TOP_GATE,
        SIDE_GATE,
        CORNER,
        SIDE_HEAD,
        TOP_HEAD,
        TOOTH
    }

    private static final Field<Next> NEXT = Field.of("next", Next.class);
    private static final Role FOUNDER = Role.of("founder", NEXT, ONE);

    /** The subtraction can leave one leading zero. */
    private static final Role LEADING_ZERO = Role.of("leading-zero");

    private static final State FIRST_TOOTH =
            Tooth.WAITING.in(X).with(Tooth.LEFT_EDGE).with(Tooth.BOTTOM_EDGE);

    private Founding() {}

    static void define(Kit kit) {
        kit.rule("find the left end")
                .when(CARRY.off(BORROW), EMPTY, NONE, W)
                .then((carry, empty) -> carry.has(ONE) ? founder(Next.TOP_GATE).with(ONE) : LEADING_ZERO.state(), SAME);
        kit.rule("skip a zero").when(LEADING_ZERO, DIGIT, RIGID, E).then(FOUNDER.copy(ONE), HOLE);

        kit.rule("grow the top gate")
                .when(FOUNDER.where(NEXT, Next.TOP_GATE), EMPTY, NONE, W)
                .then(founder(Next.SIDE_GATE), founder(Next.CORNER).copy(ONE), RIGID);
        kit.rule("grow the side gate")
                .when(founder(Next.SIDE_GATE), EMPTY, NONE, SW)
                .then(Rounds.READING, Rounds.idleGate(Y), RIGID);
        kit.rule("grow the corner")
                .when(FOUNDER.where(NEXT, Next.CORNER), EMPTY, NONE, SW)
                .then(
                        Rounds.idleGate(X),
                        (empty, gate) -> gate.has(ONE) ? founder(Next.SIDE_HEAD) : Rounds.IDLE_CORNER,
                        RIGID);
        // The side head comes first, or the tooth would take its place for an open gap.
        kit.rule("grow the side head")
                .when(founder(Next.SIDE_HEAD), EMPTY, NONE, SW)
                .then(founder(Next.TOP_HEAD), Head.CLEAR.in(Y), RIGID);
        kit.rule("grow the top head")
                .when(founder(Next.TOP_HEAD), EMPTY, NONE, W)
                .then(Rounds.IDLE_CORNER, founder(Next.TOOTH), RIGID);
        kit.rule("grow the tooth")
                .when(founder(Next.TOOTH), EMPTY, NONE, SW)
                .then(Head.CLEAR.in(X), FIRST_TOOTH, RIGID);

        // Later heads start when they take hold of their teeth. This one holds its tooth already.
        kit.rule("start the first head")
                .when(Head.AWAKE.in(X), FIRST_TOOTH, RIGID, SW)
                .then(Waves::start, SAME);
    }

    private static State founder(Next next) {
        return FOUNDER.state().with(NEXT, next);
    }
}
