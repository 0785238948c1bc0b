package nubot.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nubot.engine.Seeds;
import org.jspecify.annotations.Nullable;

/** Hands a sweep's trials to workers, and their rows to a file or a list. Only a few batches are ever under way. */
final class SweepRun {
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final Plan plan;
    private final List<PointRun> points = new ArrayList<>();
    /** Points before this have had a first trial. */
    private int firstUntouched;
    /** Points before this are complete. */
    private int firstOpen;

    private long resumed;

    SweepRun(Plan plan) {
        this.plan = plan;
    }

    SweepResult run() {
        if (plan.cluster != null) {
            SparkWorkers.requireUsable(plan, plan.cluster);
        }
        Path out = plan.out;
        if (out == null) {
            Provenance provenance = prepare(plan.seed != null ? plan.seed : Seeds.fresh());
            List<Row> rows = new ArrayList<>();
            runTrials(rows::addAll);
            return new SweepResult(provenance, rows::forEach);
        }
        try (RowFile file = RowFile.lock(out)) {
            Provenance earlier = file.isEmpty() ? null : Resumption.provenanceOf(out);
            Provenance provenance =
                    prepare(plan.seed != null ? plan.seed : earlier != null ? earlier.seed() : Seeds.fresh());
            if (earlier != null) {
                resumed = new Resumption(out, points).load(file, earlier, provenance);
            }
            provenance.write(out);
            RowFormat format = new RowFormat(provenance);
            file.startAppending(format);
            runTrials(rows -> file.append(format, rows));
            file.sortIfSmall(format);
            return new SweepResult(provenance, action -> RowFile.read(out, format, action));
        }
    }

    private Provenance prepare(long seed) {
        for (Parameters parameters : plan.points()) {
            points.add(new PointRun(plan, points.size(), parameters, seed));
        }
        return Provenance.of(plan, seed, points);
    }

    private void runTrials(Consumer<List<Row>> sink) {
        report(1);
        if (points.stream().noneMatch(PointRun::hasTrialsToStart)) {
            return;
        }
        long lastReport = System.nanoTime();
        try (Workers workers =
                plan.cluster == null ? new ThreadWorkers(plan.threads) : new SparkWorkers(plan, plan.cluster)) {
            for (int running = fill(workers, 0); running > 0; running = fill(workers, running - 1)) {
                if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
                    lastReport = System.nanoTime();
                    report(workers.slots());
                }
                Workers.Finished batch = workers.next();
                sink.accept(batch.rows());
                batch.rows().forEach(batch.point()::add);
                if (batch.point().done() == batch.point().wanted()) {
                    workers.release(batch.point());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        report(1);
    }

    /** Keeps a batch waiting behind each that runs, and returns how many are under way. */
    private int fill(Workers workers, int running) {
        int count = running;
        for (PointRun point = nextPoint(); point != null && count < 2 * workers.slots(); point = nextPoint()) {
            workers.start(point, point.nextBatch(workers.batchSeconds(), workers.slots()));
            count++;
        }
        return count;
    }

    /** One trial of every point comes first, so that the time left can be estimated early. */
    private @Nullable PointRun nextPoint() {
        for (; firstUntouched < points.size(); firstUntouched++) {
            if (points.get(firstUntouched).isUntouched()) {
                return points.get(firstUntouched);
            }
        }
        for (int i = firstOpen; i < points.size(); i++) {
            PointRun point = points.get(i);
            if (point.hasTrialsToStart()) {
                return point;
            }
            if (i == firstOpen && point.done() == point.wanted()) {
                firstOpen++;
            }
        }
        return null;
    }

    private void report(int slots) {
        long done = 0;
        long total = 0;
        double seconds = 0;
        for (PointRun point : points) {
            done += point.done();
            total += point.wanted();
            seconds += (point.wanted() - point.done()) * point.secondsATrial();
        }
        plan.progress.accept(new SweepProgress(done, total, resumed, seconds / slots));
    }
}
