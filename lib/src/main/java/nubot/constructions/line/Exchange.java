package nubot.constructions.line;

import static nubot.constructions.line.Drawing.CAUGHT_HOOK;
import static nubot.constructions.line.Drawing.CAUGHT_LIP;
import static nubot.constructions.line.Parts.BLADE;
import static nubot.constructions.line.Parts.EAST;
import static nubot.constructions.line.Parts.FLOOR;
import static nubot.constructions.line.Parts.FLOOR_END;
import static nubot.constructions.line.Parts.HILT;
import static nubot.constructions.line.Parts.LIP;
import static nubot.constructions.line.Parts.NEW_BLADE;
import static nubot.constructions.line.Parts.NEW_FLOOR;
import static nubot.constructions.line.Parts.NEW_ROOF;
import static nubot.constructions.line.Parts.POINT;
import static nubot.constructions.line.Parts.POST;
import static nubot.constructions.line.Parts.ROOF_END;
import static nubot.constructions.line.Parts.WEST;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.SE;
import static nubot.model.Direction.SW;
import static nubot.rules.Change.SAME;
import static nubot.rules.State.EMPTY;

import nubot.rules.Kit;
import nubot.rules.Role;

/**
 * A round's last phase: the old point and mouth turn into open ends of the new rows, and {@link Growing} closes the
 * three seams. That hands the new floor and roof to the scabbard, and the new blade to the sword.
 *
 * <pre>
 *      r r r R r r r r r r W              r r r R R r r r r r W              r r r r r r r r r r W
 *     l . . i l k . . . . W              l . . i i . . . . . W              l . . . . . . . . . W
 *    . h b b b p B b b B W              . h b b b B B b b B W              . h b b b b b b b B W
 *   f f f F f f f f f f W              f f f F F f f f f f W              f f f f f f f f f f W
 * </pre>
 *
 * The hook goes only when both point and lip are pinned, and the lip goes last. So while a seam is open, some bond
 * holds the sword to the scabbard.
 */
final class Exchange {
    private static final Role CAUGHT_POINT = Role.of("caught-point");
    private static final Role PINNED_POINT = Role.of("pinned-point");
    private static final Role SPENT_HOOK = Role.of("spent-hook");
    private static final Role PINNED_LIP = Role.of("pinned-lip");
    private static final Role UNHOOKED_LIP = Role.of("unhooked-lip");
    private static final Role SPENT_LIP = Role.of("spent-lip", HILT);
    private static final Role KEPT_LIP = Role.of("kept-lip");
    private static final Role CAUGHT_BLADE = Role.of("caught-blade", HILT);

    private Exchange() {}

    static void define(Kit kit) {
        kit.rule("tell the point").when(CAUGHT_HOOK, POINT, RIGID, SW, SE).then(SAME, CAUGHT_POINT);
        kit.rule("pin the point").when(CAUGHT_POINT, FLOOR, NONE, SW).then(PINNED_POINT, SAME, RIGID);
        kit.rule("open the blade")
                .when(CAUGHT_HOOK, PINNED_POINT, RIGID, SW, SE)
                .then(SPENT_HOOK, NEW_BLADE.set(WEST));

        kit.rule("pin the lip").when(CAUGHT_LIP, BLADE, NONE, SW).then(PINNED_LIP, CAUGHT_BLADE, RIGID);
        kit.rule("open the floor")
                .when(CAUGHT_BLADE, FLOOR_END, NONE, SW)
                .then(BLADE, NEW_FLOOR.set(EAST).copy(HILT), RIGID);

        kit.rule("remove the hook").when(PINNED_LIP, SPENT_HOOK, RIGID, E).then(UNHOOKED_LIP, EMPTY);
        kit.rule("see the floor open").when(UNHOOKED_LIP, BLADE, RIGID, SW).then(SPENT_LIP.copy(HILT), SAME);
        kit.rule("open the roof").when(SPENT_LIP, ROOF_END, RIGID, NE).then(POST, NEW_ROOF.set(EAST));

        // From length 1 to 2 the sword is drawn no steps at all, and the mouth stays where it is.
        kit.rule("see no blade").when(CAUGHT_LIP, EMPTY, NONE, SW).then(KEPT_LIP, EMPTY);
        kit.rule("keep the mouth").when(KEPT_LIP, SPENT_HOOK, RIGID, E).then(LIP, EMPTY);
    }
}
