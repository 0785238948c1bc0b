package nubot.model;

import java.util.List;
import java.util.Optional;

/** The six unit vectors, anticlockwise from east: E is +x, NE is +y, NW is +w. */
public enum Direction {
    E(1, 0),
    NE(0, 1),
    NW(-1, 1),
    W(-1, 0),
    SW(0, -1),
    SE(1, -1);

    /** All six, in order. */
    public static final List<Direction> ALL = List.of(values());

    private final int dx;
    private final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** The direction that many sixths of a turn anticlockwise from east. */
    public static Direction of(int sixths) {
        return ALL.get(Math.floorMod(sixths, 6));
    }

    /** The direction with these coordinates, if they are those of a unit vector. */
    public static Optional<Direction> ofVector(int dx, int dy) {
        if (dx < -1 || dx > 1 || dy < -1 || dy > 1 || dx == dy) {
            return Optional.empty();
        }
        return Optional.of(dy == 0 ? (dx > 0 ? E : W) : dy > 0 ? (dx == 0 ? NE : NW) : dx == 0 ? SW : SE);
    }

    /** Reads a name in any case. */
    public static Direction parse(String text) {
        for (Direction direction : ALL) {
            if (direction.name().equalsIgnoreCase(text)) {
                return direction;
            }
        }
        throw new NubotException("'" + text + "' is not a direction; use E, NE, NW, W, SW or SE");
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    public Axis axis() {
        return Axis.values()[ordinal() % 3];
    }

    public Direction opposite() {
        return rotate(3);
    }

    /** Turned anticlockwise by that many sixths of a turn. */
    public Direction rotate(int sixths) {
        return of(ordinal() + sixths % 6);
    }

    /** The mirror image in the line along an axis. */
    public Direction reflect(Axis axis) {
        return of(2 * axis.ordinal() - ordinal());
    }
}
