package nubot.shell.watch;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import nubot.model.Configuration;
import nubot.model.Point;
import nubot.render.Art;

/**
 * The part of the grid that is on screen. It moves with the structure's drift, so what has not changed holds still.
 * Until the user pans or zooms, it also takes in whatever grows past its edge.
 */
final class Camera {
    private static final int LARGEST_ZOOM = 1 << 20;

    private Configuration shown = Configuration.EMPTY;
    private Point centre = Point.ORIGIN;
    private boolean automatic = true;
    private boolean placed;
    private int columns = 1;
    private int rows = 1;

    /** As in {@link Art#zoom}. */
    private int zoom;

    Art frame(Configuration configuration, int newColumns, int newRows) {
        columns = newColumns;
        rows = newRows;
        if (configuration != shown) {
            centre = centre.plus(Drift.between(shown, configuration));
            shown = configuration;
        }
        if (automatic && shown.size() > 0) {
            takeIn();
        }
        return Art.of(shown).window(centre, columns, rows).zoom(zoom);
    }

    /** Works in half steps across, u = 2x + y, and in rows. */
    private void takeIn() {
        IntSummaryStatistics across = IntStream.range(0, shown.size())
                .map(i -> 2 * shown.x(i) + shown.y(i))
                .summaryStatistics();
        int bottom = shown.y(0);
        int top = shown.y(shown.size() - 1);
        long u = 2L * centre.x() + centre.y();
        long reach = Math.max(across.getMax() - u, u - across.getMin());
        if (placed && holds(reach, Math.max(top - centre.y(), centre.y() - bottom), 1)) {
            return;
        }
        int y = (bottom + top) / 2;
        centre = new Point((int) Math.round(((across.getMin() + (double) across.getMax()) / 2 - y) / 2), y);
        // Room to spare, or a growing structure would make the picture jump at every step.
        double share = placed ? 0.8 : 1;
        while (!holds(((long) across.getMax() - across.getMin()) / 2 + 1, (top - bottom + 1) / 2, share)
                && zoom < LARGEST_ZOOM) {
            zoom = Math.max(1, 2 * zoom);
        }
        placed = true;
    }

    private boolean holds(long halfSteps, long gridRows, double share) {
        return halfSteps <= share * span(columns / 2 - 2) && gridRows <= share * span((rows - 1) / 2);
    }

    /** The half steps, or rows of the grid, in that many characters. */
    private double span(int characters) {
        return Math.max(1, characters) * (zoom == 0 ? 0.5 : zoom);
    }

    /** By an eighth of the screen; whole pairs of rows, so that the picture moves straight up and down. */
    void pan(int right, int up) {
        int dy = up * 2 * (int) Math.ceil(span(rows) / 16);
        centre = centre.plus(new Point(right * (int) Math.ceil(span(columns) / 16) - dy / 2, dy));
        automatic = false;
    }

    void zoomIn() {
        zoom /= 2;
        automatic = false;
    }

    void zoomOut() {
        zoom = Math.min(LARGEST_ZOOM, Math.max(1, 2 * zoom));
        automatic = false;
    }

    void fit() {
        zoom = 0;
        automatic = true;
        placed = false;
    }
}
