package nubot.engine.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@link Candidates} complete: wherever a rule's left side stands, the slot is listed at a level that covers the
 * rate. A slot that faces an empty point of its own layer is <i>open</i>: another layer may slide past it at any time,
 * so it is listed for whatever could come, or asleep until something does.
 */
final class Matcher {
    /** What a matcher needs to know when there can be more than one layer. */
    interface Sleep {
        /** Whether no other layer is near this monomer's. */
        boolean isAlone(int cell);

        /** Promises to refresh this monomer when another layer moves beside it. */
        void sleep(int cell);
    }

    private final Canvas canvas;
    private final RuleTable rules;
    private final Candidates candidates;
    private final @Nullable Sleep sleep;
    private final int[] asFirst;
    private final int[] asSecond;
    private final int[] withEmpty;

    Matcher(Canvas canvas, RuleTable rules, int states, Candidates candidates, @Nullable Sleep sleep) {
        this.canvas = canvas;
        this.rules = rules;
        this.candidates = candidates;
        this.sleep = sleep;
        asFirst = padded(rules.asFirst, states);
        asSecond = padded(rules.asSecond, states);
        withEmpty = padded(rules.withEmpty, states);
    }

    private static int[] padded(int[] byState, int states) {
        return byState.length == states ? byState : Arrays.copyOf(byState, states);
    }

    /** Lists the slots of a monomer, and those of its layer that face it. */
    void refresh(int cell) {
        long word = canvas.word(cell);
        int state = Cell.state(word);
        int first = asFirst[state];
        int second = asSecond[state];
        int kinds = Cell.kinds(word);
        int wanted = (first | second | withEmpty[state]) & kinds;
        if (Cell.crossBonds(word) > 0) {
            wanted |= acrossLayers(first, word) & kinds;
        }
        for (wanted = (wanted | wanted >> 6 | wanted >> 12) & 63; wanted != 0; wanted &= wanted - 1) {
            int u = Integer.numberOfTrailingZeros(wanted);
            int other = canvas.step(cell, u);
            int otherState = canvas.state(other);
            if (otherState == 0) {
                refreshOpen(cell, u);
                continue;
            }
            int bond = Cell.bond(word, u);
            int back = Hex.opposite(u);
            if ((first & Cell.kind(bond, u)) != 0 && (asSecond[otherState] & Cell.kind(bond, back)) != 0) {
                list(rules.group(state, otherState, bond, u), cell, u);
            }
            if ((second & Cell.kind(bond, u)) != 0 && (asFirst[otherState] & Cell.kind(bond, back)) != 0) {
                list(rules.group(otherState, state, bond, back), other, back);
            }
        }
    }

    /** Lists one slot that faces an empty point of its layer. */
    void refreshOpen(int cell, int u) {
        long word = canvas.word(cell);
        int state = Cell.state(word);
        if ((withEmpty[state] >> u & 1) != 0) {
            if (sleep == null) {
                list(rules.group(state, 0, Hex.UNBONDED, u), cell, u);
            } else {
                candidates.list(rules.openLevel(state, u), cell, u);
            }
        } else if (sleep != null && (acrossLayers(asFirst[state], word) >> u & 1) != 0) {
            if (sleep.isAlone(cell)) {
                sleep.sleep(cell);
            } else {
                candidates.list(rules.openLevel(state, u), cell, u);
            }
        }
    }

    /** Lists the slots of a layer that face an address which has become empty. */
    void refreshAround(int vacated) {
        for (int u = 0; u < 6; u++) {
            int other = canvas.step(vacated, u);
            if (canvas.isOccupied(other)) {
                refreshOpen(other, Hex.opposite(u));
            }
        }
    }

    /** The directions in which a monomer of another layer could have a rule with this one as its second. */
    int wantedByOtherLayers(long word) {
        return acrossLayers(asSecond[Cell.state(word)], word) & Cell.kinds(word);
    }

    /** Those of them in which it need not be bonded to this one. */
    int wantedUnbonded(long word) {
        return asSecond[Cell.state(word)] & 63;
    }

    /** Whether all of a state's rules in a direction need a bond. */
    boolean needsBond(int state, int u) {
        return ((asFirst[state] | withEmpty[state]) >> u & 1) == 0;
    }

    private static int acrossLayers(int kinds, long word) {
        return (Cell.crossBonds(word) > 0 ? kinds | kinds >> 6 | kinds >> 12 : kinds) & 63;
    }

    private void list(@Nullable RuleGroup group, int cell, int u) {
        if (group != null) {
            candidates.list(group.level, cell, u);
        }
    }

    /** Called when an open slot is dropped because nothing matches there now. */
    void rest(int cell) {
        if (sleep != null) {
            sleep.sleep(cell);
        }
    }
}
