package nubot.constructions.line;

import static nubot.constructions.line.Parts.BARED;
import static nubot.constructions.line.Parts.BLADE;
import static nubot.constructions.line.Parts.FLOOR;
import static nubot.constructions.line.Parts.HILT;
import static nubot.constructions.line.Parts.HOOK;
import static nubot.constructions.line.Parts.LIP;
import static nubot.constructions.line.Parts.NEW_BLADE;
import static nubot.constructions.line.Parts.NEW_FLOOR;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.model.Direction.SW;
import static nubot.rules.Change.SAME;
import static nubot.rules.State.EMPTY;

import nubot.rules.Kit;
import nubot.rules.Role;

/**
 * The paper's ratchet (Lemma "line-doubling"): agitation slides the sword out, and blocking monomers keep it from
 * sliding back, until the lip catches the hook. It takes O(m^(1/3) log m) time for a sword of length m.
 *
 * <pre>
 *      r r r r r W                       r r r r r W
 *     l . . . k W                       l k . . . W
 *    . h b b p W                   h b b p B B B W
 *   f f f f f W                   F F f f f f f W
 * </pre>
 *
 * No bond joins sword and scabbard. The floor under the point and the roof over the hook leave it only this one axis.
 * The two tests for an empty point are meant to race with agitation: they are the ratchet.
 */
final class Drawing {
    static final Role CAUGHT_LIP = Role.of("caught-lip");
    static final Role CAUGHT_HOOK = Role.of("caught-hook");

    private Drawing() {}

    static void define(Kit kit) {
        kit.rule("block outside").when(BLADE, EMPTY, NONE, SW).then(BARED, NEW_FLOOR.copy(HILT), RIGID);
        kit.rule("block inside").when(FLOOR, EMPTY, NONE, NE).then(SAME, NEW_BLADE, RIGID);
        kit.rule("catch the hook").when(LIP, HOOK, NONE, E).then(CAUGHT_LIP, CAUGHT_HOOK, RIGID);
    }
}
