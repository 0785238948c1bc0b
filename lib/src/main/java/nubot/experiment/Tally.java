package nubot.experiment;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * One measure at one point. It takes rows in any order but counts them in the order of their trials, so that no sum
 * depends on threads. It holds only the rows that are ahead of a missing one.
 */
final class Tally {
    private final Parameters parameters;
    private final int column;
    private final Map<Integer, Row> ahead = new HashMap<>();
    private final Mean mean = new Mean();
    private final Variance variance = new Variance();
    private double min = Double.NaN;
    private double max = Double.NaN;
    private int counted;
    private int censored;
    private int failed;

    Tally(Parameters parameters, int column) {
        this.parameters = parameters;
        this.column = column;
    }

    boolean has(int trial) {
        return trial < counted || ahead.containsKey(trial);
    }

    /** Rows that have arrived. */
    int size() {
        return counted + ahead.size();
    }

    /** Rows before the first missing one. */
    int counted() {
        return counted;
    }

    /** Takes a row, and calls back after each that it can then count. */
    void add(Row row, Runnable afterEach) {
        ahead.put(row.trial(), row);
        for (Row next = ahead.remove(counted); next != null; next = ahead.remove(counted)) {
            count(next);
            afterEach.run();
        }
    }

    /** Counts the rows that wait for a missing one, as it will not come. */
    Tally close() {
        ahead.keySet().stream().sorted().map(ahead::get).forEach(this::count);
        ahead.clear();
        return this;
    }

    private void count(Row row) {
        counted++;
        double value = row.value(column);
        if (row.isCensored()) {
            censored++;
        } else if (Double.isNaN(value)) {
            failed++;
        } else {
            mean.increment(value);
            variance.increment(value);
            min = value >= min ? min : value;
            max = value <= max ? max : value;
        }
    }

    Summary summary() {
        double deviation = mean.getN() < 2 ? Double.NaN : Math.sqrt(variance.getResult());
        return new Summary(parameters, (int) mean.getN(), censored, failed, mean.getResult(), deviation, min, max);
    }
}
