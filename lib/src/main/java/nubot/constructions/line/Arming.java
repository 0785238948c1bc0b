package nubot.constructions.line;

import static nubot.constructions.line.Parts.DIGIT;
import static nubot.constructions.line.Parts.EAST;
import static nubot.constructions.line.Parts.FLOOR;
import static nubot.constructions.line.Parts.HOOK;
import static nubot.constructions.line.Parts.NEW_BLADE;
import static nubot.constructions.line.Parts.POINT;
import static nubot.constructions.line.Parts.SPARE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.NW;
import static nubot.model.Direction.SW;
import static nubot.rules.Change.SAME;
import static nubot.rules.State.EMPTY;

import nubot.rules.Kit;
import nubot.rules.Role;

/**
 * A round's first phase: the blade takes the next spare as its point, and the point grows a hook.
 *
 * <pre>
 *      r r r r r r W             r r r r r r W           r r r r r r W
 *     l . . . . . W             l . . . k . W           l . . k . . W
 *    . h b B d 1 W             . h b b p 1 W           . h b b p 1 W
 *   f f f f f f W             f f f f f f W           f f f f f f W
 *                                  d = 1                   d = 0
 * </pre>
 *
 * This is all that a digit does. For a 0 the hook leans west, and so meets the lip one step sooner: a blade of length k
 * becomes a sword of k + 1, is drawn k - 1 + d steps, and leaves a blade of 2k + d.
 */
final class Arming {
    private static final Role JOINED_SPARE = Role.of("joined-spare", DIGIT);
    private static final Role HOOKED_SPARE = Role.of("hooked-spare");

    private Arming() {}

    static void define(Kit kit) {
        kit.rule("join the spare").when(NEW_BLADE.off(EAST), SPARE, NONE, E).then(SAME.set(EAST), JOINED_SPARE, RIGID);
        kit.rule("hook for a 1")
                .when(JOINED_SPARE.where(DIGIT, 1), EMPTY, NONE, NE)
                .then(HOOKED_SPARE, HOOK, RIGID);
        kit.rule("hook for a 0")
                .when(JOINED_SPARE.where(DIGIT, 0), EMPTY, NONE, NW)
                .then(HOOKED_SPARE, HOOK, RIGID);
        kit.rule("free the point").when(HOOKED_SPARE, FLOOR, RIGID, SW).then(POINT, SAME, NONE);
    }
}
