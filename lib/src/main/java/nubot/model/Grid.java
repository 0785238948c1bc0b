package nubot.model;

import java.util.Collections;
import java.util.List;

/**
 * Shapes to start from. Each is placed at the origin, and {@link Configuration} moves, turns and joins them:
 *
 * <pre>{@code
 * Grid.line(4, "a").join(Grid.point("b").translate(0, 1), Bond.FLEXIBLE).rotate(1)
 * }</pre>
 */
public final class Grid {
    private Grid() {}

    /** One monomer. */
    public static Configuration point(String state) {
        return line(1, state);
    }

    /** A rigid row along x. */
    public static Configuration line(int length, String state) {
        return line(length, state, Bond.RIGID);
    }

    /** A row along x, held by the given kind of bond. */
    public static Configuration line(int length, String state, Bond bond) {
        return line(Collections.nCopies(notNegative("length", length), state), bond);
    }

    /** A rigid row along x with these states, from the left. */
    public static Configuration line(List<String> states) {
        return line(states, Bond.RIGID);
    }

    /** A row along x with these states, from the left, held by the given kind of bond. */
    public static Configuration line(List<String> states, Bond bond) {
        ConfigurationBuilder builder = Configuration.builder();
        for (String state : states) {
            attach(builder, new Point(builder.size(), 0), state, bond);
        }
        return builder.build();
    }

    /** Width points along x by height points along y, with a rigid bond between all neighbours. */
    public static Configuration parallelogram(int width, int height, String state) {
        return parallelogram(width, height, state, Bond.RIGID);
    }

    /** Width points along x by height points along y, with the given bond between all neighbours. */
    public static Configuration parallelogram(int width, int height, String state, Bond bond) {
        notNegative("width", width);
        notNegative("height", height);
        ConfigurationBuilder builder = Configuration.builder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                attach(builder, new Point(x, y), state, bond);
            }
        }
        return builder.build();
    }

    /** All points within a distance of the origin, with a rigid bond between all neighbours. */
    public static Configuration hexagon(int radius, String state) {
        return hexagon(radius, state, Bond.RIGID);
    }

    /** All points within a distance of the origin, with the given bond between all neighbours. */
    public static Configuration hexagon(int radius, String state, Bond bond) {
        notNegative("radius", radius);
        ConfigurationBuilder builder = Configuration.builder();
        for (int y = -radius; y <= radius; y++) {
            for (int x = Math.max(-radius, -radius - y); x <= Math.min(radius, radius - y); x++) {
                attach(builder, new Point(x, y), state, bond);
            }
        }
        return builder.build();
    }

    private static void attach(ConfigurationBuilder builder, Point point, String state, Bond bond) {
        builder.put(point, state);
        for (Direction direction : Direction.ALL) {
            if (builder.contains(point.plus(direction))) {
                builder.bond(point, direction, bond);
            }
        }
    }

    private static int notNegative(String what, int value) {
        if (value < 0) {
            throw new NubotException("a shape's " + what + " cannot be " + value);
        }
        return value;
    }
}
