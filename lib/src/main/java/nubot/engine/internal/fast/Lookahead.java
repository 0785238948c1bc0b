package nubot.engine.internal.fast;

import nubot.engine.internal.Randomness;

/**
 * Uniform picks from a large, changing array of addresses. Picks are drawn a batch ahead and their cells are read all at
 * once, so that the processor waits for one round of cache misses and not for one a step. The array may change
 * meanwhile: picks come from a range that covers it, and one that falls outside is passed over.
 */
final class Lookahead {
    private static final int BATCH = 48;

    /** Smaller arrays have their cells in cache anyway. */
    private static final int LARGE = 8192;

    private final Canvas canvas;

    /** An element of the array is an address shifted left by this much. */
    private final int shift;

    private final int[] picks = new int[BATCH];
    private final int[] cells = new int[BATCH];

    /** Their neighbours in other halves of tiles. */
    private final int[] around = new int[6 * BATCH];

    private int next = BATCH;
    private int range;

    Lookahead(Canvas canvas, int shift) {
        this.canvas = canvas;
        this.shift = shift;
    }

    /** An index below size. */
    int pick(int[] elements, int size, Randomness random) {
        if (size < LARGE) {
            return random.below(size);
        }
        while (true) {
            if (next == BATCH || size > range) {
                refill(elements, size, random);
            }
            int pick = picks[next++];
            if (pick < size) {
                return pick;
            }
        }
    }

    /** Each round reads in a loop that does nothing else, so that as many reads as possible are under way at once. */
    private void refill(int[] elements, int size, Randomness random) {
        next = 0;
        range = size + 8 * BATCH;
        for (int i = 0; i < BATCH; i++) {
            picks[i] = random.below(range);
        }
        for (int i = 0; i < BATCH; i++) {
            cells[i] = elements[Math.min(picks[i], size - 1)] >>> shift;
        }
        warm(cells, BATCH);
        int neighbours = 0;
        int tied = 0;
        for (int i = 0; i < BATCH; i++) {
            int cell = cells[i];
            for (int u = 0; u < 6; u++) {
                around[neighbours] = canvas.step(cell, u);
                neighbours += around[neighbours] >= Tiles.SIZE && (around[neighbours] ^ cell) > 7 ? 1 : 0;
            }
            cells[tied] = cell;
            tied += Integer.signum(Cell.ties(canvas.word(cell)));
        }
        warm(around, neighbours);
        for (int i = 0; i < tied; i++) {
            cells[i] = canvas.note(cells[i]);
        }
        warm(cells, tied);
        for (int i = 0; i < tied; i++) {
            canvas.sink += canvas.note(cells[i]);
        }
    }

    /** Brings some cells, and their tiles' fields, into cache. */
    private void warm(int[] addresses, int count) {
        long[] data = canvas.data;
        long read = 0;
        for (int i = 0; i < count; i++) {
            int tile = Tiles.tileOf(addresses[i]);
            read += data[addresses[i]] + data[tile + Tiles.LINKS] + data[tile + Tiles.BOARD];
        }
        canvas.sink = read;
    }
}
