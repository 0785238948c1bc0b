package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;

/** The pieces there are, and the bonds between them. */
final class Pieces {
    final CrossBonds crossBonds;
    private final Canvas canvas;
    private final Contacts contacts;

    /** An id that is free keeps its dead, empty piece until it is used again. */
    private final ArrayList<Piece> byId = new ArrayList<>();

    private final IntArrayList freeIds = new IntArrayList();

    Pieces(Canvas canvas, Contacts contacts) {
        this.canvas = canvas;
        this.contacts = contacts;
        crossBonds = new CrossBonds(canvas);
    }

    int count() {
        return byId.size() - freeIds.size();
    }

    Piece of(int cell) {
        return byId.get(canvas.layerId(cell));
    }

    /** An empty piece of a body. Once it has a box, it must be entered in the contacts. */
    Piece create(Body body, int dx, int dy) {
        Piece piece = new Piece(freeIds.isEmpty() ? byId.size() : freeIds.popInt(), body, dx, dy);
        if (piece.id == byId.size()) {
            byId.add(piece);
        } else {
            byId.set(piece.id, piece);
        }
        body.add(piece);
        return piece;
    }

    /** Discards a piece that has become empty, and fits the box of one that has lost enough monomers to pay for that. */
    void shrank(Piece piece) {
        if (piece.size == 0) {
            contacts.leave(piece);
            piece.body.remove(piece);
            piece.sleepers = null;
            freeIds.push(piece.id);
        } else if (piece.peakSize - piece.size >= Math.min(piece.size, 8 + piece.size / 16)) {
            piece.peakSize = piece.size;
            piece.restlessness = 0;
            canvas.fit(piece, piece.box);
            contacts.renew(piece);
        }
    }

    /** Bonds a monomer to its unbonded neighbour in direction u, in its own piece or another. */
    void bond(int cell, int other, int u, int bond) {
        Piece piece = of(cell);
        if (piece == of(other)) {
            canvas.setBond(cell, u, bond);
            return;
        }
        crossBonds.add(cell, other, bond);
        Contact contact = Contacts.between(piece, of(other));
        if (bond == Hex.RIGID) {
            contact.rigidBonds++;
        } else {
            contact.countFlexible(contact.forA(piece, u), 1);
        }
    }

    /** Removes the bond to a neighbour in another piece, and says whether that was the pieces' last rigid one. */
    boolean unbondAcross(int cell, int other, int u) {
        Piece piece = of(cell);
        Contact contact = Contacts.between(piece, of(other));
        if (crossBonds.remove(cell, other) == Hex.RIGID) {
            return --contact.rigidBonds == 0;
        }
        if (contact.countFlexible(contact.forA(piece, u), -1) == 0) {
            piece.losses++;
            contacts.doubt(contact);
        }
        return false;
    }

    /** The monomer of another piece that is bonded to this one in direction u, or {@link Cell#NONE}. */
    int partner(int cell, int u) {
        for (int index = crossBonds.count(cell) - 1; index >= 0; index--) {
            int partner = crossBonds.partner(cell, index);
            if (direction(cell, partner) == u) {
                return partner;
            }
        }
        return Cell.NONE;
    }

    /** The direction from a monomer to its neighbour in another piece. */
    int direction(int cell, int other) {
        Piece piece = of(cell);
        Piece otherPiece = of(other);
        return Hex.of(
                otherPiece.x() + canvas.x(other) - piece.x() - canvas.x(cell),
                otherPiece.y() + canvas.y(other) - piece.y() - canvas.y(cell));
    }
}
