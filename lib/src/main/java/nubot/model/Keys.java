package nubot.model;

/** Points packed in a long, so that keys sort as points do and adding keys adds points. */
final class Keys {
    private Keys() {}

    static long of(int x, int y) {
        return ((long) y << 32) + x;
    }

    static long of(Point point) {
        return of(point.x(), point.y());
    }

    static long of(Direction direction) {
        return of(direction.dx(), direction.dy());
    }

    static int x(long key) {
        return (int) key;
    }

    static int y(long key) {
        return (int) ((key - x(key)) >> 32);
    }
}
