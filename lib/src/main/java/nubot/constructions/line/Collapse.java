package nubot.constructions.line;

import static nubot.constructions.line.Parts.EAST;
import static nubot.constructions.line.Parts.NEW_BLADE;
import static nubot.constructions.line.Parts.ROOF;
import static nubot.constructions.line.Parts.WALL_HINGE;
import static nubot.constructions.line.Parts.WALL_STOP;
import static nubot.constructions.line.Parts.WALL_TOP;
import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.NW;
import static nubot.rules.Change.SAME;

import nubot.rules.Kit;
import nubot.rules.Role;

/**
 * How every column learns that the last round is over. When the blade finds the wall where a spare would be, the roof's
 * rigid bond to the wall gives way to a flexible one, which lets the roof drop one row and move no other way.
 *
 * <pre>
 *      r r r r r W               . . . . . W
 *     l . . . . W               r r r r r~W
 *    . h b b B W               l h b b b W
 *   f f f f f W               f f f f f W
 * </pre>
 *
 * Hook and posts hold the roof up until it is whole. At no other time does it touch the blade, so the touch is news
 * that reaches all columns at once: the roof is the synchronization row, and moves across its backbone, not along it.
 */
final class Collapse {
    static final Role SPENT_STOP = Role.of("spent-stop");
    static final Role HOLDING_HINGE = Role.of("holding-hinge");
    private static final Role JOINED_STOP = Role.of("joined-stop");
    private static final Role TOLD_HINGE = Role.of("told-hinge");
    private static final Role HINGED_ROOF = Role.of("hinged-roof");

    private Collapse() {}

    static void define(Kit kit) {
        kit.rule("join the wall")
                .when(NEW_BLADE.off(EAST), WALL_STOP, NONE, E)
                .then(SAME.set(EAST), JOINED_STOP, RIGID);
        kit.rule("tell the hinge").when(JOINED_STOP, WALL_HINGE, RIGID, NE).then(SPENT_STOP, TOLD_HINGE);
        kit.rule("hinge the roof").when(TOLD_HINGE, ROOF, NONE, NW).then(HOLDING_HINGE, HINGED_ROOF, FLEXIBLE);
        // The wall's top stays, or the roof could swing east.
        kit.rule("loosen the roof").when(HINGED_ROOF, WALL_TOP, RIGID, E).then(ROOF, SAME, NONE);
    }
}
