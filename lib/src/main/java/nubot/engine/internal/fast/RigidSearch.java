package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Whether a piece falls in two when a rigid bond goes, and which is the smaller part. */
final class RigidSearch {
    /** By a mask of bonds and a direction: the first bond anticlockwise after that direction. */
    private static final byte[] NEXT_BOND = new byte[64 * 8];

    private static final int ODDS = 8;

    static {
        for (int mask = 1; mask < 64; mask++) {
            for (int from = 0; from < 6; from++) {
                int next = Hex.turned(from, 1);
                while ((mask >> next & 1) == 0) {
                    next = Hex.turned(next, 1);
                }
                NEXT_BOND[mask << 3 | from] = (byte) next;
            }
        }
    }

    private final Canvas canvas;
    private final Flood favourite = new Flood();
    private final Flood outsider = new Flood();

    /** A monomer of each of the two parts that were last found. */
    private int shorterWall;

    private int longerWall;

    RigidSearch(Canvas canvas) {
        this.canvas = canvas;
    }

    /**
     * Whether p and its neighbour in direction u, whose bond has just gone, are still rigidly joined. Bonds never cross,
     * so it is enough to follow the wall of the face on each side of the gap, a step in turn. The cost is the shorter
     * way round, and nothing is written.
     */
    boolean stillJoined(int p, int u) {
        int q = canvas.step(p, u);
        if (Cell.rigid(canvas.word(p)) == 0 || Cell.rigid(canvas.word(q)) == 0) {
            return parted(Cell.rigid(canvas.word(p)) == 0, p, q);
        }
        int startFromP = nextBond(p, u);
        int startFromQ = nextBond(q, Hex.opposite(u));
        int fromP = p;
        int fromQ = q;
        int headingFromP = startFromP;
        int headingFromQ = startFromQ;
        while (true) {
            fromP = canvas.step(fromP, headingFromP);
            fromQ = canvas.step(fromQ, headingFromQ);
            if (fromP == q || fromQ == p) {
                return true;
            }
            headingFromP = nextBond(fromP, Hex.opposite(headingFromP));
            headingFromQ = nextBond(fromQ, Hex.opposite(headingFromQ));
            if (fromP == p && headingFromP == startFromP || fromQ == q && headingFromQ == startFromQ) {
                return parted(fromP == p && headingFromP == startFromP, p, q);
            }
        }
    }

    private boolean parted(boolean wallOfPIsShorter, int p, int q) {
        shorterWall = wallOfPIsShorter ? p : q;
        longerWall = wallOfPIsShorter ? q : p;
        return false;
    }

    private int nextBond(int cell, int after) {
        return NEXT_BOND[Cell.rigid(canvas.word(cell)) << 3 | after];
    }

    /**
     * Once {@link #stillJoined} has said no: selects the monomers of one of the two parts, and returns their tiles. The
     * part with the shorter wall is nearly always the smaller, so it is searched faster; the cost is still within a
     * constant of the smaller one's size.
     */
    IntArrayList selectPart() {
        favourite.start(shorterWall);
        outsider.start(longerWall);
        while (true) {
            if (favourite.spread(ODDS)) {
                outsider.deselect();
                return favourite.tiles();
            }
            if (outsider.spread(1)) {
                favourite.deselect();
                return outsider.tiles();
            }
        }
    }

    /** A breadth-first search along rigid bonds. */
    private final class Flood {
        private final IntArrayList tiles = new IntArrayList();
        private int[] cells = new int[16];
        private int size;
        private int next;

        void start(int cell) {
            cells[0] = cell;
            size = 1;
            next = 0;
            canvas.select(cell >> 4, 1 << (cell & 15));
        }

        /** Goes on for some monomers, and says whether the part is complete. */
        boolean spread(int steps) {
            if (size + 6 * steps > cells.length) {
                cells = Arrays.copyOf(cells, 2 * (size + 6 * steps));
            }
            for (int left = steps; left > 0 && next < size; left--) {
                int cell = cells[next++];
                for (int bonds = Cell.rigid(canvas.word(cell)); bonds != 0; bonds &= bonds - 1) {
                    int other = canvas.step(cell, Integer.numberOfTrailingZeros(bonds));
                    if (canvas.isUnselected(other)) {
                        canvas.select(other >> 4, 1 << (other & 15));
                        cells[size++] = other;
                    }
                }
            }
            return next == size;
        }

        void deselect() {
            for (int i = 0; i < size; i++) {
                canvas.deselect(cells[i]);
            }
        }

        /** Each tile is named by its first selected monomer. */
        IntArrayList tiles() {
            tiles.clear();
            for (int i = 0; i < size; i++) {
                if (Integer.numberOfTrailingZeros(canvas.selected(cells[i] >> 4)) == (cells[i] & 15)) {
                    tiles.add(cells[i] >> 4);
                }
            }
            return tiles;
        }
    }
}
