package nubot.bench;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nubot.bench.Timer.Times;
import nubot.engine.Simulation;
import org.jspecify.annotations.Nullable;

/** Runs the benchmarks and prints their tables as Markdown. Every ratio is of two times from this one run. */
public final class Report {
    private static final List<String> TABLES = List.of("baseline", "engines", "growth", "floppy", "slide", "memory");

    /** With tiny sizes and no warm-up: it shows that the benchmarks run, and its figures mean nothing. */
    private final boolean smoke;

    private final Timer timer;

    private Report(boolean smoke) {
        this.smoke = smoke;
        timer = new Timer(smoke);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> tables = new ArrayList<>(List.of(arguments));
        Report report = new Report(tables.remove("--smoke"));
        Path shared = null;
        int at = tables.indexOf("--shared");
        if (at >= 0 && at + 1 < tables.size()) {
            shared = Path.of(tables.remove(at + 1));
            tables.remove(at);
        }
        if (!TABLES.containsAll(tables)) {
            System.err.println("usage: bench/run [--smoke] [--shared DIR] [TABLE...]; the tables are " + TABLES);
            System.exit(2);
        }
        for (String table : tables.isEmpty() ? TABLES : tables) {
            switch (table) {
                case "baseline" -> report.baseline(shared);
                case "engines" -> report.engines();
                case "growth" -> report.growth();
                case "floppy" -> report.floppy();
                case "slide" -> report.slide();
                default -> report.memory();
            }
        }
    }

    private void baseline(@Nullable Path shared) throws IOException, InterruptedException {
        if (shared == null) {
            System.err.println("The table 'baseline' is left out: it needs --shared DIR.");
            return;
        }
        head("workload", "baseline, ms a trial", "fast, ms a trial", "ratio");
        try (Baseline baseline = new Baseline(shared)) {
            for (Baseline.Case subject : baseline.cases(smoke)) {
                double slow = baseline.time(subject, smoke ? 1 : 5);
                double fast = timer.trial(subject.workload(), "fast").run();
                row("%s | %,.0f | %.2f | %,.1f", subject.name(), slow / 1e6, fast / 1e6, slow / fast);
            }
        }
    }

    private void engines() {
        head("workload", "reference, ns an event", "fast, ns an event", "ratio");
        for (String full : List.of(
                "sync 64", "comb 8", "ratchet 16", "chain 64", "gas 64", "movement-line 64", "square 8", "line 16")) {
            String workload = sized(full);
            double slow = timer.trial(workload, "reference").event();
            double fast = timer.trial(workload, "fast").event();
            row("%s | %,.0f | %,.0f | %,.0f", workload, slow, fast, slow / fast);
        }
    }

    private void growth() {
        head("workload", "monomers", "ns a rule step", "growth", "floor, ns a step", "times the floor");
        grow("square", 64, 512, true);
        grow("sync", 4096, 262_144, true);
        grow("comb", 64, 512, true);
        grow("movement-line", 1024, 65_536, true);
    }

    private void floppy() {
        head("workload", "monomers", "ns an event", "growth", "floor, ns a step", "times the floor");
        grow("chain", 64, 4096, false);
        grow("gas", 1024, 65_536, false);
    }

    /** The whole time is laid on the rule steps, unless the workload is mostly motion. */
    private void grow(String name, int small, int large, boolean byRuleStep) {
        double first = 0;
        for (int size : List.of(small, large)) {
            String workload = sized(name + " " + size);
            Times times = timer.steps(workload);
            double step = byRuleStep ? times.ruleStep() : times.event();
            first = first == 0 ? step : first;
            int monomers = finished(workload).progress().maxMonomers();
            double floor = timer.floor(monomers);
            row("%s | %,d | %,.0f | %.2f | %.1f | %.1f", workload, monomers, step, step / first, floor, step / floor);
        }
    }

    private void slide() {
        head("workload", "ns a slide", "growth");
        for (String name : List.of("sword", "ratchet")) {
            double first = 0;
            for (int length : List.of(1024, 65_536)) {
                String workload = sized(name + " " + length);
                double slide = timer.steps(workload).move();
                first = first == 0 ? slide : first;
                row("%s | %,.0f | %.2f", workload, slide, slide / first);
            }
        }
    }

    private void memory() {
        head("workload", "most monomers", "heap at the end, bytes for each");
        for (String full : List.of("square 1024", "line 65536", "gas 65536")) {
            String workload = sized(full);
            long before = heapInUse();
            Simulation simulation = finished(workload);
            int monomers = simulation.progress().maxMonomers();
            row("%s | %,d | %,.0f", workload, monomers, (double) (heapInUse() - before) / monomers);
            Reference.reachabilityFence(simulation);
        }
    }

    private static Simulation finished(String workload) {
        Workloads.Workload read = Workloads.parse(workload);
        Simulation simulation = Simulation.of(read.system()).seed(1).start();
        simulation.run(read.limits());
        return simulation;
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private String sized(String workload) {
        return smoke ? workload.replaceAll("[0-9]+$", "4") : workload;
    }

    private static void head(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n|---|" + "---:|".repeat(columns.length - 1));
    }

    private static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
