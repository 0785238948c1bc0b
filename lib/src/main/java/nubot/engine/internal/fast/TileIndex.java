package nubot.engine.internal.fast;

/**
 * Tiles by layer and position, in open addressing. That key is too wide for a primitive map, so an entry holds a hash
 * and a tile's number, and the canvas confirms a match. Nothing else here reads a tile, which would miss the cache.
 */
final class TileIndex {
    private long[] entries = new long[32];
    private int size;

    static int hash(int layerId, int tileX, int tileY) {
        long hash = tileX * 0x9e3779b97f4a7c15L + tileY * 0xc2b2ae3d27d4eb4fL + layerId * 0x165667b19e3779f9L;
        return (int) ((hash ^ hash >>> 32) * 0xd6e8feb86659fd93L >>> 32);
    }

    /** Brings the entries for a hash into cache. The result means nothing. */
    long warm(int hash) {
        return entries[hash & entries.length - 1];
    }

    /** A layer's tile at a position, or 0. */
    int find(Canvas canvas, int layerId, int tileX, int tileY) {
        int hash = hash(layerId, tileX, tileY);
        for (int slot = hash & entries.length - 1; ; slot = slot + 1 & entries.length - 1) {
            long entry = entries[slot];
            if (entry == 0 || (int) (entry >> 32) == hash && canvas.isAt((int) entry, layerId, tileX, tileY)) {
                return (int) entry;
            }
        }
    }

    void add(int hash, int tile) {
        if (++size * 3 > entries.length) {
            long[] old = entries;
            entries = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    place(entry);
                }
            }
        }
        place((long) hash << 32 | tile);
    }

    private void place(long entry) {
        int slot = home(entry);
        while (entries[slot] != 0) {
            slot = slot + 1 & entries.length - 1;
        }
        entries[slot] = entry;
    }

    private int home(long entry) {
        return (int) (entry >> 32) & entries.length - 1;
    }

    /** Removes an entry, and moves back those that had probed past it. */
    void remove(int hash, int tile) {
        int mask = entries.length - 1;
        int hole = hash & mask;
        while ((int) entries[hole] != tile) {
            hole = hole + 1 & mask;
        }
        for (int next = hole + 1 & mask; entries[next] != 0; next = next + 1 & mask) {
            if ((next - home(entries[next]) & mask) >= (next - hole & mask)) {
                entries[hole] = entries[next];
                hole = next;
            }
        }
        entries[hole] = 0;
        size--;
    }
}
