package nubot.engine.internal.fast;

import java.util.ArrayList;
import java.util.List;
import nubot.engine.internal.Randomness;
import nubot.model.Configuration;
import nubot.model.Direction;

/**
 * Each rigid body in a layer of its own. A move costs the bodies on its smaller side and their contacts, whatever their
 * sizes, and a stable axis costs nothing.
 */
final class BodyMechanics extends Mechanics {
    private static final int BYTES_A_BODY = 400;
    private static final int BYTES_A_CONTACT = 120;

    final Bodies bodies;
    private final Contacts contacts;
    private final Matcher matcher;
    private final Regrouping regrouping;
    private final RigidSearch rigidSearch;

    /** The smaller side of the last search, and whether that is what the search reached or what it left. */
    private final ArrayList<Body> side = new ArrayList<>();

    private boolean sideIsReached;
    private final ArrayList<Body> outgrown = new ArrayList<>();
    private final Box point = new Box();
    private long moves;
    private int monomers;

    /** The monomer being removed, which a split may relocate. */
    private int victim;

    /** Recent moves of so few monomers, among so many bodies, that flat mechanics would have been cheaper. */
    private long smallMoves;

    BodyMechanics(
            RuleTable rules, AgitationLaw law, Configuration start, int[] states, int stateCount, RigidParts parts) {
        super(rules, law, start.size());
        bodies = new Bodies(canvas, law);
        contacts = bodies.contacts;
        matcher = new Matcher(canvas, rules, stateCount, candidates, bodies);
        regrouping = new Regrouping(this, bodies, matcher);
        rigidSearch = new RigidSearch(canvas);
        load(start, states, parts);
    }

    private void load(Configuration start, int[] states, RigidParts parts) {
        monomers = start.size();
        int[] cells = new int[monomers];
        int[] flexible = new int[monomers];
        for (int i = 0; i < monomers; i++) {
            Body body = parts.firstOf(i) == i ? bodies.create(0, 0) : bodies.of(cells[parts.firstOf(i)]);
            long content = content(start, i, states[i]);
            flexible[i] = Cell.flexible(content) & 0b111;
            cells[i] = canvas.put(body, start.x(i), start.y(i), Cell.ofState(states[i]) | Cell.rigid(content));
            body.box.include(start.x(i), start.y(i));
        }
        for (Body body : bodies.all()) {
            bodies.resized(body);
            contacts.enter(body);
        }
        for (int i = 0; i < monomers; i++) {
            for (int bonds = flexible[i]; bonds != 0; bonds &= bonds - 1) {
                int u = Integer.numberOfTrailingZeros(bonds);
                bodies.bond(cells[i], cells[start.neighbour(i, Direction.of(u))], u);
            }
        }
        for (int cell : cells) {
            matcher.refresh(cell);
        }
    }

    @Override
    Matcher matcher() {
        return matcher;
    }

    @Override
    List<Body> layers() {
        return bodies.all();
    }

    @Override
    Layer layerOf(int cell) {
        return bodies.of(cell);
    }

    @Override
    int stranger(int cell, int u) {
        Body body = bodies.of(cell);
        return contacts.stranger(body, body.x + canvas.x(cell) + Hex.dx(u), body.y + canvas.y(cell) + Hex.dy(u));
    }

    @Override
    int crossBond(int cell, int stranger) {
        return bodies.crossBonds.joins(cell, stranger) ? Hex.FLEXIBLE : Hex.UNBONDED;
    }

    @Override
    int find(int x, int y) {
        return contacts.find(x - originX, y - originY);
    }

    @Override
    void relocated(int from, int to) {
        super.relocated(from, to);
        victim = victim == from ? to : victim;
    }

    @Override
    void touched(int cell) {
        matcher.refresh(cell);
        if (contacts.count() > 0) {
            refreshStrangers(cell, matcher.wantedByOtherLayers(canvas.word(cell)));
        }
    }

    private void refreshStrangers(int cell, int directions) {
        for (int left = directions; left != 0; left &= left - 1) {
            int u = Integer.numberOfTrailingZeros(left);
            int stranger = canvas.isOccupied(canvas.step(cell, u)) ? Cell.NONE : stranger(cell, u);
            if (stranger != Cell.NONE) {
                matcher.refreshOpen(stranger, Hex.opposite(u));
            }
        }
    }

    @Override
    void rebond(int u, int oldBond, int newBond) {
        if (canvas.step(first, u) == second) {
            canvas.setBond(first, u, newBond);
            if (oldBond == Hex.RIGID && splitIfCut(first, u)) {
                contacts.settle();
            }
        } else if (newBond == Hex.RIGID) {
            regrouping.merge(bodies.of(first), bodies.of(second));
            canvas.setBond(first, u, Hex.RIGID);
            contacts.settle();
        } else if (newBond == Hex.FLEXIBLE) {
            bodies.bond(first, second, u);
        } else {
            bodies.unbondAcross(first, second);
            contacts.settle();
        }
    }

    /** To be called when a rigid bond has gone. */
    private boolean splitIfCut(int cell, int u) {
        if (rigidSearch.stillJoined(cell, u)) {
            return false;
        }
        regrouping.split(bodies.of(cell), rigidSearch.smallerPart(cell, canvas.step(cell, u)));
        return true;
    }

    @Override
    void appear(int u, int state, int bond) {
        Body host = bodies.of(first);
        Body body = bond == Hex.RIGID ? host : bodies.create(host.x, host.y);
        int x = canvas.x(first) + Hex.dx(u);
        int y = canvas.y(first) + Hex.dy(u);
        monomers++;
        body.box.include(x, y);
        if (bond == Hex.RIGID) {
            second = canvas.putBeside(body, first, u, Cell.ofState(state));
            canvas.setBond(first, u, bond);
            contacts.boxGrew(body);
            bodies.collisions.grew(body, second);
        } else {
            second = canvas.put(body, x, y, Cell.ofState(state));
            contacts.enter(body);
            if (bond == Hex.FLEXIBLE) {
                bodies.bond(first, second, u);
            }
        }
        bodies.resized(body);
        meter.placed(body, second);
        contacts.settle();
    }

    @Override
    void remove(int cell) {
        victim = cell;
        // The last rigid bond can go without a search, as the monomer goes with it.
        for (int bonds = Cell.rigid(canvas.word(victim)); bonds != 0; bonds &= bonds - 1) {
            int u = Integer.numberOfTrailingZeros(bonds);
            canvas.setBond(victim, u, Hex.UNBONDED);
            if (Integer.bitCount(bonds) > 1) {
                splitIfCut(victim, u);
            }
        }
        for (int bonds = Cell.flexible(canvas.word(victim)); bonds != 0; bonds &= bonds - 1) {
            canvas.setBond(victim, Integer.numberOfTrailingZeros(bonds), Hex.UNBONDED);
        }
        while (bodies.crossBonds.count(victim) > 0) {
            bodies.unbondAcross(victim, bodies.crossBonds.partner(victim, 0));
        }
        Body body = bodies.of(victim);
        if (!body.contacts.isEmpty()) {
            refreshStrangers(victim, 63);
            point.set(canvas.x(victim), canvas.y(victim));
            contacts.doubtNear(body, point);
        }
        monomers--;
        canvas.vacate(body, victim);
        matcher.refreshAround(victim);
        canvas.release(body, victim);
        meter.lostMonomers(body);
        bodies.resized(body);
        contacts.settle();
    }

    @Override
    boolean swing(int u, int bond, boolean firstIsArm, int v, boolean take) {
        if (bond != Hex.UNBONDED) {
            rebond(u, bond, Hex.UNBONDED);
        }
        Body arm = bodies.of(firstIsArm ? first : second);
        Body base = bodies.of(firstIsArm ? second : first);
        boolean free = arm != base && !search(arm, v).reached(base);
        if (free && take) {
            moveSide(v);
        } else if (bond != Hex.UNBONDED) {
            rebond(u, Hex.UNBONDED, bond);
        }
        return free;
    }

    private int looseAxes() {
        if (!law.isOn || bodies.all().size() < 2) {
            return 0;
        }
        DragGraph[] graphs = bodies.graphs;
        return (graphs[0].isStable() ? 0 : 1) | (graphs[1].isStable() ? 0 : 2) | (graphs[2].isStable() ? 0 : 4);
    }

    /** The directions in which agitations are tried. */
    int looseDirections() {
        return looseAxes() * 0b1001;
    }

    @Override
    double agitationBound() {
        return Integer.bitCount(looseDirections()) * bodies.rates.total();
    }

    @Override
    boolean tryAgitation(Randomness random) {
        int directions = looseDirections();
        for (int skip = random.below(Integer.bitCount(directions)); skip > 0; skip--) {
            directions &= directions - 1;
        }
        int v = Integer.numberOfTrailingZeros(directions);
        Body body = bodies.withId(bodies.rates.find(random.uniform() * bodies.rates.total()));
        DragGraph graph = search(body, v);
        int size = reachedMonomers();
        boolean happens = size < monomers && law.accepts(body.size, size, random);
        if (happens) {
            noteAgitation(canvas.anyCell(body), v);
            moveSide(v);
            boolean small = size <= 16 && 4 * bodies.all().size() > monomers;
            smallMoves = Math.max(0, smallMoves + (small ? 1 : -4));
        }
        graph.improveCore(body);
        return happens;
    }

    @Override
    void agitate(int cell, int v) {
        Body body = bodies.of(cell);
        DragGraph graph = search(body, v);
        moveSide(v);
        graph.improveCore(body);
    }

    DragGraph search(Body start, int v) {
        DragGraph graph = bodies.graphs[Hex.axis(v)];
        graph.search(start, v);
        sideIsReached = graph.smallerSide(side);
        return graph;
    }

    int reachedMonomers() {
        int size = 0;
        for (int i = 0; i < side.size(); i++) {
            size += side.get(i).size;
        }
        return sideIsReached ? size : monomers - size;
    }

    /** Moves what the last search reached by v. */
    private void moveSide(int v) {
        int direction = sideIsReached ? v : Hex.opposite(v);
        if (!sideIsReached) {
            originX += Hex.dx(v);
            originY += Hex.dy(v);
        }
        moves++;
        outgrown.clear();
        for (int i = 0; i < side.size(); i++) {
            Body body = side.get(i);
            body.moving = moves;
            body.x += Hex.dx(direction);
            body.y += Hex.dy(direction);
            meter.moved(body);
            if (contacts.hasOutgrownLeaf(body)) {
                contacts.renewLeaf(body);
                outgrown.add(body);
            }
        }
        for (int i = 0; i < side.size(); i++) {
            slideContacts(side.get(i), direction);
        }
        for (int i = 0; i < outgrown.size(); i++) {
            Body body = outgrown.get(i);
            contacts.relink(body);
            for (int j = 0; j < body.contacts.size(); j++) {
                wakeIfSliding(body, body.contacts.get(j).other(body));
            }
        }
        contacts.settle();
    }

    private void slideContacts(Body body, int direction) {
        for (int i = 0; i < body.contacts.size(); i++) {
            Contact contact = body.contacts.get(i);
            if (wakeIfSliding(body, contact.other(body))) {
                contact.slid(contact.forA(body, direction));
                contacts.doubt(contact);
            }
        }
    }

    private boolean wakeIfSliding(Body moved, Body other) {
        if (other.moving == moves) {
            return false;
        }
        bodies.wake(moved, matcher);
        bodies.wake(other, matcher);
        return true;
    }

    @Override
    boolean isMisfit(int patience) {
        return smallMoves > (long) patience * (monomers + 16);
    }

    @Override
    long bytes() {
        return super.bytes() + (long) BYTES_A_BODY * bodies.all().size() + BYTES_A_CONTACT * contacts.count();
    }
}
