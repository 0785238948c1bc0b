package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** The movements found blocked since the last event, so that none is tested twice and a stuck run comes to rest. */
final class BlockedMovements {
    private final LongOpenHashSet blocked = new LongOpenHashSet();

    /** Monomers with a slot that was dropped because all its rules are blocked. */
    private final IntArrayList parked = new IntArrayList();

    /** By position, as testing a movement may give monomers new addresses. */
    private static long key(int x, int y, CompiledRule rule) {
        long point = (x & 0x3fffffffL) << 30 | y & 0x3fffffffL;
        return point << 4 | rule.direction() << 1 | (rule.turnsAnticlockwise() ? 1 : 0);
    }

    void add(int x, int y, CompiledRule rule) {
        blocked.add(key(x, y, rule));
    }

    boolean contains(int x, int y, CompiledRule rule) {
        return rule.isMovement() && !blocked.isEmpty() && blocked.contains(key(x, y, rule));
    }

    boolean containsAll(int x, int y, RuleGroup group) {
        for (CompiledRule rule : group.rules) {
            if (!contains(x, y, rule)) {
                return false;
            }
        }
        return true;
    }

    void park(Canvas canvas, int cell) {
        canvas.set(cell, Cell.PARKED);
        parked.add(cell);
    }

    /** Any event may free any movement. */
    void forget(Mechanics mechanics) {
        if (!blocked.isEmpty()) {
            blocked.clear();
            blocked.trim(16);
            while (!parked.isEmpty()) {
                int cell = parked.popInt();
                mechanics.canvas.clear(cell, Cell.PARKED);
                mechanics.matcher().refresh(cell);
            }
        }
    }
}
