package nubot.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nubot.engine.Outcome;
import nubot.model.NubotException;
import org.jspecify.annotations.Nullable;

/**
 * Takes up a file's rows, after making sure that they belong to this experiment. More trials, more points or a finer
 * precision leave an experiment the same, as they change no row.
 */
final class Resumption {
    private final Path path;
    private final Map<Parameters, PointRun> points = new HashMap<>();
    private @Nullable Row cheapest;
    private long count;

    Resumption(Path path, List<PointRun> points) {
        this.path = path;
        points.forEach(point -> this.points.put(point.parameters, point));
    }

    static Provenance provenanceOf(Path file) {
        if (!Files.exists(Provenance.beside(file))) {
            throw new NubotException(
                    file + ": it exists, but has no " + Provenance.beside(file).getFileName()
                            + " to say which sweep it holds; choose another file, or delete it");
        }
        return Provenance.read(file);
    }

    /** Gives each point its rows, and returns their number. */
    long load(RowFile file, Provenance earlier, Provenance now) {
        earlier.identity().forEach((key, value) -> {
            if (!value.equals(now.identity().get(key))) {
                throw different("it has " + key + " " + value + ", not "
                        + now.identity().get(key));
            }
        });
        earlier.systems().forEach((parameters, digest) -> {
            if (!digest.equals(now.systems().get(parameters))) {
                throw different(
                        points.containsKey(parameters)
                                ? "its system at " + parameters + " is another"
                                : "it has the point " + parameters + ", which this sweep lacks");
            }
        });
        file.readWholeLines(new RowFormat(earlier), this::take);
        for (PointRun point : points.values()) {
            if (point.highestTrial() >= point.wanted()) {
                throw different("it has more than this sweep's " + point.wanted() + " trials at " + point.parameters);
            }
        }
        requireRepeatable();
        return count;
    }

    private PointRun pointOf(Row row) {
        return Objects.requireNonNull(points.get(row.parameters()));
    }

    private void take(Row row) {
        PointRun point = pointOf(row);
        if (point.has(row.trial())) {
            throw new NubotException("trial " + row.trial() + " at " + row.parameters() + " is there twice");
        }
        if (row.seed() != point.trials.seed(row.trial())) {
            throw new NubotException("the seed " + row.seed() + " is not that of this trial");
        }
        point.add(row);
        count++;
        // The default limit on monomers follows the heap, and a failure may not repeat.
        boolean repeats = !row.isFailed() && !row.outcome().equals(Outcome.MAX_MONOMERS.label());
        if (repeats && (cheapest == null || cost(row) < cost(cheapest))) {
            cheapest = row;
        }
    }

    /** A row in which nothing happened would tell little. */
    private static double cost(Row row) {
        return row.get("ruleEvents") == 0 ? Double.MAX_VALUE : row.get(Row.WALL_SECONDS);
    }

    /** No digest covers the code of measures, conditions or the engine, but running a trial again does. */
    private void requireRepeatable() {
        Row row = cheapest;
        if (row != null
                && !pointOf(row).trials.run(row.trial()).equals(row)
                && !Thread.currentThread().isInterrupted()) {
            throw different("trial " + row.trial() + " at " + row.parameters()
                    + " now gives another row, so a measure, the condition or the engine has changed");
        }
    }

    private NubotException different(String how) {
        return new NubotException(
                path + ": it holds a different experiment: " + how + "; choose another file, or delete it");
    }
}
