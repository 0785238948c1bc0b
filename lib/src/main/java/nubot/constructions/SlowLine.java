package nubot.constructions;

import static nubot.model.States.EMPTY;

import java.util.ArrayList;
import java.util.List;
import nubot.model.Bond;
import nubot.model.Direction;
import nubot.model.Grid;
import nubot.model.NubotSystem;
import nubot.model.Rule;

/**
 * The paper's slow line: n monomers in mean time n - 1, with n states.
 *
 * <pre>
 * 3   becomes   0---0---0---0
 * </pre>
 *
 * The seed is in state n - 1, as the paper's state n has no rule.
 */
final class SlowLine {
    private SlowLine() {}

    static NubotSystem system(int n) {
        List<Rule> rules = new ArrayList<>();
        for (int i = 1; i < n; i++) {
            rules.add(Rule.when(Integer.toString(i), EMPTY, Bond.NONE, Direction.E)
                    .becomes("0", Integer.toString(i - 1), Bond.RIGID)
                    .withName("grow"));
        }
        return NubotSystem.of(Grid.point(Integer.toString(n - 1)), rules);
    }
}
