package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of monomers with tiles and coordinates of its own. */
abstract class Layer {
    final int id;
    int size;

    /** Its tiles in the canvas. */
    int[] tiles = new int[2];

    int tileCount;

    /** For {@link SpaceMeter} alone: a box round its monomers, and whether that is the smallest. */
    @Nullable
    Box measured;

    boolean measuredExactly;

    /** Its tiles by position, once it has had two. Until then, the position of the one. */
    private @Nullable Long2IntOpenHashMap index;

    private long onlyKey;

    Layer(int id) {
        this.id = id;
    }

    /** Where its origin lies in the engine's frame. */
    abstract int x();

    abstract int y();

    private static long key(int x, int y) {
        return ((long) (x >> 2) << 32) + (y >> 2);
    }

    /** The tile that holds a point, or 0. */
    final int tileAt(int x, int y) {
        if (index != null) {
            return index.get(key(x, y));
        }
        return tileCount > 0 && key(x, y) == onlyKey ? tiles[0] : 0;
    }

    /** Makes room for a first batch of tiles. */
    final void expectTiles(int count) {
        if (count > 1) {
            tiles = new int[2 * count];
            index = new Long2IntOpenHashMap(2 * count, 0.5f);
        }
    }

    final void add(int tile, int x, int y) {
        if (index == null && tileCount == 1) {
            index = new Long2IntOpenHashMap(4, 0.5f);
            index.put(onlyKey, tiles[0]);
        }
        if (index == null) {
            onlyKey = key(x, y);
        } else {
            index.put(key(x, y), tile);
        }
        if (tileCount == tiles.length) {
            tiles = Arrays.copyOf(tiles, 2 * tileCount);
        }
        tiles[tileCount++] = tile;
    }

    /** Removes the tile at a place of the list, which holds a point, and returns the tile that takes that place. */
    final int remove(int place, int x, int y) {
        if (index != null) {
            index.remove(key(x, y));
        }
        tiles[place] = tiles[--tileCount];
        return tiles[place];
    }

    final void forgetTiles() {
        size = 0;
        tileCount = 0;
        tiles = new int[2];
        index = null;
    }
}
