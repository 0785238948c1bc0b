package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Cuts and fuses the pieces of a body, by giving monomers new addresses. The cost is the number of those. */
final class Regrouping {
    /** A monomer with none of these, away from the seam, has nothing for the matcher to do at its new address. */
    private static final long IN_PLAY = Cell.LISTED | Cell.ASLEEP | Cell.PARKED;

    private static final int BATCH = 32;
    private static final int MANY_TILES = 256;

    private final BodyMechanics mechanics;
    private final Canvas canvas;
    private final Pieces pieces;
    private final Contacts contacts;
    private final IntArrayList absorbed = new IntArrayList();
    private final IntArrayList arrived = new IntArrayList();
    private final IntArrayList toRefresh = new IntArrayList();

    /** Bonds that leave the monomers being moved, each as: the monomer's new address, partner, direction, kind. */
    private final IntArrayList loosened = new IntArrayList();

    /** The up to four tiles over which the tile being moved is spread. */
    private final int[] targets = new int[4];

    Regrouping(BodyMechanics mechanics, Pieces pieces, Contacts contacts) {
        this.mechanics = mechanics;
        this.pieces = pieces;
        this.contacts = contacts;
        canvas = mechanics.canvas;
    }

    /** Makes a new piece of the selected monomers of some tiles, which no rigid bond within their piece ties to it. */
    Piece cut(Piece whole, IntArrayList tiles) {
        Piece part = pieces.create(whole.body, whole.dx, whole.dy);
        for (int i = 0; i < tiles.size(); i++) {
            canvas.include(part.box, tiles.getInt(i), canvas.selected(tiles.getInt(i)));
            part.peakSize += Integer.bitCount(canvas.selected(tiles.getInt(i)));
        }
        contacts.enter(part);
        transfer(tiles, whole, part, true);
        contacts.lostMonomers(whole, part.box);
        pieces.shrank(whole);
        return part;
    }

    /** Makes a body one piece again. */
    void fuseAll(Piece largest) {
        Body body = largest.body;
        for (Piece piece : body.pieces) {
            largest.box.include(piece.box, piece.dx - largest.dx, piece.dy - largest.dy);
        }
        while (body.pieces.size() > 1) {
            Piece last = body.pieces.get(body.pieces.size() - 1);
            fuse(largest, last != largest ? last : body.pieces.get(0));
        }
    }

    /** Moves the monomers of one piece into another of the same body. */
    void fuse(Piece whole, Piece part) {
        whole.box.include(part.box, part.dx - whole.dx, part.dy - whole.dy);
        contacts.boxGrew(whole);
        for (int i = 0; i < part.contacts.size(); i++) {
            bequeath(part.contacts.get(i), part, whole);
        }
        absorbed.clear();
        for (int i = 0; i < part.tileCount; i++) {
            absorbed.add(part.tiles[i]);
            canvas.select(part.tiles[i], canvas.occupied(part.tiles[i]));
        }
        mechanics.meter.took(whole, part.box, part.dx - whole.dx, part.dy - whole.dy);
        mechanics.collisions.willGrowBy(whole, part.size);
        transfer(absorbed, part, whole, false);
        for (int i = 0; i < arrived.size(); i++) {
            mechanics.collisions.grew(whole, arrived.getInt(i));
        }
        whole.peakSize = Math.max(whole.peakSize, whole.size);
        pieces.shrank(part);
    }

    /** The edges that a part had are the whole's now, and the cores may still rest on them. */
    private void bequeath(Contact contact, Piece part, Piece whole) {
        if (contact.holds != 0) {
            Contact heir = Contacts.between(whole, contact.other(part));
            heir.holds |= (contact.a == part) == (heir.a == whole) ? contact.holds : Hex.reversed(contact.holds);
            if (contact.doubted) {
                contacts.doubt(heir);
            }
        }
        contact.holds = 0;
        contact.clearance = null;
    }

    private void transfer(IntArrayList tiles, Piece from, Piece to, boolean someStay) {
        loosened.clear();
        arrived.clear();
        toRefresh.clear();
        for (int i = 0; i < tiles.size(); i++) {
            warmAhead(tiles, i);
            int tile = tiles.getInt(i);
            copy(tile, from, to, someStay && canvas.isNearUnselected(tile));
        }
        for (int i = 0; i < tiles.size(); i++) {
            warmAhead(tiles, i);
            canvas.vacateSelected(from, tiles.getInt(i));
        }
        for (int i = 0; i < loosened.size(); i += 4) {
            pieces.bond(loosened.getInt(i), loosened.getInt(i + 1), loosened.getInt(i + 2), loosened.getInt(i + 3));
        }
        for (int i = 0; i < toRefresh.size(); i++) {
            mechanics.matcher().refresh(toRefresh.getInt(i));
        }
        mechanics.meter.lostMonomers(from);
    }

    /** The tiles of a large piece are scattered, so their cache misses are best taken many at a time. */
    private void warmAhead(IntArrayList tiles, int next) {
        if (next % BATCH == 0 && tiles.size() > MANY_TILES) {
            canvas.warmTiles(tiles.elements(), next, Math.min(next + BATCH, tiles.size()));
        }
    }

    private void copy(int tile, Piece from, Piece to, boolean nearSeam) {
        int left = canvas.x(tile << 4) + from.dx - to.dx;
        int bottom = canvas.y(tile << 4) + from.dy - to.dy;
        boolean hasLanes = to.contactsWithLanes != null && !to.contactsWithLanes.isEmpty();
        Arrays.fill(targets, 0);
        if (!nearSeam && !hasLanes && ((left | bottom) & 3) == 0 && copyWhole(tile, to, left >> 2, bottom >> 2)) {
            return;
        }
        for (int places = canvas.selected(tile); places != 0; places &= places - 1) {
            int cell = tile << 4 | Integer.numberOfTrailingZeros(places);
            int x = (left & 3) + (cell & 3);
            int y = (bottom & 3) + (cell >> 2 & 3);
            int target = x >> 2 | y >> 2 << 1;
            if (targets[target] == 0) {
                targets[target] = canvas.tile(to, (left >> 2) + (x >> 2), (bottom >> 2) + (y >> 2));
            }
            int copy = targets[target] << 4 | (y & 3) << 2 | x & 3;
            if (nearSeam && openSeam(cell, copy) || canvas.has(cell, IN_PLAY)) {
                toRefresh.add(copy);
            }
            while (Cell.crossBonds(canvas.word(cell)) > 0) {
                int partner = CrossBonds.anyPartner(canvas, cell);
                int u = pieces.direction(cell, partner);
                loosen(copy, partner, u, pieces.crossBonds.bond(cell, partner));
                pieces.unbondAcross(cell, partner, u);
            }
            canvas.occupy(to, copy, canvas.word(cell) & Cell.CONTENT);
            mechanics.relocated(cell, copy);
            if (hasLanes) {
                arrived.add(copy);
            }
        }
    }

    /** The quick way for a tile that lands on one tile; false if some monomer of it needs more than copying. */
    private boolean copyWhole(int tile, Piece to, int tileX, int tileY) {
        if (canvas.anyHas(tile, IN_PLAY | Cell.CROSS_BONDS) || mechanics.tracks(tile)) {
            return false;
        }
        canvas.copySelected(tile, to, canvas.tile(to, tileX, tileY));
        return true;
    }

    /** Loosens a monomer's flexible bonds to those that stay, and says whether any of those is its neighbour. */
    private boolean openSeam(int cell, int copy) {
        boolean onSeam = false;
        for (int u = 0; u < 6; u++) {
            int other = canvas.step(cell, u);
            if (canvas.isUnselected(other)) {
                onSeam = true;
                toRefresh.add(other);
                if (Cell.bond(canvas.word(cell), u) == Hex.FLEXIBLE) {
                    canvas.setBond(cell, u, Hex.UNBONDED);
                    loosen(copy, other, u, Hex.FLEXIBLE);
                }
            }
        }
        return onSeam;
    }

    private void loosen(int copy, int partner, int u, int bond) {
        loosened.add(copy);
        loosened.add(partner);
        loosened.add(u);
        loosened.add(bond);
    }
}
