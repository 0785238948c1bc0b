package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Splits and merges bodies, by giving the monomers of the smaller part new addresses. The cost is that part's size. */
final class Regrouping {
    private final Mechanics mechanics;
    private final Canvas canvas;
    private final Bodies bodies;
    private final Matcher matcher;
    private final IntArrayList absorbed = new IntArrayList();
    private final IntArrayList arrived = new IntArrayList();

    /** Flexible bonds that leave the part: the monomer's place in it, its partner, and the direction. */
    private final IntArrayList loosened = new IntArrayList();

    Regrouping(Mechanics mechanics, Bodies bodies, Matcher matcher) {
        this.mechanics = mechanics;
        this.bodies = bodies;
        this.matcher = matcher;
        canvas = mechanics.canvas;
    }

    /** Makes some marked monomers of a body, which no rigid bond ties to the rest, a body of their own. */
    void split(Body whole, IntArrayList cells) {
        Body part = bodies.create(whole.x, whole.y);
        for (int i = 0; i < cells.size(); i++) {
            part.box.include(canvas.x(cells.getInt(i)), canvas.y(cells.getInt(i)));
        }
        part.peakSize = cells.size();
        bodies.contacts.enter(part);
        transfer(cells, whole, part);
        for (DragGraph graph : bodies.graphs) {
            graph.split(whole, part);
        }
        bodies.contacts.doubtNear(whole, part.box);
        bodies.resized(part);
        bodies.resized(whole);
    }

    /** Makes two bodies one. No contact may be in doubt. */
    void merge(Body one, Body other) {
        Body whole = one.size >= other.size ? one : other;
        Body part = whole == one ? other : one;
        whole.box.include(part.box, part.x - whole.x, part.y - whole.y);
        bodies.contacts.boxGrew(whole);
        for (Contact contact : part.contacts) {
            Body third = contact.other(part);
            if (third != whole && contact.holds != 0) {
                Contact heir = Contacts.between(whole, third);
                heir.holds |= (contact.a == part) == (heir.a == whole) ? contact.holds : Hex.reversed(contact.holds);
            }
            contact.holds = 0;
            contact.clearance = null;
        }
        for (DragGraph graph : bodies.graphs) {
            graph.merged(part, whole);
        }
        absorbed.clear();
        canvas.collect(part, absorbed);
        for (int i = 0; i < absorbed.size(); i++) {
            canvas.set(absorbed.getInt(i), Cell.MARK);
        }
        bodies.collisions.willGrowBy(whole, part.size);
        transfer(absorbed, part, whole);
        for (int i = 0; i < arrived.size(); i++) {
            bodies.collisions.grew(whole, arrived.getInt(i));
        }
        bodies.resized(part);
        bodies.resized(whole);
    }

    private void transfer(IntArrayList cells, Body from, Body to) {
        loosened.clear();
        arrived.clear();
        int dx = from.x - to.x;
        int dy = from.y - to.y;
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
        for (int i = 0; i < loosened.size(); i += 3) {
            bodies.bond(arrived.getInt(loosened.getInt(i)), loosened.getInt(i + 1), loosened.getInt(i + 2));
        }
        for (int i = 0; from.size > 0 && i < cells.size(); i++) {
            matcher.refreshAround(cells.getInt(i));
        }
        for (int i = 0; i < cells.size(); i++) {
            canvas.release(from, cells.getInt(i));
            matcher.refresh(arrived.getInt(i));
        }
        // A partner with its first bond to another body may now match in directions that it could not before.
        for (int i = 0; from.size > 0 && i < loosened.size(); i += 3) {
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
                loosen(place, partner, u);
            }
        }
        while (bodies.crossBonds.count(cell) > 0) {
            int partner = bodies.crossBonds.partner(cell, 0);
            loosen(place, partner, bodies.unbondAcross(cell, partner));
        }
    }

    private void loosen(int place, int partner, int u) {
        loosened.add(place);
        loosened.add(partner);
        loosened.add(u);
    }
}
