package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Cuts and fuses the pieces of a body, by giving monomers new addresses. The cost is the number of those. */
final class Regrouping {
    private final BodyMechanics mechanics;
    private final Canvas canvas;
    private final Pieces pieces;
    private final Contacts contacts;
    private final IntArrayList absorbed = new IntArrayList();
    private final IntArrayList arrived = new IntArrayList();

    /** Bonds that leave the monomers being moved, each as: the monomer's place among them, partner, direction, kind. */
    private final IntArrayList loosened = new IntArrayList();

    Regrouping(BodyMechanics mechanics, Pieces pieces, Contacts contacts) {
        this.mechanics = mechanics;
        this.pieces = pieces;
        this.contacts = contacts;
        canvas = mechanics.canvas;
    }

    /** Makes a new piece of some marked monomers of a piece, which no rigid bond within it ties to the rest. */
    Piece cut(Piece whole, IntArrayList cells) {
        Piece part = pieces.create(whole.body, whole.dx, whole.dy);
        for (int i = 0; i < cells.size(); i++) {
            part.box.include(canvas.x(cells.getInt(i)), canvas.y(cells.getInt(i)));
        }
        part.peakSize = cells.size();
        contacts.enter(part);
        transfer(cells, whole, part);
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
        canvas.collect(part, absorbed);
        for (int i = 0; i < absorbed.size(); i++) {
            canvas.set(absorbed.getInt(i), Cell.MARK);
        }
        mechanics.collisions.willGrowBy(whole, part.size);
        transfer(absorbed, part, whole);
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

    private void transfer(IntArrayList cells, Piece from, Piece to) {
        Matcher matcher = mechanics.matcher();
        loosened.clear();
        arrived.clear();
        int dx = from.dx - to.dx;
        int dy = from.dy - to.dy;
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.getInt(i);
            loosenBonds(i, cell);
            int copy = canvas.put(to, canvas.x(cell) + dx, canvas.y(cell) + dy, canvas.word(cell) & Cell.CONTENT);
            arrived.add(copy);
            mechanics.relocated(cell, copy);
            mechanics.meter.placed(to, copy);
        }
        for (int i = 0; i < cells.size(); i++) {
            canvas.vacate(from, cells.getInt(i));
        }
        for (int i = 0; i < loosened.size(); i += 4) {
            int cell = arrived.getInt(loosened.getInt(i));
            pieces.bond(cell, loosened.getInt(i + 1), loosened.getInt(i + 2), loosened.getInt(i + 3));
        }
        for (int i = 0; from.size > 0 && i < cells.size(); i++) {
            matcher.refreshAround(cells.getInt(i));
        }
        for (int i = 0; i < cells.size(); i++) {
            canvas.release(from, cells.getInt(i));
            matcher.refresh(arrived.getInt(i));
        }
        // A partner with its first bond to another piece may now come to match in any direction.
        for (int i = 0; from.size > 0 && i < loosened.size(); i += 4) {
            matcher.refresh(loosened.getInt(i + 1));
        }
        mechanics.meter.lostMonomers(from);
    }

    private void loosenBonds(int place, int cell) {
        for (int bonds = Cell.flexible(canvas.word(cell)); bonds != 0; bonds &= bonds - 1) {
            int u = Integer.numberOfTrailingZeros(bonds);
            int partner = canvas.step(cell, u);
            if (!canvas.has(partner, Cell.MARK)) {
                canvas.setBond(cell, u, Hex.UNBONDED);
                loosen(place, partner, u, Hex.FLEXIBLE);
            }
        }
        while (pieces.crossBonds.count(cell) > 0) {
            int partner = pieces.crossBonds.anyPartner(cell);
            int u = pieces.direction(cell, partner);
            loosen(place, partner, u, pieces.crossBonds.bond(cell, partner));
            pieces.unbondAcross(cell, partner, u);
        }
    }

    private void loosen(int place, int partner, int u, int bond) {
        loosened.add(place);
        loosened.add(partner);
        loosened.add(u);
        loosened.add(bond);
    }
}
