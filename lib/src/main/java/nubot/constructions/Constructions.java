package nubot.constructions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nubot.constructions.line.Line;
import nubot.constructions.line.Sword;
import nubot.constructions.square.HalfDoubling;
import nubot.constructions.square.Square;
import nubot.model.NubotException;
import nubot.model.NubotSystem;

/** The catalogue of built-ins: {@code Constructions.system("sync", 8)}. */
public final class Constructions {
    /** For a construction whose seed or rule set grows with n. */
    private static final int LARGEST_WRITTEN_OUT = 2_000_000;

    private static final List<Construction> ALL = catalogue();

    private Constructions() {}

    private static List<Construction> catalogue() {
        List<Construction> all = new ArrayList<>();
        all.add(new Construction(
                "slow-line", "a line of n, one monomer at a time", LARGEST_WRITTEN_OUT, SlowLine::system));
        all.add(new Construction(
                "sync", "a row of n monomers agrees that all are ready", LARGEST_WRITTEN_OUT, SyncedLine::system));
        all.add(new Construction("square", "an n by n square by doubling a comb (Theorem 1)", 46_340, Square::system));
        all.add(new Construction(
                "half-doubling", "one half-doubling of a comb of n by n", 1_414, HalfDoubling::system));
        all.add(new Construction(
                "line", "a line of n by sword and scabbard (Theorem 2)", Integer.MAX_VALUE, Line::system));
        all.add(new Construction("sword", "one drawing of a sword of length n", LARGEST_WRITTEN_OUT, Sword::system));
        all.add(new Construction(
                "movement-line",
                "a line of n in O(log n) time by movement rules",
                Integer.MAX_VALUE,
                MovementLine::system));
        return List.copyOf(all);
    }

    public static List<Construction> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(Construction::name).toList();
    }

    public static Optional<Construction> find(String name) {
        return ALL.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    /** The construction of this name; an unknown name is refused with the list of known ones. */
    public static Construction named(String name) {
        return find(name)
                .orElseThrow(() -> new NubotException(
                        "'" + name + "' is not a built-in; there are " + String.join(", ", names())));
    }

    /** The built-in of this name at size n. */
    public static NubotSystem system(String name, int n) {
        return named(name).system(n);
    }
}
