package nubot.engine.internal.fast;

import org.jspecify.annotations.Nullable;

/** Two bodies that are near each other. Directions are those in which {@link #a} moves, or sees {@link #b}. */
final class Contact {
    final Body a;
    final Body b;
    int placeInA;
    int placeInB;

    /** Directions in which a is known to drag b. The proofs in {@link DragGraph} rest on these and no others. */
    int holds;

    /** Whether those must be checked again. */
    boolean doubted;

    /** What collision tests have found; only pairs of sizeable bodies remember. */
    @Nullable
    Clearance clearance;

    /** The flexible bonds between them, by direction. */
    private int @Nullable [] bonds;

    private int bondDirections;

    Contact(Body a, Body b) {
        this.a = a;
        this.b = b;
    }

    Body other(Body body) {
        return body == a ? b : a;
    }

    /** A direction for one of the bodies, as a direction for a. */
    int forA(Body body, int direction) {
        return body == a ? direction : Hex.opposite(direction);
    }

    boolean bondsDrag(int v) {
        return (bondDirections & ~Hex.slack(v)) != 0;
    }

    /** Counts a bond more or less, and returns how many there are in its direction. */
    int countBond(int direction, int change) {
        if (bonds == null) {
            bonds = new int[6];
        }
        bonds[direction] += change;
        bondDirections = bonds[direction] > 0 ? bondDirections | 1 << direction : bondDirections & ~(1 << direction);
        return bonds[direction];
    }

    /** Turns all the bonds at once, as a has moved by v. */
    void slid(int v) {
        int[] counts = bonds;
        if (counts != null && bondDirections != 0) {
            for (int side = -1; side <= 1; side += 2) {
                int from = Hex.turned(v, side);
                int count = counts[from];
                countBond(from, -count);
                countBond(Hex.turned(v, 2 * side), count);
            }
        }
    }
}
