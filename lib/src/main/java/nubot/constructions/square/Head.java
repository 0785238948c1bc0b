package nubot.constructions.square;

import nubot.rules.Change;
import nubot.rules.Field;
import nubot.rules.Pattern;
import nubot.rules.Role;
import nubot.rules.State;

/**
 * The states of a head, the monomer of the frame that a tooth hangs from, in order from the end of one doubling to the
 * start of the next. In between it has the states of {@link Gap}.
 */
enum Head {
    /** The gaps on both its sides are filled. */
    DONE,
    /** So is the next gap to the right. */
    NEARLY_CLEAR,
    /** So is the one after that: no bracket will reach over this head again. */
    CLEAR,
    /** Has its border monomer, on a rigid bond. */
    CAPPED,
    /** Has its border monomer on a flexible bond, and waits for it to slide. */
    RESTING,
    /** Has had the signal to start. */
    AWAKE,
    /** Holds its tooth, and waits for the first wave to pass. */
    PAUSED;

    /** When this head's tooth is doubled; see {@link Waves}. */
    static final Field<Integer> WAVE = Field.range("wave", 1, 3);

    private static final Field<Head> STEP = Field.of("step", Head.class);
    private static final Role ROLE = Role.of("head", Doubling.FIELD, STEP, WAVE);

    /** The state of a head in the first wave. */
    State in(Doubling doubling) {
        return doubling.state(ROLE, STEP, this);
    }

    Pattern anyWave(Doubling doubling) {
        return ROLE.where(Doubling.FIELD, doubling).where(STEP, this);
    }

    /** At this step, or a later one up to RESTING. */
    Pattern orLater(Doubling doubling) {
        return ROLE.where(Doubling.FIELD, doubling)
                .where(head ->
                        head.get(STEP).compareTo(this) >= 0 && head.get(STEP).compareTo(RESTING) <= 0);
    }

    /** Takes a head to this step. */
    Change enter() {
        return Change.SAME.set(STEP, this);
    }
}
