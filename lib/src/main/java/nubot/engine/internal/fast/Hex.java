package nubot.engine.internal.fast;

/** Directions as ints, anticlockwise from east, and bonds as their codes. */
final class Hex {
    static final int UNBONDED = 0;
    static final int RIGID = 1;
    static final int FLEXIBLE = 2;

    private static final int[] DX = {1, 0, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 0, -1, -1};

    private Hex() {}

    static int dx(int direction) {
        return DX[direction];
    }

    static int dy(int direction) {
        return DY[direction];
    }

    static int opposite(int direction) {
        return direction < 3 ? direction + 3 : direction - 3;
    }

    static int turned(int direction, int sixths) {
        return (direction + sixths + 6) % 6;
    }

    static int axis(int direction) {
        return direction < 3 ? direction : direction - 3;
    }

    /** The direction of a unit vector, or -1. */
    static int of(int dx, int dy) {
        for (int direction = 0; direction < 6; direction++) {
            if (DX[direction] == dx && DY[direction] == dy) {
                return direction;
            }
        }
        return -1;
    }

    /** As a mask, the two directions in which a flexible bond may point and still let its monomer move by v. */
    static int slack(int v) {
        int both = 0b100010 << v;
        return (both | both >> 6) & 63;
    }

    /** Where a neighbour in direction u lies after its monomer has moved by v. */
    static int afterMove(int u, int v) {
        return turned(v, u == turned(v, 1) ? 2 : -2);
    }

    /** A mask of directions with each one reversed. */
    static int reversed(int mask) {
        return (mask << 3 | mask >> 3) & 63;
    }
}
