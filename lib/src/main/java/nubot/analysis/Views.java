package nubot.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * For each site of a window of the grid, a set of <i>views</i>: a state with its six bonds, or 0 for an empty point. It
 * stands for every configuration that has one of its views at each site. A (site, view) is a <i>fact</i>, and facts
 * are numbered in the order added.
 */
final class Views {
    static final int NO_FACT = -1;

    private static final int BOND_BITS = 12;
    private static final int LARGEST_WINDOW = 1 << 18;
    private static final int MARGIN = 6;

    private final IntArrayList siteOf = new IntArrayList();
    private final IntArrayList viewOf = new IntArrayList();
    /** The next older fact of the same site. */
    private final IntArrayList olderOf = new IntArrayList();

    private final int[] offsets = new int[6];
    private int[] newest = {};
    /** False also for every site that is not yet in use. */
    private boolean[] filled = {};

    private int width;
    private int height;
    private int left;
    private int bottom;

    static int view(int state, int bonds) {
        return state == RuleIndex.EMPTY ? 0 : state << BOND_BITS | bonds;
    }

    static int bonds(int view) {
        return view & (1 << BOND_BITS) - 1;
    }

    static int state(int view) {
        return view >>> BOND_BITS;
    }

    /** Starts from just this configuration, whose monomers keep their numbers as facts. False if it is too large. */
    boolean reset(Cells cells) {
        for (int fact = 0; fact < size(); fact++) {
            newest[site(fact)] = NO_FACT;
            filled[site(fact)] = false;
        }
        siteOf.clear();
        viewOf.clear();
        olderOf.clear();
        Extent extent = cells.extent();
        left = extent.minX() - MARGIN;
        bottom = extent.minY() - MARGIN;
        width = extent.maxX() + MARGIN + 1 - left;
        height = extent.maxY() + MARGIN + 1 - bottom;
        if ((long) width * height > LARGEST_WINDOW) {
            return false;
        }
        if (newest.length < width * height) {
            newest = new int[2 * width * height];
            filled = new boolean[newest.length];
            Arrays.fill(newest, NO_FACT);
        }
        Arrays.setAll(offsets, u -> Hex.DX[u] + Hex.DY[u] * width);
        for (int i = 0; i < cells.size; i++) {
            int site = cells.x[i] - left + (cells.y[i] - bottom) * width;
            filled[site] = true;
            add(site, view(cells.state[i], cells.bonds[i]));
        }
        return true;
    }

    /** Adds a view unless it is there. The empty view is a fact only at a site that was full at first. */
    void add(int site, int view) {
        if (view == 0 && !filled[site]) {
            return;
        }
        filled[site] &= view != 0;
        for (int fact = newest[site]; fact != NO_FACT; fact = older(fact)) {
            if (view(fact) == view) {
                return;
            }
        }
        olderOf.add(newest[site]);
        newest[site] = size();
        siteOf.add(site);
        viewOf.add(view);
    }

    boolean mayBeEmpty(int site) {
        return !filled[site];
    }

    /** Whether a site is so near the window's edge that its neighbours may have none of their own. */
    boolean isAtEdge(int site) {
        int x = site % width;
        int y = site / width;
        return x < 2 || y < 2 || x >= width - 2 || y >= height - 2;
    }

    int sites() {
        return width * height;
    }

    int neighbour(int site, int u) {
        return site + offsets[u];
    }

    int size() {
        return siteOf.size();
    }

    int site(int fact) {
        return siteOf.getInt(fact);
    }

    int view(int fact) {
        return viewOf.getInt(fact);
    }

    int newest(int site) {
        return newest[site];
    }

    int older(int fact) {
        return olderOf.getInt(fact);
    }

    /** The space of all sites that may hold a monomer. */
    long space() {
        Extent extent = new Extent();
        siteOf.forEach(site -> extent.add(site % width, site / width));
        return extent.space();
    }
}
