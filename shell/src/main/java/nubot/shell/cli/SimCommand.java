package nubot.shell.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import nubot.engine.Engine;
import nubot.engine.Limits;
import nubot.engine.Outcome;
import nubot.engine.Result;
import nubot.engine.Seeds;
import nubot.engine.Setup;
import nubot.engine.Simulation;
import nubot.io.NubotFiles;
import nubot.io.internal.AtomicFile;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.shell.term.ProgressLine;
import nubot.shell.term.Screen;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nubot sim}. */
@Command(name = "sim", description = "Simulate a system and draw the result.")
final class SimCommand implements Callable<Integer> {
    @Mixin
    private SystemArgument system = new SystemArgument();

    @Option(names = "--seed", paramLabel = "S", description = "The random seed; a fresh one by default.")
    private @Nullable Long seed;

    @Option(names = "--trials", paramLabel = "K", description = "Run K times, with a line for each.")
    private int trials = 1;

    @Option(names = "--engine", paramLabel = "fast|reference", description = "The engine; fast by default.")
    private String engine = Engine.FAST.label();

    @Option(names = "--no-agitation", description = "Switch agitation off.")
    private boolean noAgitation;

    @Option(names = "--max-time", paramLabel = "T", description = "Stop at this time.")
    private @Nullable Double maxTime;

    @Option(
            names = "--max-events",
            paramLabel = "K",
            converter = Count.class,
            description = "Stop after K rule steps and agitations that change something.")
    private @Nullable Long maxEvents;

    @Option(
            names = "--max-monomers",
            paramLabel = "K",
            converter = Count.class,
            description = "Stop at K monomers; by default, at what the heap holds.")
    private @Nullable Long maxMonomers;

    @Option(names = "--space", description = "Also measure the space that the run uses.")
    private boolean space;

    @Option(names = "--final", paramLabel = "FILE.conf", description = "Write the last trial's final configuration.")
    private @Nullable Path finalFile;

    @Option(names = "--json", description = "Print a line of JSON for each trial, and no drawing.")
    private boolean json;

    private volatile String trialLabel = "";
    private volatile @Nullable Simulation running;

    @Override
    public Integer call() throws Exception {
        if (trials < 1) {
            throw new NubotException("--trials must be 1 or more, not " + trials);
        }
        Limits limits = limits();
        Engine chosen = Engine.parse(engine);
        NubotSystem loaded = system.load(noAgitation);
        if (finalFile != null) {
            AtomicFile.requireWritable(finalFile);
        }
        return CtrlC.interrupts(() -> simulate(loaded, chosen, limits));
    }

    private Limits limits() {
        Limits limits = Limits.defaults();
        limits = maxTime == null ? limits : limits.maxTime(maxTime);
        limits = maxEvents == null ? limits : limits.maxEvents(maxEvents);
        return maxMonomers == null ? limits : limits.maxMonomers(maxMonomers);
    }

    private int simulate(NubotSystem loaded, Engine chosen, Limits limits) {
        long firstSeed = seed == null ? Seeds.fresh() : seed;
        TrialReport report = new TrialReport();
        long start = System.nanoTime();
        Setup setup = Simulation.of(loaded).engine(chosen).measureSpace(space);
        Simulation simulation;
        Result result;
        try (ProgressLine progress = ProgressLine.start(this::progressText)) {
            int trial = 0;
            do {
                trialLabel = trials == 1 ? "" : "trial " + (trial + 1) + " of " + trials + ": ";
                simulation = null; // two large runs may not fit the heap
                running = null;
                simulation = setup.seed(Seeds.ofTrial(firstSeed, trial)).start();
                running = simulation;
                result = simulation.run(limits);
                double seconds = (System.nanoTime() - start) / 1e9;
                report.add(result);
                progress.println(json ? TrialReport.json(result, seconds) : TrialReport.line(result, chosen));
                start = System.nanoTime();
            } while (++trial < trials && result.outcome() != Outcome.INTERRUPTED && !System.out.checkError());
        }
        Thread.interrupted();
        if (finalFile != null) {
            NubotFiles.write(simulation.configuration(), finalFile);
        }
        if (!json) {
            System.out.println(trials == 1 ? Screen.ofStandardOutput().art(simulation.configuration()) : report);
        }
        return 0;
    }

    private String progressText() {
        Simulation simulation = running;
        return trialLabel + (simulation == null ? "setting up" : ProgressLine.describe(simulation));
    }
}
