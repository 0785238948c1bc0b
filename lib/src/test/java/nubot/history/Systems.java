package nubot.history;

import java.util.ArrayList;
import java.util.List;
import nubot.engine.Limits;
import nubot.model.Bond;
import nubot.model.Grid;
import nubot.model.NubotSystem;
import nubot.model.Rule;

/** Systems for the tests of this package. */
final class Systems {
    private Systems() {}

    /** A floppy chain that never rests, with every kind of step: state, bond, growth, loss, movement and agitation. */
    static NubotSystem restless() {
        List<Rule> rules = new ArrayList<>();
        for (String rule : List.of(
                "a a flexible E -> b a rigid E",
                "b a rigid E -> a a flexible NE",
                "b a rigid E -> a a flexible E",
                "tip empty null E -> grown bud rigid E",
                "grown bud rigid E -> tip empty null E")) {
            rules.addAll(Rule.parse(rule).inAllDirections());
        }
        return NubotSystem.of(Grid.line(List.of("a", "a", "a", "tip"), Bond.FLEXIBLE), rules)
                .withName("restless");
    }

    static NubotSystem countdown(int length) {
        NubotSystem system = NubotSystem.of(Grid.point(Integer.toString(length - 1)));
        for (int i = 1; i < length; i++) {
            system = system.plusRule(i + " empty null E -> 0 " + (i - 1) + " rigid E");
        }
        return system;
    }

    /** Cheap steps for tests that need very many. */
    static NubotSystem blinker() {
        return NubotSystem.of(Grid.line(3, "a"))
                .plusRule("a a rigid E -> a b rigid E")
                .plusRule("a b rigid E -> a a rigid E")
                .withoutAgitation();
    }

    static Limits steps(long count) {
        return Limits.defaults().maxEvents(count);
    }
}
