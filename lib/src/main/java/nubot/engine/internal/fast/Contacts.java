package nubot.engine.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Contact} for every two bodies that are near each other, and tells the drag graphs which edges they
 * lose. A sizeable body gets room to move and grow, so that most changes cost nothing here.
 */
final class Contacts {
    /** Beyond this many contacts, asking the tree is quicker than going through them. */
    private static final int FEW = 16;

    private static final int SIZEABLE = 8;

    private final Canvas canvas;
    private final Collisions collisions;
    private final DragGraph[] graphs;
    private final BoxTree tree = new BoxTree();
    private final ArrayList<Contact> doubted = new ArrayList<>();
    private final ArrayList<Body> nearby = new ArrayList<>();
    private final Box place = new Box();
    private long stamp;
    private long count;

    Contacts(Canvas canvas, Collisions collisions, DragGraph[] graphs) {
        this.canvas = canvas;
        this.collisions = collisions;
        this.graphs = graphs;
    }

    long count() {
        return count;
    }

    /** Enters a new body, whose box is set. */
    void enter(Body body) {
        fitLeaf(body);
        relink(body);
    }

    void leave(Body body) {
        tree.remove(body.leaf);
        while (!body.contacts.isEmpty()) {
            drop(body.contacts.get(body.contacts.size() - 1));
        }
    }

    boolean hasOutgrownLeaf(Body body) {
        return !body.leaf.box.contains(body.box, body.x, body.y);
    }

    /** Gives a body a new leaf. Once every body that needs one has it, each must be {@link #relink}ed. */
    void renewLeaf(Body body) {
        tree.remove(body.leaf);
        fitLeaf(body);
    }

    /** Follows a change of one body's box. */
    void boxGrew(Body body) {
        if (hasOutgrownLeaf(body)) {
            renewLeaf(body);
            relink(body);
        }
    }

    private void fitLeaf(Body body) {
        body.leaf.box.set(body.box, body.x, body.y);
        body.leaf.box.loosen(body.peakSize >= SIZEABLE ? 1 : 0);
        tree.insert(body.leaf);
    }

    void relink(Body body) {
        body.linked = ++stamp;
        for (int i = body.contacts.size() - 1; i >= 0; i--) {
            Contact contact = body.contacts.get(i);
            Body other = contact.other(body);
            if (other.leaf.box.isWithin(1, body.leaf.box, 0, 0)) {
                other.linked = stamp;
            } else {
                drop(contact);
            }
        }
        nearby.clear();
        tree.query(body.leaf.box, 1, nearby);
        for (int i = 0; i < nearby.size(); i++) {
            Body other = nearby.get(i);
            if (other.linked != stamp) {
                Contact contact = new Contact(body, other);
                contact.placeInA = body.contacts.size();
                body.contacts.add(contact);
                contact.placeInB = other.contacts.size();
                other.contacts.add(contact);
                count++;
            }
        }
    }

    private void drop(Contact contact) {
        for (DragGraph graph : graphs) {
            if (graph.reliedOn(contact) != 0) {
                graph.lost(contact);
            }
        }
        contact.holds = 0;
        contact.clearance = null;
        unlist(contact.a, contact.placeInA);
        unlist(contact.b, contact.placeInB);
        count--;
    }

    private static void unlist(Body body, int place) {
        Contact last = body.contacts.remove(body.contacts.size() - 1);
        if (place < body.contacts.size()) {
            body.contacts.set(place, last);
            if (last.a == body) {
                last.placeInA = place;
            } else {
                last.placeInB = place;
            }
        }
        if (body.contactsWithLanes != null && body.contactsWithLanes.size() > 2 * body.contacts.size()) {
            body.contactsWithLanes.removeIf(contact -> contact.clearance == null);
        }
    }

    /** The contact of two bodies that touch. */
    static Contact between(Body one, Body other) {
        return Objects.requireNonNull(find(one, other));
    }

    static @Nullable Contact find(Body one, Body other) {
        Body fewer = one.contacts.size() <= other.contacts.size() ? one : other;
        Body wanted = fewer == one ? other : one;
        for (int i = 0; i < fewer.contacts.size(); i++) {
            if (fewer.contacts.get(i).other(fewer) == wanted) {
                return fewer.contacts.get(i);
            }
        }
        return null;
    }

    /** The monomer of another body at a point, in the engine's frame, next to this body. */
    int stranger(Body body, int x, int y) {
        if (body.contacts.size() > FEW) {
            return find(x, y);
        }
        for (int i = 0; i < body.contacts.size(); i++) {
            int cell = at(body.contacts.get(i).other(body), x, y);
            if (cell != Cell.NONE) {
                return cell;
            }
        }
        return Cell.NONE;
    }

    /** The monomer at a point of the engine's frame. */
    int find(int x, int y) {
        place.set(x, y);
        List<Body> bodies = near(0);
        for (int i = 0; i < bodies.size(); i++) {
            int cell = at(bodies.get(i), x, y);
            if (cell != Cell.NONE) {
                return cell;
            }
        }
        return Cell.NONE;
    }

    private int at(Body body, int x, int y) {
        return body.box.contains(x - body.x, y - body.y) ? canvas.find(body, x - body.x, y - body.y) : Cell.NONE;
    }

    private List<Body> near(int distance) {
        nearby.clear();
        tree.query(place, distance, nearby);
        return nearby;
    }

    /** Notes that a contact's edges may no longer hold. */
    void doubt(Contact contact) {
        if (contact.holds != 0 && !contact.doubted) {
            contact.doubted = true;
            doubted.add(contact);
        }
    }

    /** Doubts the contacts of a body near a box, in its own coordinates, from which it has lost monomers. */
    void doubtNear(Body body, Box lost) {
        if (body.contacts.size() > FEW) {
            place.set(lost, body.x, body.y);
            for (Body other : near(1)) {
                Contact contact = other == body ? null : find(body, other);
                if (contact != null) {
                    doubt(contact);
                }
            }
            return;
        }
        for (int i = 0; i < body.contacts.size(); i++) {
            Body other = body.contacts.get(i).other(body);
            if (other.box.isWithin(1, lost, body.x - other.x, body.y - other.y)) {
                doubt(body.contacts.get(i));
            }
        }
    }

    /** Checks the doubted edges on which a core rests, forgets the others, and repairs the cores. */
    void settle() {
        for (int i = 0; i < doubted.size(); i++) {
            Contact contact = doubted.get(i);
            contact.doubted = false;
            int relied = graphs[0].reliedOn(contact) | graphs[1].reliedOn(contact) | graphs[2].reliedOn(contact);
            contact.holds = 0;
            for (; relied != 0; relied &= relied - 1) {
                int v = Integer.numberOfTrailingZeros(relied);
                if (!collisions.drags(contact, contact.a, v)) {
                    graphs[Hex.axis(v)].lost(contact);
                }
            }
        }
        doubted.clear();
        for (DragGraph graph : graphs) {
            graph.repair();
        }
    }
}
