package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import nubot.model.NubotException;

/**
 * All monomers, in tiles of 4 by 4 points. A monomer is known by its address: 16 times its tile's number plus its place
 * in the tile. A tile belongs to one layer and links to that layer's tiles beside it, so a neighbour is found with no
 * hashing and is nearly always in cache. Tile 0 is empty for ever, and stands for every tile that does not exist.
 */
final class Canvas {
    static final int BYTES_A_TILE = 16 * (Long.BYTES + Integer.BYTES) + 12 * Integer.BYTES + 16;

    /** Candidates keep an address and a direction in one int. */
    static final int MAX_TILES = 1 << 24;

    // A tile's row: six links by direction, its own number, and then these. The selection is OCCUPIED's upper half.
    private static final int SELF = 6;
    private static final int LAYER = 7;
    private static final int TILE_X = 8;
    private static final int TILE_Y = 9;
    private static final int OCCUPIED = 10;
    private static final int PLACE_IN_LAYER = 11;
    private static final int ROW = 12;
    private static final int FREE = -1;

    /** By direction and place: the link to follow, times 16, plus the new place. */
    private static final byte[] STEP = new byte[6 * 16];

    static {
        for (int i = 0; i < STEP.length; i++) {
            int x = (i & 3) + Hex.dx(i >> 4);
            int y = (i >> 2 & 3) + Hex.dy(i >> 4);
            int link = Hex.of(x >> 2, y >> 2);
            STEP[i] = (byte) ((link < 0 ? SELF : link) << 4 | (y & 3) << 2 | x & 3);
        }
    }

    private long[] words;
    private int[] notes;
    private int[] rows;
    private int tilesEverUsed = 1;
    private final IntArrayList freeTiles = new IntArrayList();

    /** Tiles by layer and position, in open addressing. The key is in the tile's row, and too wide for a long. */
    private int[] index = new int[32];

    private int tilesInUse;

    Canvas(int expectedMonomers) {
        int tiles = 8 + expectedMonomers / 8;
        words = new long[16 * tiles];
        notes = new int[16 * tiles];
        rows = new int[ROW * tiles];
    }

    long word(int cell) {
        return words[cell];
    }

    void setWord(int cell, long word) {
        words[cell] = word;
    }

    void set(int cell, long bits) {
        words[cell] |= bits;
    }

    void clear(int cell, long bits) {
        words[cell] &= ~bits;
    }

    boolean has(int cell, long bits) {
        return (words[cell] & bits) != 0;
    }

    int state(int cell) {
        return Cell.state(words[cell]);
    }

    boolean isOccupied(int cell) {
        return has(cell, Cell.STATE);
    }

    /** Sets the bond between a monomer and its neighbour in the same layer. */
    void setBond(int cell, int direction, int bond) {
        int other = step(cell, direction);
        words[cell] = Cell.withBond(words[cell], direction, bond);
        words[other] = Cell.withBond(words[other], Hex.opposite(direction), bond);
    }

    /** One int for each address, for the mechanics to use as it likes. */
    int note(int cell) {
        return notes[cell];
    }

    void setNote(int cell, int note) {
        notes[cell] = note;
    }

    /** The address next to this one in the same layer; it may be empty. */
    int step(int cell, int direction) {
        int step = STEP[direction << 4 | cell & 15];
        return rows[(cell >> 4) * ROW + (step >> 4)] << 4 | step & 15;
    }

    int layerId(int cell) {
        return rows[(cell >> 4) * ROW + LAYER];
    }

    /** In the coordinates of the cell's layer. */
    int x(int cell) {
        return rows[(cell >> 4) * ROW + TILE_X] << 2 | cell & 3;
    }

    int y(int cell) {
        return rows[(cell >> 4) * ROW + TILE_Y] << 2 | cell >> 2 & 3;
    }

    /** A bit for each place of a tile that holds a monomer. */
    int occupied(int tile) {
        return rows[tile * ROW + OCCUPIED] & 0xffff;
    }

    /** The same for the monomers that are about to change layers. */
    int selected(int tile) {
        return rows[tile * ROW + OCCUPIED] >>> 16;
    }

    void select(int tile, int places) {
        rows[tile * ROW + OCCUPIED] |= places << 16;
    }

    void deselect(int cell) {
        rows[(cell >> 4) * ROW + OCCUPIED] &= ~(0x10000 << (cell & 15));
    }

    /** Whether there is a monomer that is not selected. */
    boolean isUnselected(int cell) {
        return (unselected(cell >> 4) >> (cell & 15) & 1) != 0;
    }

    private int unselected(int tile) {
        return occupied(tile) & ~selected(tile);
    }

    /** Whether there is one in a tile or the tiles beside it. */
    boolean isNearUnselected(int tile) {
        int any = 0;
        for (int link = 0; link <= SELF; link++) {
            any |= unselected(rows[tile * ROW + link]);
        }
        return any != 0;
    }

    /** Brings a cell and its tile's row into cache. The result means nothing. */
    long warm(int cell) {
        return words[cell] + rows[(cell >> 4) * ROW] + rows[(cell >> 4) * ROW + OCCUPIED];
    }

    /** Does the same for its neighbours. */
    long warmAround(int cell) {
        return warm(step(cell, 0)) + warm(step(cell, 1)) + warm(step(cell, 3)) + warm(step(cell, 4));
    }

    /** Some monomer of a layer that has one. */
    int anyCell(Layer layer) {
        return layer.tiles[0] << 4 | Integer.numberOfTrailingZeros(occupied(layer.tiles[0]));
    }

    /** Appends the addresses of a layer's monomers. */
    void collect(Layer layer, IntArrayList cells) {
        for (int i = 0; i < layer.tileCount; i++) {
            int tile = layer.tiles[i];
            for (int places = occupied(tile); places != 0; places &= places - 1) {
                cells.push(tile << 4 | Integer.numberOfTrailingZeros(places));
            }
        }
    }

    /** Makes a box the smallest round a layer. */
    void fit(Layer layer, Box box) {
        box.clear();
        for (int i = 0; i < layer.tileCount; i++) {
            include(box, layer.tiles[i], occupied(layer.tiles[i]));
        }
    }

    /** Widens a box to hold some places of a tile. */
    void include(Box box, int tile, int places) {
        int left = x(tile << 4);
        int bottom = y(tile << 4);
        for (int y = 0; y < 4; y++) {
            int row = places >> 4 * y & 15;
            if (row != 0) {
                box.include(left + Integer.numberOfTrailingZeros(row), bottom + y);
                box.include(left + 31 - Integer.numberOfLeadingZeros(row), bottom + y);
            }
        }
    }

    /** The monomer at a point of a layer, or {@link Cell#NONE}. */
    int find(Layer layer, int x, int y) {
        int tile = index[slot(layer.id, x >> 2, y >> 2)];
        int place = (y & 3) << 2 | x & 3;
        return (occupied(tile) >> place & 1) != 0 ? tile << 4 | place : Cell.NONE;
    }

    /** The same for a piece, and quicker for a point that is far from it. */
    int findWithinBox(Piece piece, int x, int y) {
        return piece.box.contains(x, y) ? find(piece, x, y) : Cell.NONE;
    }

    /** Puts a monomer at an empty point of a layer, and returns its address. */
    int put(Layer layer, int x, int y, long content) {
        return occupy(layer, tile(layer, x >> 2, y >> 2) << 4 | (y & 3) << 2 | x & 3, content);
    }

    /** A layer's tile at a position counted in tiles. A new one must be occupied at once. */
    int tile(Layer layer, int tileX, int tileY) {
        int tile = index[slot(layer.id, tileX, tileY)];
        return tile != 0 ? tile : newTile(layer, tileX, tileY);
    }

    /** Puts a monomer at the empty point next to an address, and returns its address. */
    int putBeside(Layer layer, int cell, int direction, long content) {
        int next = step(cell, direction);
        return next >> 4 != 0
                ? occupy(layer, next, content)
                : put(layer, x(cell) + Hex.dx(direction), y(cell) + Hex.dy(direction), content);
    }

    /** Puts a monomer at an empty address in one of a layer's tiles. */
    int occupy(Layer layer, int cell, long content) {
        words[cell] |= content;
        rows[(cell >> 4) * ROW + OCCUPIED] |= 1 << (cell & 15);
        layer.size++;
        return cell;
    }

    /** Empties an address. It can still be stepped from until {@link #release}. */
    void vacate(Layer layer, int cell) {
        words[cell] &= Cell.LISTED;
        rows[(cell >> 4) * ROW + OCCUPIED] &= ~(1 << (cell & 15));
        layer.size--;
    }

    /** Empties a tile's selected addresses, and releases it. */
    void vacateSelected(Layer layer, int tile) {
        for (int places = selected(tile); places != 0; places &= places - 1) {
            words[tile << 4 | Integer.numberOfTrailingZeros(places)] &= Cell.LISTED;
        }
        layer.size -= Integer.bitCount(selected(tile));
        rows[tile * ROW + OCCUPIED] = unselected(tile);
        release(layer, tile << 4);
    }

    /** Gives up the tile of a vacated address, if it is empty. */
    void release(Layer layer, int cell) {
        int tile = cell >> 4;
        int row = tile * ROW;
        if (rows[row + OCCUPIED] != 0 || rows[row + LAYER] == FREE) {
            return;
        }
        for (int direction = 0; direction < 6; direction++) {
            rows[rows[row + direction] * ROW + Hex.opposite(direction)] = 0;
        }
        unindex(slotOf(tile));
        int last = layer.tiles[--layer.tileCount];
        layer.tiles[rows[row + PLACE_IN_LAYER]] = last;
        rows[last * ROW + PLACE_IN_LAYER] = rows[row + PLACE_IN_LAYER];
        rows[row + LAYER] = FREE;
        freeTiles.push(tile);
        tilesInUse--;
    }

    /** The tiles for which there is room. */
    int capacity() {
        return rows.length / ROW;
    }

    private int newTile(Layer layer, int tileX, int tileY) {
        int tile = takeTile();
        int row = tile * ROW;
        rows[row + SELF] = tile;
        rows[row + LAYER] = layer.id;
        rows[row + TILE_X] = tileX;
        rows[row + TILE_Y] = tileY;
        for (int direction = 0; direction < 6; direction++) {
            int other = layer.tileCount == 0
                    ? 0
                    : index[slot(layer.id, tileX + Hex.dx(direction), tileY + Hex.dy(direction))];
            rows[row + direction] = other;
            if (other != 0) {
                rows[other * ROW + Hex.opposite(direction)] = tile;
            }
        }
        if (layer.tileCount == layer.tiles.length) {
            layer.tiles = Arrays.copyOf(layer.tiles, 2 * layer.tileCount);
        }
        rows[row + PLACE_IN_LAYER] = layer.tileCount;
        layer.tiles[layer.tileCount++] = tile;
        index[slotOf(tile)] = tile;
        if (++tilesInUse * 3 > index.length) {
            growIndex();
        }
        return tile;
    }

    private int takeTile() {
        if (!freeTiles.isEmpty()) {
            return freeTiles.popInt();
        }
        if (tilesEverUsed == capacity()) {
            if (tilesEverUsed == MAX_TILES) {
                throw new NubotException("the configuration is too large for the engine");
            }
            int tiles = Math.min(MAX_TILES, tilesEverUsed + tilesEverUsed / 2);
            words = Arrays.copyOf(words, 16 * tiles);
            notes = Arrays.copyOf(notes, 16 * tiles);
            rows = Arrays.copyOf(rows, ROW * tiles);
        }
        return tilesEverUsed++;
    }

    private int home(int layerId, int tileX, int tileY) {
        long hash = (tileX * 0x9e3779b97f4a7c15L + tileY * 0xc2b2ae3d27d4eb4fL + layerId * 0x165667b19e3779f9L);
        return (int) ((hash ^ hash >>> 32) * 0xd6e8feb86659fd93L >>> 33) & index.length - 1;
    }

    /** The slot of the index that holds this tile, or the empty one where it would go. */
    private int slot(int layerId, int tileX, int tileY) {
        int slot = home(layerId, tileX, tileY);
        for (int tile = index[slot]; tile != 0; tile = index[slot]) {
            int row = tile * ROW;
            if (rows[row + TILE_X] == tileX && rows[row + TILE_Y] == tileY && rows[row + LAYER] == layerId) {
                break;
            }
            slot = slot + 1 & index.length - 1;
        }
        return slot;
    }

    private int slotOf(int tile) {
        return slot(rows[tile * ROW + LAYER], rows[tile * ROW + TILE_X], rows[tile * ROW + TILE_Y]);
    }

    /** Empties a slot, and moves back the entries that had probed past it. */
    private void unindex(int slot) {
        int mask = index.length - 1;
        int hole = slot;
        for (int next = hole + 1 & mask; index[next] != 0; next = next + 1 & mask) {
            int row = index[next] * ROW;
            int home = home(rows[row + LAYER], rows[row + TILE_X], rows[row + TILE_Y]);
            if ((next - home & mask) >= (next - hole & mask)) {
                index[hole] = index[next];
                hole = next;
            }
        }
        index[hole] = 0;
    }

    private void growIndex() {
        index = new int[2 * index.length];
        for (int tile = 1; tile < tilesEverUsed; tile++) {
            if (rows[tile * ROW + LAYER] != FREE) {
                index[slotOf(tile)] = tile;
            }
        }
    }
}
