package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Bonds between pieces. They are kept by partner and not by direction, so a slide turns any number of them for free. A
 * monomer's first is its note in the canvas; the rarer further ones are in a map.
 */
final class CrossBonds {
    private final Canvas canvas;

    /** Like a note, each value is a partner's address followed by two bits for the kind of bond. */
    private final Int2IntOpenHashMap further = new Int2IntOpenHashMap();

    CrossBonds(Canvas canvas) {
        this.canvas = canvas;
    }

    int count(int cell) {
        return Cell.crossBonds(canvas.word(cell));
    }

    /** The partner of one of the bonds of a monomer that has some. */
    static int anyPartner(Canvas canvas, int cell) {
        return canvas.note(cell) >> 2;
    }

    int partner(int cell, int index) {
        return entry(cell, index) >> 2;
    }

    int bond(int cell, int other) {
        int index = indexOf(cell, other);
        return index < 0 ? Hex.UNBONDED : entry(cell, index) & 3;
    }

    void add(int cell, int other, int bond) {
        addHalf(cell, other << 2 | bond);
        addHalf(other, cell << 2 | bond);
    }

    /** Returns the kind of the bond removed. */
    int remove(int cell, int other) {
        int bond = bond(cell, other);
        removeHalf(cell, other);
        removeHalf(other, cell);
        return bond;
    }

    private int entry(int cell, int index) {
        return index == 0 ? canvas.note(cell) : further.get(cell << 3 | index);
    }

    private int indexOf(int cell, int other) {
        int count = count(cell);
        for (int index = 0; index < count; index++) {
            if (partner(cell, index) == other) {
                return index;
            }
        }
        return -1;
    }

    private void setEntry(int cell, int index, int entry) {
        if (index == 0) {
            canvas.setNote(cell, entry);
        } else {
            further.put(cell << 3 | index, entry);
        }
    }

    private void addHalf(int cell, int entry) {
        setEntry(cell, count(cell), entry);
        canvas.setWord(cell, canvas.word(cell) + Cell.ONE_CROSS_BOND);
    }

    private void removeHalf(int cell, int other) {
        int last = count(cell) - 1;
        if (last > 0) {
            setEntry(cell, indexOf(cell, other), entry(cell, last));
            further.remove(cell << 3 | last);
        }
        canvas.setWord(cell, canvas.word(cell) - Cell.ONE_CROSS_BOND);
    }
}
