package nubot.constructions.square;

import nubot.rules.Field;
import nubot.rules.Role;
import nubot.rules.State;

/** The states of the frame's outer row, which is the synchronization row of the heads, in order. */
enum Border {
    /** Bonded rigidly to its head. */
    PINNED,
    /** Bonded to its right neighbour too. */
    JOINED,
    /** Its bond to its head is flexible. */
    LOOSE,
    /** The same, at the end that the gate has let go of. */
    LOOSE_END,
    /** Has slid and is rigid again, with both neighbours still to part from. */
    LOCKED,
    /** Locked, with only its left neighbour to part from. */
    LOCKED_LEFT,
    /** Locked, with only its right neighbour to part from. */
    LOCKED_RIGHT;

    private static final Field<Border> STEP = Field.of("step", Border.class);
    private static final Role ROLE = Role.of("border", Doubling.FIELD, STEP);

    State in(Doubling doubling) {
        return doubling.state(ROLE, STEP, this);
    }
}
