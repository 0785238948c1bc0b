package nubot.analysis;

import static nubot.analysis.Views.NO_FACT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Which {@link Views} may belong to a set of monomers that is free of an anchor: free to move one way without it, or
 * not bonded to it, or not touching it. This is the greatest set of views, none at the anchor, in which each finds a
 * fitting view for every neighbour that it is tied to. Linear in the facts, times the views at a site.
 */
final class Leavers {
    /** A set of sides has a bit for each bond and direction. */
    static final int BONDED = 0x3FFC0;

    static final int TOUCHING = 0x3FFFF;

    private static final int EAST_SIDES = 0x1041;
    private static final int[] DRAGGED = new int[6];
    private static final int[] SIDES_OF_BONDS = new int[1 << 12];

    static {
        for (int u = 0; u < 6; u++) {
            for (int v = 0; v < 6; v++) {
                for (int bond = 0; bond < 3; bond++) {
                    DRAGGED[v] |= Hex.drags(bond, u, v) ? side(bond, u) : 0;
                }
            }
            for (int bonds = 0; bonds < SIDES_OF_BONDS.length; bonds++) {
                SIDES_OF_BONDS[bonds] |= side(Hex.bond(bonds, u), u);
            }
        }
    }

    private final Views views;
    private final IntArrayList pending = new IntArrayList();
    private boolean[] leaves = {};
    /** For each site, the sides that its leaving views have; those of an empty point if it may be empty. */
    private int[] offered = {};
    /** For each site, the sides at which the neighbour cannot leave. */
    private int[] refused = {};

    Leavers(Views views) {
        this.views = views;
    }

    private static int side(int bond, int u) {
        return 1 << 6 * bond + u;
    }

    private static int sides(int view) {
        return SIDES_OF_BONDS[Views.bonds(view)];
    }

    /** The sides by which a monomer that moves by v is tied to its neighbours. */
    static int dragged(int v) {
        return DRAGGED[v];
    }

    /** Finds the leavers for these ties, and says whether there is any. */
    boolean find(int anchor, int ties) {
        if (leaves.length < views.size()) {
            leaves = new boolean[2 * views.size()];
        }
        if (offered.length < views.sites()) {
            offered = new int[2 * views.sites()];
            refused = new int[offered.length];
        }
        Arrays.fill(leaves, 0, views.size(), true);
        for (int fact = 0; fact < views.size(); fact++) {
            offered[views.site(fact)] = TOUCHING;
            refused[views.site(fact)] = 0;
        }
        for (int fact = 0; fact < views.size(); fact++) {
            if (views.newest(views.site(fact)) == fact) {
                pending.push(views.site(fact));
            }
        }
        pending.push(anchor);
        while (!pending.isEmpty()) {
            narrow(pending.popInt(), anchor, ties);
        }
        for (int fact = 0; fact < views.size(); fact++) {
            if (leaves[fact]) {
                return true;
            }
        }
        return false;
    }

    private void narrow(int site, int anchor, int ties) {
        int offer = views.mayBeEmpty(site) ? sides(0) : 0;
        for (int fact = views.newest(site); fact != NO_FACT; fact = views.older(fact)) {
            int view = views.view(fact);
            leaves[fact] &= site != anchor && view != 0 && (sides(view) & ties & refused[site]) == 0;
            offer |= leaves[fact] ? sides(view) : 0;
        }
        int lost = offered[site] & ~offer;
        offered[site] = offer;
        for (int u = 0; u < 6 && lost != 0; u++) {
            int towards = (lost >> u & EAST_SIDES) << Hex.opposite(u);
            int other = views.neighbour(site, u);
            if (towards != 0 && views.newest(other) != NO_FACT) {
                refused[other] |= towards;
                if ((towards & ties) != 0) {
                    pending.push(other);
                }
            }
        }
    }

    boolean leaves(int fact) {
        return leaves[fact];
    }

    boolean anyLeaves(int site) {
        for (int fact = views.newest(site); fact != NO_FACT; fact = views.older(fact)) {
            if (leaves[fact]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the neighbour on a flexible bond may leave too. */
    boolean mayFollow(int site, int u) {
        return (refused[site] & side(Hex.FLEXIBLE, u)) == 0;
    }
}
