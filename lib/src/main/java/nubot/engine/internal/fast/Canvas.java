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
    /** With its share of the index and of its layer's list. */
    static final int BYTES_A_TILE = 296;

    /** Candidates keep an address and a direction in one int. */
    static final int MAX_TILES = 1 << 24;

    /**
     * A tile is this many longs in one array, so that it lies in one page: 16 words, and then fields of half a long. The
     * first six of those are its links, by direction. The selection is the upper half of OCCUPIED.
     */
    private static final int STRIDE = 32;

    private static final int SELF = 6;
    private static final int LAYER = 7;
    private static final int TILE_X = 8;
    private static final int TILE_Y = 9;
    private static final int OCCUPIED = 10;
    private static final int PLACE_IN_LAYER = 11;
    private static final int NOTES = 12;
    private static final int FREE = -1;

    /** The index of so many tiles is no longer in cache. */
    private static final int MANY_TILES = 4096;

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

    private long[] data;
    private int tilesEverUsed = 1;
    private final IntArrayList freeTiles = new IntArrayList();
    private final TileIndex index = new TileIndex();

    /** Keeps reads that only warm the cache from being optimised away. */
    private long sink;

    Canvas(int expectedMonomers) {
        data = new long[STRIDE * (8 + expectedMonomers / 12)];
    }

    private static int wordIndex(int cell) {
        return cell + (cell & ~15);
    }

    private int field(int tile, int field) {
        return (int) (data[tile * STRIDE + 16 + (field >> 1)] >> (field << 5));
    }

    private void setField(int tile, int field, int value) {
        int at = tile * STRIDE + 16 + (field >> 1);
        data[at] = data[at] & 0xffffffffL << (~field << 5) | (value & 0xffffffffL) << (field << 5);
    }

    long word(int cell) {
        return data[wordIndex(cell)];
    }

    void setWord(int cell, long word) {
        data[wordIndex(cell)] = word;
    }

    void set(int cell, long bits) {
        data[wordIndex(cell)] |= bits;
    }

    void clear(int cell, long bits) {
        data[wordIndex(cell)] &= ~bits;
    }

    boolean has(int cell, long bits) {
        return (data[wordIndex(cell)] & bits) != 0;
    }

    int state(int cell) {
        return Cell.state(data[wordIndex(cell)]);
    }

    boolean isOccupied(int cell) {
        return has(cell, Cell.STATE);
    }

    /** Sets the bond between a monomer and its neighbour in the same layer. */
    void setBond(int cell, int direction, int bond) {
        int other = step(cell, direction);
        data[wordIndex(cell)] = Cell.withBond(data[wordIndex(cell)], direction, bond);
        data[wordIndex(other)] = Cell.withBond(data[wordIndex(other)], Hex.opposite(direction), bond);
    }

    /** One int for each address, for the mechanics to use as it likes. */
    int note(int cell) {
        return field(cell >> 4, NOTES + (cell & 15));
    }

    void setNote(int cell, int note) {
        setField(cell >> 4, NOTES + (cell & 15), note);
    }

    /** The address next to this one in the same layer; it may be empty. */
    int step(int cell, int direction) {
        int step = STEP[direction << 4 | cell & 15];
        return field(cell >> 4, step >> 4) << 4 | step & 15;
    }

    int layerId(int cell) {
        return field(cell >> 4, LAYER);
    }

    /** In the coordinates of the cell's layer. */
    int x(int cell) {
        return field(cell >> 4, TILE_X) << 2 | cell & 3;
    }

    int y(int cell) {
        return field(cell >> 4, TILE_Y) << 2 | cell >> 2 & 3;
    }

    /** A bit for each place of a tile that holds a monomer. */
    int occupied(int tile) {
        return field(tile, OCCUPIED) & 0xffff;
    }

    /** The same for the monomers that are about to change layers. */
    int selected(int tile) {
        return field(tile, OCCUPIED) >>> 16;
    }

    void select(int tile, int places) {
        setField(tile, OCCUPIED, field(tile, OCCUPIED) | places << 16);
    }

    void deselect(int cell) {
        setField(cell >> 4, OCCUPIED, field(cell >> 4, OCCUPIED) & ~(0x10000 << (cell & 15)));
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
            any |= unselected(field(tile, link));
        }
        return any != 0;
    }

    /** Brings some cells, and their tiles' fields, into cache. */
    void warm(int[] cells, int count) {
        long read = 0;
        for (int i = 0; i < count; i++) {
            int start = (cells[i] >> 4) * STRIDE;
            read += data[start + (cells[i] & 15)] + data[start + 16] + data[start + 16 + OCCUPIED / 2];
        }
        sink = read;
    }

    void warmNotes(int[] cells, int count) {
        long read = 0;
        for (int i = 0; i < count; i++) {
            read += note(cells[i]);
        }
        sink = read;
    }

    /** Brings some whole tiles, and their entries in the index, into cache. */
    void warmTiles(int[] tiles, int from, int to) {
        long read = 0;
        for (int i = from; i < to; i++) {
            int start = tiles[i] * STRIDE;
            read += data[start] + data[start + 8] + data[start + 16] + data[start + 16 + OCCUPIED / 2];
        }
        for (int i = from; i < to; i++) {
            read += index.warm(hash(tiles[i]));
        }
        sink = read;
    }

    private int hash(int tile) {
        return TileIndex.hash(field(tile, LAYER), field(tile, TILE_X), field(tile, TILE_Y));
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
        int tile = index.find(this, layer.id, x >> 2, y >> 2);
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
        int tile = index.find(this, layer.id, tileX, tileY);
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
        data[wordIndex(cell)] |= content;
        setField(cell >> 4, OCCUPIED, field(cell >> 4, OCCUPIED) | 1 << (cell & 15));
        layer.size++;
        return cell;
    }

    /** Empties an address. It can still be stepped from until {@link #release}. */
    void vacate(Layer layer, int cell) {
        data[wordIndex(cell)] &= Cell.LISTED;
        setField(cell >> 4, OCCUPIED, field(cell >> 4, OCCUPIED) & ~(1 << (cell & 15)));
        layer.size--;
    }

    /** Whether any address of a tile has one of these bits. */
    boolean anyHas(int tile, long bits) {
        long all = 0;
        for (int place = 0; place < 16; place++) {
            all |= data[tile * STRIDE + place];
        }
        return (all & bits) != 0;
    }

    /** Copies the monomers of a tile, which are all selected, to the same places of a layer's tile. */
    void copySelected(int tile, Layer layer, int target) {
        for (int place = 0; place < 16; place++) {
            data[target * STRIDE + place] |= data[tile * STRIDE + place] & Cell.CONTENT;
        }
        setField(target, OCCUPIED, field(target, OCCUPIED) | selected(tile));
        layer.size += Integer.bitCount(selected(tile));
    }

    /** Empties a tile's selected addresses, and releases it. */
    void vacateSelected(Layer layer, int tile) {
        for (int places = selected(tile); places != 0; places &= places - 1) {
            data[wordIndex(tile << 4 | Integer.numberOfTrailingZeros(places))] &= Cell.LISTED;
        }
        layer.size -= Integer.bitCount(selected(tile));
        setField(tile, OCCUPIED, unselected(tile));
        release(layer, tile << 4);
    }

    /** Gives up the tile of a vacated address, if it is empty. */
    void release(Layer layer, int cell) {
        int tile = cell >> 4;
        if (field(tile, OCCUPIED) != 0 || field(tile, LAYER) == FREE) {
            return;
        }
        for (int direction = 0; direction < 6; direction++) {
            setField(field(tile, direction), Hex.opposite(direction), 0);
        }
        index.remove(hash(tile), tile);
        int last = layer.tiles[--layer.tileCount];
        layer.tiles[field(tile, PLACE_IN_LAYER)] = last;
        setField(last, PLACE_IN_LAYER, field(tile, PLACE_IN_LAYER));
        setField(tile, LAYER, FREE);
        freeTiles.push(tile);
    }

    /** The tiles for which there is room. */
    int capacity() {
        return data.length / STRIDE;
    }

    boolean isAt(int tile, int layerId, int tileX, int tileY) {
        return field(tile, TILE_X) == tileX && field(tile, TILE_Y) == tileY && field(tile, LAYER) == layerId;
    }

    private int newTile(Layer layer, int tileX, int tileY) {
        int tile = takeTile();
        setField(tile, SELF, tile);
        setField(tile, LAYER, layer.id);
        setField(tile, TILE_X, tileX);
        setField(tile, TILE_Y, tileY);
        for (int direction = 0; layer.tileCount > MANY_TILES && direction < 6; direction++) {
            sink += index.warm(TileIndex.hash(layer.id, tileX + Hex.dx(direction), tileY + Hex.dy(direction)));
        }
        for (int direction = 0; direction < 6; direction++) {
            int other = layer.tileCount == 0
                    ? 0
                    : index.find(this, layer.id, tileX + Hex.dx(direction), tileY + Hex.dy(direction));
            setField(tile, direction, other);
            if (other != 0) {
                setField(other, Hex.opposite(direction), tile);
            }
        }
        if (layer.tileCount == layer.tiles.length) {
            layer.tiles = Arrays.copyOf(layer.tiles, 2 * layer.tileCount);
        }
        setField(tile, PLACE_IN_LAYER, layer.tileCount);
        layer.tiles[layer.tileCount++] = tile;
        index.add(hash(tile), tile);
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
            data = Arrays.copyOf(data, STRIDE * Math.min(MAX_TILES, tilesEverUsed + tilesEverUsed / 2));
        }
        return tilesEverUsed++;
    }
}
