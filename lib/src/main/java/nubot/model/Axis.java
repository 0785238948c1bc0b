package nubot.model;

/** The three axes of the triangular grid. */
public enum Axis {
    X,
    Y,
    W;

    /** The unit vector along this axis: E, NE or NW. */
    public Direction direction() {
        return Direction.of(ordinal());
    }
}
