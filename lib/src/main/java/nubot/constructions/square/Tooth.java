package nubot.constructions.square;

import nubot.rules.Field;
import nubot.rules.Role;
import nubot.rules.State;

/**
 * The states of a monomer inside the frame. In one doubling an old monomer goes WAITING, GROWN, LOOSE and its child goes
 * NEW, LINKED; then both are WAITING in the other doubling. None knows where it is, or which digit is being read.
 */
enum Tooth {
    /** Part of a tooth, with no bond to its right. An empty point there is an open gap. */
    WAITING,
    /** Has put its child in the gap. */
    GROWN,
    /** May cut the bond above it, which has a way round through its child. */
    LOOSE,
    /** A child, bonded only to its parent. */
    NEW,
    /** A child in a gap that opened twice, and now a parent itself. */
    PASSED,
    /** A child that is bonded across the gap. */
    LINKED;

    private static final Field<Tooth> STEP = Field.of("step", Tooth.class);
    private static final Role ROLE = Role.of("tooth", Doubling.FIELD, STEP);

    State in(Doubling doubling) {
        return doubling.state(ROLE, STEP, this);
    }
}
