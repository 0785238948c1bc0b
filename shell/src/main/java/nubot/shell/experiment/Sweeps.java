package nubot.shell.experiment;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import nubot.constructions.Construction;
import nubot.constructions.Constructions;
import nubot.experiment.Parameters;
import nubot.experiment.Sweep;
import nubot.experiment.SweepResult;
import nubot.model.AgitationRate;
import nubot.model.NubotSystem;
import nubot.shell.term.ProgressLine;

/** Sets up and runs sweeps in the same way for the command line and the REPL, so that each resumes the other's files. */
public final class Sweeps {
    private Sweeps() {}

    /** A built-in over sizes and, if there are any, values of alpha. A bad value is refused now, not made a row. */
    public static Sweep ofBuiltIn(String name, List<?> sizes, List<?> alphas, boolean agitation) {
        Construction construction = Constructions.named(name);
        sizes.forEach(n -> construction.requireSize(single("n", n).integer("n")));
        alphas.forEach(alpha -> AgitationRate.power(single("alpha", alpha).number("alpha")));
        Sweep sweep = Sweep.of(name, point -> {
                    NubotSystem system = construction.system(point.integer("n")).withAgitation(agitation);
                    return alphas.isEmpty()
                            ? system
                            : system.withAgitationRate(AgitationRate.power(point.number("alpha")));
                })
                .over("n", sizes);
        return alphas.isEmpty() ? sweep : sweep.over("alpha", alphas);
    }

    private static Parameters single(String name, Object value) {
        return Parameters.of(Collections.singletonMap(name, value));
    }

    /** On Spark, with the module at {@code $NUBOT_SPARK} or else in the launcher's checkout. */
    public static Sweep onSpark(Sweep sweep, String master) {
        String given = System.getenv("NUBOT_SPARK");
        Path launcher = Path.of(System.getProperty("nubot.launcher", "nubot")).toAbsolutePath();
        return sweep.onSpark(master, given != null ? Path.of(given) : launcher.resolveSibling("spark/target/home"));
    }

    /** Runs a sweep, with its progress on standard error. */
    public static SweepResult run(Sweep sweep) {
        AtomicReference<String> text = new AtomicReference<>("setting up");
        AtomicBoolean announced = new AtomicBoolean();
        return ProgressLine.during(text::get, sweep.onProgress(progress -> {
            if (progress.resumed() > 0 && !announced.getAndSet(true)) {
                System.err.println("resuming: " + progress.resumed() + " rows are there already");
            }
            text.set(progress.toString());
        })::run);
    }
}
