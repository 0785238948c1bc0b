package nubot.engine.internal.fast;

/**
 * The layout of the one word that the canvas keeps for a point.
 *
 * <pre>
 * bits  0-5   rigid bonds, by direction        bits 16-18  number of bonds to other layers
 * bits  6-11  flexible bonds within the layer  bits 19-42  which of its slots are in {@link Candidates}
 * bit  12     the mark of a search             bits 43-63  state; 0 is empty
 * bit  13     waits for a blocked movement
 * bit  14     on its piece's list of sleepers
 * </pre>
 *
 * The candidate bits belong to the address, and outlast the monomer.
 */
final class Cell {
    /** The address of no monomer. */
    static final int NONE = 0;

    static final int MAX_STATE = (1 << 21) - 1;
    static final long MARK = 1L << 12;
    static final long PARKED = 1L << 13;
    static final long ASLEEP = 1L << 14;
    static final long ONE_CROSS_BOND = 1L << 16;
    static final long CROSS_BONDS = 7 * ONE_CROSS_BOND;
    static final long LISTED = (1L << 24) - 1 << 19;
    static final long STATE = -1L << 43;

    /** What travels with a monomer that is moved to another address. */
    static final long CONTENT = STATE | 0xfff;

    private Cell() {}

    static int state(long word) {
        return (int) (word >>> 43);
    }

    static long ofState(int state) {
        return (long) state << 43;
    }

    static int rigid(long word) {
        return (int) word & 63;
    }

    static int flexible(long word) {
        return (int) word >> 6 & 63;
    }

    static int crossBonds(long word) {
        return (int) word >> 16 & 7;
    }

    static int bond(long word, int direction) {
        int shifted = (int) word >> direction;
        return shifted & 1 | shifted >> 5 & 2;
    }

    static long withBond(long word, int direction, int bond) {
        return word & ~(0b1000001L << direction) | (long) (bond & 1 | (bond & 2) << 5) << direction;
    }

    /** For each direction, the {@link #kind} bit of the bond that it has within the layer. */
    static int kinds(long word) {
        int bonds = (int) word & 0xfff;
        return bonds << 6 | ~(bonds | bonds >> 6) & 63;
    }

    /** One of 18 bits, for a kind of bond in a direction. */
    static int kind(int bond, int direction) {
        return 1 << 6 * bond + direction;
    }

    static long listed(int level, int direction) {
        return 1L << 19 + 6 * level + direction;
    }

    /** The {@link #listed} bits of a level and of all above it. */
    static long listedFrom(int level, int direction) {
        return 0b1_000001_000001_000001L << 19 + 6 * level + direction & LISTED;
    }
}
