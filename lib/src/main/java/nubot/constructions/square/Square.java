package nubot.constructions.square;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import nubot.constructions.BinarySeed;
import nubot.model.Configuration;
import nubot.model.NubotSystem;
import nubot.model.Rule;
import nubot.rules.Kit;

/**
 * The paper's Theorem 1: an n by n square in O(log² n) expected time and n² space, by agitation alone and with one rule
 * set for every n. It takes about five rule steps for each monomer of the square.
 *
 * <pre>
 *           o---o---o---G---R---d---d      o  border, which is a synchronization row
 *          :   :   :   /   /
 *         h---h---h---C   G                h  heads      C  corner    G  gates
 *        /   /   /   /   /
 *       t   t   t   h~~~o                  t  teeth      R  reader    d  digits to come
 *      /   /   /   /   /
 *     t   t   t   h~~~o
 *    /   /   /   /   /
 *   t   t   t   h~~~o
 * </pre>
 *
 * A comb of k by k hangs in a frame that is two monomers thick and covers its top and right. {@link Input} subtracts 2
 * from n, and {@link Founding} builds k = 1. For each further digit d, {@link Rounds} takes the width and then the height
 * to 2k + d, each by {@link Release}, {@link Waves} of {@link Gap}s, {@link Filling}, {@link Turning} and {@link Closing}.
 * These phases overlap wherever their rules allow.
 */
public final class Square {
    private static final List<Rule> RULES = kit().rules(BinarySeed.sample());

    private Square() {}

    /** The digits of n, with the rules that build a square of that side from them. */
    public static NubotSystem system(int n) {
        return NubotSystem.of(BinarySeed.of(n), RULES).withName("square");
    }

    /** Whether a configuration is exactly the parallelogram of n by n points along x and y, connected by rigid bonds. */
    public static boolean isSquare(Configuration configuration, int n) {
        if (n < 1 || configuration.size() != (long) n * n) {
            return false;
        }
        IntSummaryStatistics xs =
                IntStream.range(0, n * n).map(configuration::x).summaryStatistics();
        IntSummaryStatistics ys =
                IntStream.range(0, n * n).map(configuration::y).summaryStatistics();
        return xs.getMax() - xs.getMin() == n - 1 && ys.getMax() - ys.getMin() == n - 1 && configuration.isRigid();
    }

    static Kit kit() {
        Kit kit = Kit.create();
        Input.define(kit.scope("input"));
        Founding.define(kit.scope("founding"));
        Rounds.defineReading(kit.scope("rounds"));
        for (Doubling doubling : Doubling.values()) {
            Kit view = doubling.view(kit);
            Rounds.define(view.scope("rounds"), doubling);
            Release.define(view.scope("release"), doubling);
            Waves.define(view.scope("waves"), doubling);
            Gap.define(view.scope("gap"), doubling);
            Filling.define(view.scope("filling"), doubling);
            Filling.defineExtraTooth(view.scope("filling"), doubling);
            Turning.define(view.scope("turning"), doubling);
            Closing.define(view.scope("closing"), doubling);
        }
        return kit;
    }
}
