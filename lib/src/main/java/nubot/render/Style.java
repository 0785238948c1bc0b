package nubot.render;

import java.util.HashSet;
import java.util.Set;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import org.jspecify.annotations.Nullable;

/** How pictures and animations look. Immutable. */
public final class Style {
    private static final int SMALLEST = 64;
    private static final int LARGEST = 8000;

    final int width;
    final int height;
    final int columns;
    /** Null leaves it to the picture. */
    final @Nullable Boolean labels;

    final boolean grid;
    final boolean legend;
    final Palette palette;

    private Style(
            int width,
            int height,
            int columns,
            @Nullable Boolean labels,
            boolean grid,
            boolean legend,
            Palette palette) {
        this.width = width;
        this.height = height;
        this.columns = columns;
        this.labels = labels;
        this.grid = grid;
        this.legend = legend;
        this.palette = palette;
    }

    /** Within 960 by 720 pixels, with a legend, and with labels and the grid where there is room. */
    public static Style standard() {
        return new Style(960, 720, 0, null, true, true, Palette.standard());
    }

    /** The standard style, with colours that follow from a system and not from the states that one moment has. */
    public static Style of(NubotSystem system) {
        Set<String> states = new HashSet<>(system.states());
        Cast.addStates(system.seed(), states);
        return standard().palette(Palette.standard().distinguishing(states));
    }

    /** The most pixels that the drawing takes; its legend goes below that. More room shows more detail. */
    public Style size(int newWidth, int newHeight) {
        if (Math.min(newWidth, newHeight) < SMALLEST || Math.max(newWidth, newHeight) > LARGEST) {
            throw new NubotException("a picture's width and height must be from " + SMALLEST + " to " + LARGEST
                    + " pixels, not " + newWidth + " by " + newHeight);
        }
        return new Style(newWidth, newHeight, columns, labels, grid, legend, palette);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The frames in each row of a strip, or 0 for as many as makes them largest. */
    public Style columns(int count) {
        if (count < 0) {
            throw new NubotException("a strip cannot have " + count + " columns");
        }
        return new Style(width, height, count, labels, grid, legend, palette);
    }

    /** Whether to write states on discs that are large enough; by default, unless their legend would be long. */
    public Style labels(boolean on) {
        return new Style(width, height, columns, on, grid, legend, palette);
    }

    boolean allowsLabels() {
        return labels == null || labels;
    }

    public Style grid(boolean on) {
        return new Style(width, height, columns, labels, on, legend, palette);
    }

    public Style legend(boolean on) {
        return new Style(width, height, columns, labels, grid, on, palette);
    }

    public Style palette(Palette newPalette) {
        return new Style(width, height, columns, labels, grid, legend, newPalette);
    }

    public Palette palette() {
        return palette;
    }
}
