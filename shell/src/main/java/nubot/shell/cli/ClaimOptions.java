package nubot.shell.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nubot.analysis.Debugger;
import nubot.analysis.Invariant;
import nubot.analysis.Verifier;
import nubot.io.Loaded;
import nubot.io.NubotFiles;
import nubot.model.Configuration;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The claims that {@code nubot verify} is asked to check, as a picocli mixin. */
final class ClaimOptions {
    @Option(names = "--ends", description = "Check that every run ends.")
    private boolean ends;

    @Option(names = "--target", paramLabel = "FILE.conf", description = "Check that every run ends in this.")
    private @Nullable Path target;

    @Option(
            names = "--shape",
            paramLabel = "FILE.conf",
            description = "Check that every run ends in this shape, in any states, held by rigid bonds.")
    private @Nullable Path shape;

    @Option(names = "--connected", description = "Check that bonds always join all monomers.")
    private boolean connected;

    @Option(names = "--touching", description = "Check that contacts always join all monomers.")
    private boolean touching;

    @Option(
            names = "--max-space",
            paramLabel = "K",
            converter = Count.class,
            description = "Check that no run uses more space.")
    private @Nullable Long maxSpace;

    @Option(names = "--never", paramLabel = "STATE", description = "Check that a state or role never occurs.")
    private List<String> never = new ArrayList<>();

    @Option(
            names = "--never-together",
            arity = "2",
            paramLabel = "STATE",
            description = "Check that two states or roles never occur at the same time.")
    private List<String> neverTogether = new ArrayList<>();

    /** Whether the claim that every run ends is among those asked for. It is reported in any case. */
    boolean requiresEnd() {
        return ends || target != null || shape != null;
    }

    Verifier verifier(NubotSystem system) {
        if (target != null && shape != null) {
            throw new NubotException("give --target or --shape, not both");
        }
        Verifier verifier = Verifier.of(system);
        verifier = target == null ? verifier : verifier.target(configuration(target));
        verifier = shape == null ? verifier : verifier.targetShape(configuration(shape));
        for (Invariant invariant : invariants(system)) {
            verifier = verifier.invariant(invariant);
        }
        return verifier;
    }

    List<Invariant> invariants(NubotSystem system) {
        Debugger names = Debugger.of(system);
        List<Invariant> all = new ArrayList<>();
        if (connected) {
            all.add(Invariant.connected());
        }
        if (touching) {
            all.add(Invariant.touching());
        }
        if (maxSpace != null) {
            all.add(Invariant.withinSpace(maxSpace));
        }
        never.forEach(state -> all.add(Invariant.never("never " + state, names.states(state)::contains)));
        for (int k = 0; k < neverTogether.size(); k += 2) {
            String one = neverTogether.get(k);
            String other = neverTogether.get(k + 1);
            all.add(Invariant.neverTogether(
                    "never " + one + " with " + other, names.states(one)::contains, names.states(other)::contains));
        }
        return all;
    }

    static Configuration configuration(Path file) {
        Loaded loaded = NubotFiles.read(file);
        loaded.warnings().forEach(warning -> System.err.println("warning: " + warning));
        return loaded.system().seed();
    }
}
