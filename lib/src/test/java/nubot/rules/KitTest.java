package nubot.rules;

import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.NONE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;
import static nubot.rules.Change.SAME;
import static nubot.rules.Pattern.ANY;
import static nubot.rules.State.EMPTY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nubot.model.Axis;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class KitTest {
    private enum Side {
        LEFT,
        FAR_RIGHT
    }

    private static final Field<Boolean> TOP = Field.flag("top");
    private static final Field<Side> SIDE = Field.of("side", Side.class);
    private static final Field<Integer> K = Field.range("k", 0, 2);
    private static final Role TIP = Role.of("tip", TOP, K);
    private static final Role A = Role.of("a");
    private static final Role B = Role.of("b");

    private final Kit kit = Kit.create();

    private List<String> rules(Configuration seed) {
        return kit.rules(seed).stream().map(Rule::toString).toList();
    }

    private static void assertRefused(String reason, Executable action) {
        String message = assertThrows(NubotException.class, action).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void namesReadWell() {
        State tooth = Role.of("tooth", TOP, SIDE, K).state();
        assertEquals("tooth:left+k=0", tooth.name());
        assertEquals(
                "tooth:top+far-right+k=2",
                tooth.with(TOP).with(SIDE, Side.FAR_RIGHT).with(K, 2).name());
        assertEquals("plain", Role.of("plain", TOP).state().name());
    }

    @Test
    void namesAreDistinctAndParseBackEvenWhenFieldsShareWords() {
        Field<Side> other = Field.of("other", Side.class);
        Field<Boolean> left = Field.flag("left");
        Role role = Role.of("r", SIDE, other, left);
        Set<String> names = new HashSet<>();
        for (int bits = 0; bits < 8; bits++) {
            State state = role.state()
                    .with(SIDE, Side.values()[bits & 1])
                    .with(other, Side.values()[bits >> 1 & 1])
                    .with(left, bits >= 4);
            assertTrue(names.add(state.name()));
            assertEquals(Optional.of(state), role.parse(state.name()));
        }
        assertEquals(Optional.empty(), role.parse("r:nonsense"));
    }

    @Test
    void aChangeOfRoleKeepsSharedFields() {
        assertEquals(
                "next:left+k=2",
                TIP.state().with(TOP).with(K, 2).as(Role.of("next", SIDE, K)).name());
    }

    @Test
    void schemasExpandOverReachableStatesAndRememberTheirSource() {
        kit.rule("grow")
                .when(TIP.where(s -> s.get(K) > 0), EMPTY, NONE, E)
                .then(A, TIP.copy(K).add(K, -1), RIGID);
        Configuration seed = Grid.point("tip:k=2");
        assertEquals(
                List.of("tip:k=2 empty null E -> a tip:k=1 rigid E", "tip:k=1 empty null E -> a tip:k=0 rigid E"),
                rules(seed));
        Rule first = kit.rules(seed).get(0);
        assertEquals("grow", first.name());
        assertTrue(first.source().matches("KitTest.java:\\d+"), first.source());
    }

    @Test
    void guardsWildcardsRatesAndInstancesThatChangeNothing() {
        kit.rule("mark")
                .when(A, ANY, Set.of(RIGID, FLEXIBLE), E)
                .guard((a, b) -> b.role().has(TOP))
                .then(SAME, SAME.set(TOP))
                .rate(3);
        Configuration seed = Grid.line(List.of("a", "tip:k=1", "a", "b"));
        kit.role("tip", TOP, K);
        assertEquals(List.of("a tip:k=1 rigid E -> a tip:top+k=1 rigid E"), rules(seed));
        assertEquals(3, kit.rules(seed).get(0).rate());
    }

    @Test
    void noDirectionMeansAllAndDeletionDropsTheBond() {
        kit.rule("eat").when(A, B, FLEXIBLE).then(SAME, EMPTY);
        List<String> rules = rules(Grid.line(List.of("a", "b"), FLEXIBLE));
        assertEquals(6, rules.size());
        assertTrue(rules.contains("a b flexible SW -> a empty null SW"));
    }

    @Test
    void costDoesNotFollowTheProductOfTheFields() {
        List<Field<Boolean>> flags =
                IntStream.range(0, 60).mapToObj(i -> Field.flag("f" + i)).toList();
        Role wide = Role.of("wide", flags.toArray(Field<?>[]::new));
        kit.rule("last").when(wide, EMPTY, NONE, E).then(SAME.set(flags.get(59)), SAME);
        assertEquals(List.of("wide empty null E -> wide:f59 empty null E"), rules(Grid.point("wide")));
    }

    @Test
    void gadgetsTurnMirrorAndNestWithoutClashes() {
        Gadget arm = inner -> {
            Role hand = inner.role("hand");
            inner.rule("reach").when(A, EMPTY, NONE, NE).then(SAME, hand, RIGID);
            inner.rule("wave").when(A, hand, RIGID, NE).then(B, SAME).turn(1);
        };
        kit.use("one", arm.rotate(1));
        kit.use("two", ((Gadget) inner -> inner.use("in", arm.reflect(Axis.X))).rotate(1));
        assertEquals(
                List.of(
                        "a empty null NW -> a one.hand rigid NW",
                        "a one.hand rigid NW -> b one.hand rigid W",
                        "a empty null E -> a two.in.hand rigid E",
                        "a two.in.hand rigid E -> b two.in.hand rigid SE"),
                rules(Grid.point("a")));
        assertRefused("two gadgets are called 'one'", () -> kit.use("one", arm));
    }

    @Test
    void rulesFromStatesAllowsAnyBondBetweenThem() {
        kit.rule("join").when(A, A, RIGID, NE).then(B, B);
        assertEquals(List.of(), rules(Grid.line(2, "a")));
        assertEquals(1, kit.rulesFrom(List.of(A.state())).size());
    }

    @Test
    void mistakesAreRefusedWithTheirPlace() {
        assertRefused("has no field 'side'", () -> TIP.where(SIDE, Side.LEFT));
        assertRefused("cannot be 7", () -> SAME.set(K, 7));
        assertRefused("cannot name a role", () -> Role.of("a:b"));
        assertRefused("cannot be a monomer's state", () -> Role.of("empty"));
        assertRefused("nothing bonds to an empty", () -> Kit.create().rule("x").when(A, EMPTY, RIGID, E));
        kit.rule("count").when(TIP, EMPTY, NONE, E).then(SAME.add(K, 1), SAME);
        assertRefused(
                "rule 'count': for the pair 'tip:k=2 empty', field 'k' cannot be 3",
                () -> rules(Grid.point("tip:k=0")));
        assertRefused("KitTest.java:", () -> rules(Grid.point("tip:k=0")));
        assertRefused("is not a state of role tip(top, k)", () -> rules(Grid.point("tip")));
        assertRefused("two different roles are called 'tip'", () -> kit.role("tip"));
    }

    @Test
    void lintNamesDeadRolesDeadSchemasAndRaces() {
        kit.role("spare");
        kit.rule("dead").when(A, A, FLEXIBLE, E).then(B, B);
        kit.rule("left").when(A, A, RIGID, E).then(B, SAME);
        kit.rotate(3).rule("mirror").when(A, A, RIGID, E).then(B, SAME);
        List<String> found = new ArrayList<>();
        kit.lint(Grid.line(2, "a")).forEach(finding -> found.add(finding.kind() + " " + finding.message()));
        assertEquals(3, found.size(), found.toString());
        assertEquals("STATE_NEVER_MADE role 'spare' is never made", found.get(0));
        assertTrue(found.get(1).startsWith("RULE_NEVER_ENABLED rule 'dead'"));
        assertTrue(found.get(2).matches("OVERLAP rules 'left'.* and 'mirror'.*"));
    }
}
