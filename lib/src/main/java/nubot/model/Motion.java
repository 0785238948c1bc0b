package nubot.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The paper's definitions of what moves together, followed to the letter. Each query costs O(n log n). */
public final class Motion {
    private static final int NOBODY = -1;

    private Motion() {}

    /**
     * Definition "Agitation set": the smallest set with this monomer that can move by v, keeping rigid bonds as they
     * are, keeping flexibly bonded monomers neighbours, and colliding with nothing.
     */
    public static Set<Point> agitationSet(Configuration c, Point monomer, Direction v) {
        return points(c, agitationSet(c, indexOf(c, monomer), v, NOBODY));
    }

    /**
     * Definition "Movable set": the arm's agitation set when its bond to the base is left out. Empty if that holds the
     * base, which means that the movement is blocked.
     */
    public static Set<Point> movableSet(Configuration c, Point arm, Point base, Direction v) {
        if (arm.directionTo(base).isEmpty()) {
            throw new NubotException("the arm " + arm + " and the base " + base + " are not neighbours");
        }
        return points(c, movableSet(c, indexOf(c, arm), indexOf(c, base), v));
    }

    /** One monomer of each part that rigid bonds hold together. All monomers of such a part agitate alike. */
    public static List<Point> rigidParts(Configuration c) {
        return Geometry.partRepresentatives(c, bond -> bond == Bond.RIGID)
                .intStream()
                .mapToObj(c::point)
                .toList();
    }

    /** If one monomer drags all others both ways along an axis, then all drag it, and so all drag all. */
    static boolean isStable(Configuration c) {
        return c.size() == 0
                || Direction.ALL.stream()
                        .allMatch(v -> agitationSet(c, 0, v, NOBODY).cardinality() == c.size());
    }

    static BitSet agitationSet(Configuration c, int monomer, Direction v) {
        return agitationSet(c, monomer, v, NOBODY);
    }

    static BitSet movableSet(Configuration c, int arm, int base, Direction v) {
        BitSet set = agitationSet(c, arm, v, base);
        return set.get(base) ? new BitSet() : set;
    }

    private static BitSet agitationSet(Configuration c, int start, Direction v, int unbondedFromStart) {
        BitSet set = new BitSet(c.size());
        IntArrayList pending = new IntArrayList();
        set.set(start);
        pending.push(start);
        while (!pending.isEmpty()) {
            int monomer = pending.popInt();
            for (Direction u : Direction.ALL) {
                Bond bond = c.bond(monomer, u);
                int other = bond == Bond.NONE && u != v ? NOBODY : c.neighbour(monomer, u);
                if (other == NOBODY || set.get(other)) {
                    continue;
                }
                boolean omitted = monomer == start && other == unbondedFromStart;
                if (drags(omitted ? Bond.NONE : bond, u, v)) {
                    set.set(other);
                    pending.push(other);
                }
            }
        }
        return set;
    }

    /** Whether a monomer that moves by v takes along its neighbour in direction u. */
    private static boolean drags(Bond bond, Direction u, Direction v) {
        boolean collides = u == v;
        boolean staysNeighbour =
                Direction.ofVector(u.dx() - v.dx(), u.dy() - v.dy()).isPresent();
        return collides || bond == Bond.RIGID || bond == Bond.FLEXIBLE && !staysNeighbour;
    }

    /** Moves a set by v. Bonds stay between the same monomers, but for the one, if any, between the last two. */
    static ConfigurationBuilder move(Configuration c, BitSet set, Direction v, int arm, int base) {
        ConfigurationBuilder after = new ConfigurationBuilder(c.size());
        Point[] moved = new Point[c.size()];
        for (int i = 0; i < c.size(); i++) {
            moved[i] = set.get(i) ? c.point(i).plus(v) : c.point(i);
            after.put(moved[i], c.state(i));
        }
        for (int i = 0; i < c.size(); i++) {
            for (Direction u : Direction.ALL.subList(0, 3)) {
                int other = c.bond(i, u) == Bond.NONE ? NOBODY : c.neighbour(i, u);
                if (other != NOBODY && !(i == arm && other == base) && !(i == base && other == arm)) {
                    after.bond(moved[i], moved[other], c.bond(i, u));
                }
            }
        }
        return after;
    }

    static Configuration move(Configuration c, BitSet set, Direction v) {
        return move(c, set, v, NOBODY, NOBODY).build();
    }

    static int indexOf(Configuration c, Point point) {
        int index = c.indexOf(point.x(), point.y());
        if (index < 0) {
            throw new NubotException("there is no monomer at " + point);
        }
        return index;
    }

    private static Set<Point> points(Configuration c, BitSet set) {
        Set<Point> points = new LinkedHashSet<>();
        set.stream().forEach(index -> points.add(c.point(index)));
        return points;
    }
}
