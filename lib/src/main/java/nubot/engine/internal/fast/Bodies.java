package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The bodies there are: by id, by agitation rate, in the drag graphs, and with the bonds between them. */
final class Bodies implements Matcher.Sleep {
    final Collisions collisions;
    final DragGraph[] graphs = new DragGraph[3];
    final Contacts contacts;
    final CrossBonds crossBonds;

    /** By id, the rate at which a body is tried in each direction. */
    final SumTree rates = new SumTree();

    private final Canvas canvas;
    private final AgitationLaw law;

    /** An id that is free keeps its dead body until it is used again. */
    private final ArrayList<Body> byId = new ArrayList<>();

    private final IntArrayList freeIds = new IntArrayList();

    Bodies(Canvas canvas, AgitationLaw law) {
        this.canvas = canvas;
        this.law = law;
        collisions = new Collisions(canvas);
        for (int axis = 0; axis < 3; axis++) {
            graphs[axis] = new DragGraph(axis, collisions);
        }
        contacts = new Contacts(canvas, collisions, graphs);
        crossBonds = new CrossBonds(canvas);
    }

    List<Body> all() {
        return graphs[0].bodies();
    }

    Body withId(int id) {
        return byId.get(id);
    }

    Body of(int cell) {
        return byId.get(canvas.layerId(cell));
    }

    /** An empty body with its origin at a point. Once it has a box, it must be entered in {@link #contacts}. */
    Body create(int x, int y) {
        Body body = new Body(freeIds.isEmpty() ? byId.size() : freeIds.popInt(), x, y);
        if (body.id == byId.size()) {
            byId.add(body);
        } else {
            byId.set(body.id, body);
        }
        for (DragGraph graph : graphs) {
            graph.add(body);
        }
        return body;
    }

    /** Follows a change of a body's size, and discards one that has become empty. */
    void resized(Body body) {
        if (law.isOn) {
            rates.set(body.id, body.size == 0 ? 0 : body.size * law.ceiling(body.size));
        }
        body.peakSize = Math.max(body.peakSize, body.size);
        if (body.size == 0) {
            contacts.leave(body);
            for (DragGraph graph : graphs) {
                graph.remove(body);
            }
            freeIds.push(body.id);
            body.sleepers = null;
        } else if (2 * body.size <= body.peakSize) {
            body.peakSize = body.size;
            canvas.fit(body, body.box);
            contacts.renewLeaf(body);
            contacts.relink(body);
        }
    }

    /** Makes a flexible bond from a monomer to its neighbour in direction u, in its own body or another. */
    void bond(int cell, int other, int u) {
        Body body = of(cell);
        if (body == of(other)) {
            canvas.setBond(cell, u, Hex.FLEXIBLE);
        } else {
            crossBonds.add(cell, other);
            Contact contact = Contacts.between(body, of(other));
            contact.countBond(contact.forA(body, u), 1);
        }
    }

    /** Removes a flexible bond between two bodies, and returns its direction. */
    int unbondAcross(int cell, int other) {
        Body body = of(cell);
        Body otherBody = of(other);
        int u = Hex.of(
                otherBody.x + canvas.x(other) - body.x - canvas.x(cell),
                otherBody.y + canvas.y(other) - body.y - canvas.y(cell));
        crossBonds.remove(cell, other);
        Contact contact = Contacts.between(body, otherBody);
        if (contact.countBond(contact.forA(body, u), -1) == 0) {
            contacts.doubt(contact);
        }
        return u;
    }

    @Override
    public boolean isAlone(int cell) {
        return of(cell).contacts.isEmpty();
    }

    @Override
    public void sleep(int cell) {
        if (canvas.has(cell, Cell.ASLEEP)) {
            return;
        }
        Body body = of(cell);
        IntArrayList sleepers = body.sleepers == null ? new IntArrayList(4) : body.sleepers;
        body.sleepers = sleepers;
        if (sleepers.size() > 2 * body.size + 16) {
            dropStaleSleepers(body, sleepers);
        }
        canvas.set(cell, Cell.ASLEEP);
        sleepers.add(cell);
    }

    private void dropStaleSleepers(Body body, IntArrayList sleepers) {
        int kept = 0;
        for (int i = 0; i < sleepers.size(); i++) {
            if (rouse(body, sleepers.getInt(i))) {
                sleepers.set(kept++, sleepers.getInt(i));
            }
        }
        sleepers.size(kept);
        sleepers.forEach((int cell) -> canvas.set(cell, Cell.ASLEEP));
    }

    private boolean rouse(Body body, int cell) {
        boolean asleep = canvas.has(cell, Cell.ASLEEP) && canvas.layerId(cell) == body.id;
        if (asleep) {
            canvas.clear(cell, Cell.ASLEEP);
        }
        return asleep;
    }

    /** Lists the open slots of a body that has a contact. Each sleeper has paid for this by being tried once. */
    void wake(Body body, Matcher matcher) {
        IntArrayList sleepers = body.sleepers;
        while (sleepers != null && !sleepers.isEmpty()) {
            int cell = sleepers.popInt();
            if (rouse(body, cell)) {
                matcher.refresh(cell);
            }
        }
    }
}
