package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Whether a body falls in two when a rigid bond goes, and which is the smaller part. */
final class RigidSearch {
    /** By a mask of bonds and a direction: the first bond anticlockwise after that direction. */
    private static final byte[] NEXT_BOND = new byte[64 * 8];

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
    private final IntArrayList one = new IntArrayList();
    private final IntArrayList other = new IntArrayList();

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
            return false;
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
                return false;
            }
        }
    }

    private int nextBond(int cell, int after) {
        return NEXT_BOND[Cell.rigid(canvas.word(cell)) << 3 | after];
    }

    /** The smaller of the parts that two monomers are in, each monomer with {@link Cell#MARK}; costs twice its size. */
    IntArrayList smallerPart(int p, int q) {
        start(one, p);
        start(other, q);
        int next = 0;
        while (next < one.size() && next < other.size()) {
            spread(one, next);
            spread(other, next);
            next++;
        }
        IntArrayList larger = next == one.size() ? other : one;
        for (int i = 0; i < larger.size(); i++) {
            canvas.clear(larger.getInt(i), Cell.MARK);
        }
        return larger == one ? other : one;
    }

    private void start(IntArrayList part, int cell) {
        part.clear();
        part.add(cell);
        canvas.set(cell, Cell.MARK);
    }

    private void spread(IntArrayList part, int index) {
        int cell = part.getInt(index);
        for (int bonds = Cell.rigid(canvas.word(cell)); bonds != 0; bonds &= bonds - 1) {
            int next = canvas.step(cell, Integer.numberOfTrailingZeros(bonds));
            if (!canvas.has(next, Cell.MARK)) {
                canvas.set(next, Cell.MARK);
                part.add(next);
            }
        }
    }
}
