package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Whether a piece falls in two when a rigid bond goes, and which is the smaller part. */
final class RigidSearch {
    /** By a mask of bonds and a direction: the first bond anticlockwise after that direction. */
    private static final byte[] NEXT_BOND = nearestBonds(1);

    private static final byte[] PREVIOUS_BOND = nearestBonds(-1);
    private static final int ODDS = 8;

    private final Canvas canvas;
    private final Flood favourite = new Flood();
    private final Flood outsider = new Flood();

    /** A monomer of each of the two parts that were last found. */
    private int shorterWall;

    private int longerWall;

    RigidSearch(Canvas canvas) {
        this.canvas = canvas;
    }

    private static byte[] nearestBonds(int turn) {
        byte[] table = new byte[64 * 8];
        for (int mask = 1; mask < 64; mask++) {
            for (int from = 0; from < 6; from++) {
                int next = Hex.turned(from, turn);
                while ((mask >> next & 1) == 0) {
                    next = Hex.turned(next, turn);
                }
                table[mask << 3 | from] = (byte) next;
            }
        }
        return table;
    }

    /**
     * Whether p and its neighbour in direction u, whose bond has just gone, are still rigidly joined. Bonds never cross,
     * so it is enough to follow the wall round the gap. A walker sets out each way from each end, and the first two to
     * meet decide: from different ends there is a way round, from one end a whole part. The cost is the shorter wall,
     * nothing is written, and the four walkers' cache misses overlap.
     */
    boolean stillJoined(int p, int u) {
        int q = canvas.step(p, u);
        if (Cell.rigid(canvas.word(p)) == 0 || Cell.rigid(canvas.word(q)) == 0) {
            return parted(Cell.rigid(canvas.word(p)) == 0, p, q);
        }
        int aheadOfP = corner(p, u);
        int aheadOfQ = corner(q, Hex.opposite(u));
        int behindP = aheadOfP;
        int behindQ = aheadOfQ;
        for (boolean forwards = true; ; forwards = !forwards) {
            if (forwards) {
                aheadOfP = nextCorner(aheadOfP);
                aheadOfQ = nextCorner(aheadOfQ);
            } else {
                behindP = previousCorner(behindP);
                behindQ = previousCorner(behindQ);
            }
            if (aheadOfP == behindQ || aheadOfQ == behindP) {
                return true;
            }
            if (aheadOfP == behindP || aheadOfQ == behindQ) {
                return parted(aheadOfP == behindP, p, q);
            }
        }
    }

    /** A corner of a wall is a monomer and the bond by which the wall leaves it: the next after some direction. */
    private int corner(int cell, int after) {
        return cell << 3 | NEXT_BOND[Cell.rigid(canvas.word(cell)) << 3 | after];
    }

    private int nextCorner(int corner) {
        return corner(canvas.step(corner >>> 3, corner & 7), Hex.opposite(corner & 7));
    }

    private int previousCorner(int corner) {
        int back = PREVIOUS_BOND[Cell.rigid(canvas.word(corner >>> 3)) << 3 | corner & 7];
        return canvas.step(corner >>> 3, back) << 3 | Hex.opposite(back);
    }

    private boolean parted(boolean wallOfPIsShorter, int p, int q) {
        shorterWall = wallOfPIsShorter ? p : q;
        longerWall = wallOfPIsShorter ? q : p;
        return false;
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
