package nubot.constructions.square;

import static nubot.constructions.square.Doubling.X;
import static nubot.model.Bond.FLEXIBLE;
import static nubot.model.Bond.RIGID;
import static nubot.model.Direction.E;
import static nubot.model.Direction.NE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nubot.engine.Simulation;
import nubot.model.Configuration;
import nubot.model.ConfigurationBuilder;
import nubot.model.Monomer;
import nubot.model.NubotSystem;
import nubot.model.Point;
import nubot.model.Rule;
import nubot.rules.State;

/** Configurations from the middle of a run, and parts of the rule set, so that a phase can be proved alone. */
final class Stages {
    private Stages() {}

    /** The square's rules whose names start with one of these prefixes. */
    static NubotSystem only(Configuration start, String... prefixes) {
        return NubotSystem.of(
                start,
                Square.system(1).rules().stream()
                        .filter(rule -> Stream.of(prefixes).anyMatch(rule.name()::startsWith))
                        .toList());
    }

    static NubotSystem without(NubotSystem system, String... names) {
        List<Rule> kept = system.rules().stream()
                .filter(rule -> !List.of(names).contains(rule.name()))
                .toList();
        if (kept.size() == system.rules().size()) {
            throw new IllegalArgumentException("no rule is called " + List.of(names));
        }
        return system.withRules(kept);
    }

    /** The waves of k heads, worked out from k's digits and not by the rules. */
    static List<Integer> waves(int k) {
        if (k == 1) {
            return List.of(1);
        }
        List<Integer> waves = new ArrayList<>();
        waves(k / 2).forEach(old -> waves.addAll(List.of(old == 3 ? 2 : 1, 3)));
        if (k % 2 == 1) {
            waves.add(3);
        }
        return waves;
    }

    /** The top of the frame between doublings: k resting heads under their border, the corner and the gate. */
    static Configuration restingFrame(int k) {
        ConfigurationBuilder frame = heads(k, Rounds.IDLE_CORNER, false).toBuilder();
        for (int x = k - 1; x >= 0; x--) {
            frame.put(x, 1, Border.LOOSE.in(X).name())
                    .bond(new Point(x, 1), E, RIGID)
                    .bond(new Point(x, 0), NE, FLEXIBLE);
        }
        return frame.build();
    }

    /** The same after the signal: the border is gone, the heads have started, and the corner has the digit. */
    static Configuration startedFrame(int k, int digit) {
        return heads(k, Gap.corner(X).with(Input.ONE, digit == 1), true);
    }

    private static Configuration heads(int k, State corner, boolean started) {
        ConfigurationBuilder frame = Configuration.builder()
                .put(k, 0, corner.name())
                .put(k, 1, Rounds.idleGate(X).name())
                .bond(new Point(k, 0), NE, RIGID);
        List<Integer> waves = waves(k);
        for (int x = k - 1; x >= 0; x--) {
            State head = Head.RESTING.in(X).with(Head.WAVE, waves.get(x));
            frame.put(x, 0, (started ? Waves.start(head, State.EMPTY) : head).name())
                    .bond(new Point(x, 0), E, RIGID);
        }
        return frame.build();
    }

    /** A comb of k by k in its frame, between rounds, with these digits to come. The teeth come from a real run. */
    static Configuration framedComb(int k, String digits) {
        Configuration square = endOf(Square.system(k + 2));
        Point at = square.monomers().stream()
                .map(Monomer::point)
                .max(Comparator.comparingInt(point -> point.x() + point.y()))
                .orElseThrow();
        ConfigurationBuilder comb = square.toBuilder();
        for (char digit : digits.toCharArray()) {
            State state = Input.DIGIT.state().with(Input.ONE, digit == '1');
            comb.put(at.plus(E), state.name()).bond(at, E, RIGID);
            at = at.plus(E);
        }
        return comb.build();
    }

    /** A comb whose frame has doubled its width, while the teeth have filled no gap yet. */
    static Configuration openGaps(int k, int digit) {
        return endOf(without(Square.system(1).withSeed(framedComb(k, "" + digit)), "x.filling.fill"));
    }

    private static Configuration endOf(NubotSystem system) {
        Simulation run = Simulation.of(system).seed(1).start();
        run.run();
        return run.configuration();
    }
}
