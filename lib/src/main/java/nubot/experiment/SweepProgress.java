package nubot.experiment;

import java.util.Locale;

/**
 * How far a sweep is.
 *
 * @param done rows so far, with those that a resumed file held
 * @param total rows planned; it grows while a wanted precision is not met
 * @param resumed rows that the file held at the start
 * @param secondsLeft an estimate from each point's mean wall time; NaN until every point has a row
 */
public record SweepProgress(long done, long total, long resumed, double secondsLeft) {
    @Override
    public String toString() {
        String text = String.format(Locale.ROOT, "%,d of %,d trials", done, total);
        if (resumed > 0) {
            text += String.format(Locale.ROOT, " (%,d from before)", resumed);
        }
        if (done == total || Double.isNaN(secondsLeft)) {
            return text;
        }
        long seconds = (long) Math.ceil(secondsLeft);
        return text + ", about "
                + (seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h")
                + " left";
    }
}
