package nubot.analysis;

import nubot.model.Bond;
import nubot.model.Direction;

/** Directions and bonds as small ints. A monomer's six bonds share one int, two bits for each direction. */
final class Hex {
    static final int NONE = Bond.NONE.code();
    static final int RIGID = Bond.RIGID.code();
    static final int FLEXIBLE = Bond.FLEXIBLE.code();

    /** The bit of each direction that is set for a flexible bond. */
    static final int FLEXIBLE_BITS = 0xAAA;

    static final int[] DX = Direction.ALL.stream().mapToInt(Direction::dx).toArray();
    static final int[] DY = Direction.ALL.stream().mapToInt(Direction::dy).toArray();

    private static final int[] AFTER_MOVE = new int[36];

    static {
        for (int u = 0; u < 6; u++) {
            for (int v = 0; v < 6; v++) {
                AFTER_MOVE[6 * u + v] = Direction.ofVector(DX[u] - DX[v], DY[u] - DY[v])
                        .map(Direction::ordinal)
                        .orElse(-1);
            }
        }
    }

    private Hex() {}

    static int opposite(int direction) {
        return direction < 3 ? direction + 3 : direction - 3;
    }

    /** Where the neighbour at u lies once a monomer has moved by v without it, or -1 if it is then no neighbour. */
    static int afterMove(int u, int v) {
        return AFTER_MOVE[6 * u + v];
    }

    /** Whether a monomer that moves by v takes along its neighbour at u. */
    static boolean drags(int bond, int u, int v) {
        return u == v || bond == RIGID || bond == FLEXIBLE && afterMove(u, v) < 0;
    }

    static int bond(int bonds, int direction) {
        return bonds >> 2 * direction & 3;
    }

    static int withBond(int bonds, int direction, int bond) {
        return bonds & ~(3 << 2 * direction) | bond << 2 * direction;
    }

    /** A point as a long that sorts by row, then along the row. */
    static long key(int x, int y) {
        return ((long) y << 32) + x;
    }

    static int x(long key) {
        return (int) key;
    }

    static int y(long key) {
        return (int) (key - x(key) >> 32);
    }

    /** The number of unit steps in a vector. */
    static long distance(long dx, long dy) {
        return (Math.abs(dx) + Math.abs(dy) + Math.abs(dx + dy)) / 2;
    }
}
