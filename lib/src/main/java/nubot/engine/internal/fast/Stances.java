package nubot.engine.internal.fast;

import java.util.List;
import nubot.model.internal.Keys;

/**
 * What agitation is known to do in each <i>stance</i> of a few bodies: each way in which they have stood to one another
 * since their shapes last changed. Parts that rattle return to the same stances, and then need no search and waste no
 * attempt. A stance learns only from attempts that are made anyway.
 */
final class Stances {
    /** Bodies times directions. With more, a stance seldom comes again and costs too much to set up. */
    private static final int MOST_OPTIONS = 16;

    private static final int KEPT = 32;

    /** The agitations of one stance. An option is a body and a direction. */
    static final class Stance {
        /** The rate at which an option is tried: a bound at first, and its true rate once it has been searched. */
        final double[] rates = new double[MOST_OPTIONS];

        /** The bodies that really move, a bit for each, or 0 until the option has been searched. */
        final int[] sides = new int[MOST_OPTIONS];

        double total;

        /** Where each body lies from the first. */
        private final long[] offsets = new long[MOST_OPTIONS / 2];

        private long era;
    }

    final Body[] bodies = new Body[MOST_OPTIONS / 2];
    private final Stance[] kept = new Stance[KEPT];

    /** By option: the index of its body, its direction, and the bound on its rate. */
    private final int[] movers = new int[MOST_OPTIONS];

    private final int[] directions = new int[MOST_OPTIONS];
    private final double[] bounds = new double[MOST_OPTIONS];
    private int bodyCount;
    private int options;

    /** The directions that have options. */
    private int covered;

    private long era;
    private Stance now = new Stance();

    static boolean suit(int bodies, int looseDirections) {
        return bodies * Integer.bitCount(looseDirections) <= MOST_OPTIONS;
    }

    boolean areInUse() {
        return options > 0;
    }

    /** To be called when a shape, a tie or the set of bodies changes, or when something moves unannounced. */
    void forget() {
        options = 0;
    }

    void start(List<Body> all, int looseDirections, AgitationLaw law) {
        era++;
        covered = looseDirections;
        bodyCount = all.size();
        options = 0;
        for (int index = 0; index < bodyCount; index++) {
            Body body = all.get(index);
            bodies[index] = body;
            for (int left = looseDirections; left != 0; left &= left - 1) {
                movers[options] = index;
                directions[options] = Integer.numberOfTrailingZeros(left);
                bounds[options++] = law.bound(body.size);
            }
        }
        find();
    }

    Stance now() {
        return now;
    }

    int options() {
        return options;
    }

    Body mover(int option) {
        return bodies[movers[option]];
    }

    int direction(int option) {
        return directions[option];
    }

    /** Whether it is the option's own side that really moves, and not all else the other way. */
    boolean moverIsInSide(int option) {
        return (now.sides[option] >> movers[option] & 1) != 0;
    }

    /** The option in whose share of the total a value falls; never one of rate 0. */
    int optionAt(double value) {
        double[] rates = now.rates;
        int chosen = 0;
        double below = 0;
        for (int option = 0; option < options; option++) {
            chosen = rates[option] > 0 & below <= value ? option : chosen;
            below += rates[option];
        }
        return chosen;
    }

    /** Notes what a search found: the side that would really move, and the chance that the attempt succeeds. */
    void learn(int option, List<Body> side, double chance) {
        for (int index = 0; index < bodyCount; index++) {
            now.sides[option] |= side.contains(bodies[index]) ? 1 << index : 0;
        }
        now.rates[option] *= chance;
        sum();
    }

    /** Follows a move, which may have loosened an axis that has no options. */
    void moved(int looseDirections) {
        if ((looseDirections & ~covered) != 0) {
            forget();
        } else {
            find();
        }
    }

    private void find() {
        long hash = 0;
        for (int index = 1; index < bodyCount; index++) {
            hash = 3 * hash + offset(index);
        }
        int slot = (int) (hash + 7 * (hash >> 32)) & KEPT - 1;
        if (kept[slot] == null) {
            kept[slot] = new Stance();
        }
        now = kept[slot];
        boolean known = now.era == era;
        for (int index = 1; index < bodyCount; index++) {
            known &= now.offsets[index] == offset(index);
            now.offsets[index] = offset(index);
        }
        if (!known) {
            now.era = era;
            for (int option = 0; option < options; option++) {
                now.rates[option] = bounds[option];
                now.sides[option] = 0;
            }
            sum();
        }
    }

    private long offset(int index) {
        return Keys.of(bodies[index].x - bodies[0].x, bodies[index].y - bodies[0].y);
    }

    private void sum() {
        double total = 0;
        for (int option = 0; option < options; option++) {
            total += now.rates[option];
        }
        now.total = total;
    }
}
