package nubot.analysis;

import static nubot.analysis.RuleIndex.EMPTY;
import static nubot.analysis.Views.NO_FACT;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * An upper bound on all that can happen while one step is put off: {@link Views} closed under every rule and every
 * motion, in the frame of the step's own monomer, the anchor. It shows that the step stays possible and commutes with
 * all of that, or gives up. Giving up is always safe, and is what it does when the bound grows too large.
 */
final class Future {
    /** The bound may have this many facts, and a few more for each monomer. */
    private static final int MOST_FACTS = 400;

    private static final int MOST_FACTS_EACH = 40;

    private final Board board;
    private final RuleIndex rules;
    private final Commutation commutation;
    private final Views views = new Views();
    private final Leavers leavers = new Leavers(views);
    /** For a site, a bit for each bond and direction that may be lost because the neighbour is deleted. */
    private final Int2IntOpenHashMap cuts = new Int2IntOpenHashMap();

    private int anchor;
    private int partner;
    private int mostFacts;
    private boolean safe;
    private boolean followsMotion;
    private boolean moved;

    Future(Board board, Commutation commutation) {
        this.board = board;
        this.commutation = commutation;
        rules = board.rules;
    }

    /**
     * Whether the step that the commutation has begun on is safe at this monomer.
     *
     * @param withMotion false to give up as soon as anything may move, which is much quicker
     */
    boolean allows(int monomer, int direction, boolean withMotion) {
        followsMotion = withMotion;
        if (!views.reset(board.cells)) {
            return false;
        }
        cuts.clear();
        anchor = views.site(monomer);
        partner = views.neighbour(anchor, direction);
        mostFacts = MOST_FACTS + MOST_FACTS_EACH * board.cells.size;
        safe = true;
        moved = false;
        int next = 0;
        do {
            for (; next < views.size() && safe; next++) {
                applyRules(next);
            }
            for (int v = 0; v < 6 && safe && rules.system().hasAgitation(); v++) {
                agitate(v);
            }
        } while (next < views.size() && safe);
        return safe;
    }

    /** Whether anything moved in the last bound. */
    boolean hasMotion() {
        return moved;
    }

    private void add(int site, int view) {
        if (views.isAtEdge(site) || views.size() > mostFacts) {

            safe = false;
        } else {
            views.add(site, view);
        }
    }

    private void applyRules(int fact) {
        int site = views.site(fact);
        int view = views.view(fact);
        applyCuts(site, view);
        for (int u = 0; u < 6; u++) {
            int other = views.neighbour(site, u);
            int bond = Hex.bond(view, u);
            boolean putOff = site == anchor && other == partner || site == partner && other == anchor;
            if (putOff || !rules.reacts(Views.state(view), bond, u)) {
                continue;
            }
            if (bond == Hex.NONE && views.mayBeEmpty(other)) {
                react(site, view, u, 0);
            }
            for (int near = views.newest(other); near != NO_FACT; near = views.older(near)) {
                if (near < fact && Hex.bond(views.view(near), Hex.opposite(u)) == bond) {
                    react(site, view, u, views.view(near));
                }
            }
        }
    }

    private void react(int site, int view, int u, int otherView) {
        int other = views.neighbour(site, u);
        int back = Hex.opposite(u);
        Reaction[] reactions = rules.between(Views.state(view), Views.state(otherView), Hex.bond(view, u), u);
        for (Reaction reaction : reactions) {
            safe &= !reaction.isMovement();
            change(site, view, u, reaction.newSelf(), reaction.newBond());
            change(other, otherView, back, reaction.newOther(), reaction.newBond());
        }
        if (reactions.length > 0) {
            admit(site, view, u, otherView);
            admit(other, otherView, back, view);
        }
    }

    private void admit(int site, int view, int u, int otherView) {
        if (site == anchor || site == partner) {
            for (Reaction outside : rules.between(Views.state(view), Views.state(otherView), Hex.bond(view, u), u)) {

                safe = safe && commutation.admit(outside, site == anchor);
            }
        }
    }

    private void change(int site, int view, int u, int state, int bond) {
        add(site, Views.view(state, Hex.withBond(Views.bonds(view), u, bond)));
        for (int w = 0; w < 6 && state == EMPTY; w++) {
            if (w != u && Hex.bond(view, w) != Hex.NONE) {
                int other = views.neighbour(site, w);
                cuts.put(other, cuts.get(other) | Hex.withBond(0, Hex.opposite(w), Hex.bond(view, w)));
                for (int fact = views.newest(other); fact != NO_FACT; fact = views.older(fact)) {
                    applyCuts(other, views.view(fact));
                }
            }
        }
    }

    private void applyCuts(int site, int view) {
        for (int lost = cuts.isEmpty() ? 0 : cuts.get(site) & view; lost != 0; lost &= lost - 1) {
            add(site, view & ~Integer.lowestOneBit(lost));
        }
    }

    /** Lets every set move by v that leaves the anchor behind; a set that has it is the rest moving the other way. */
    private void agitate(int v) {
        if (!leavers.find(anchor, Leavers.dragged(v))) {
            return;
        }
        int facts = views.size();
        safe = followsMotion;
        moved = true;
        for (int fact = 0; fact < facts && safe; fact++) {
            if (leavers.leaves(fact)) {
                move(views.site(fact), views.view(fact), v);
            }
        }
    }

    private void move(int site, int view, int v) {
        int to = views.neighbour(site, v);
        if (site == partner || to == partner) {

            safe = false;
            return;
        }
        int mayTurn = 0;
        int mustTurn = 0;
        for (int u = 0; u < 6; u++) {
            if (Hex.bond(view, u) == Hex.FLEXIBLE && Hex.afterMove(u, v) >= 0) {
                mayTurn |= 1 << u;
                mustTurn |= leavers.mayFollow(site, u) ? 0 : 1 << u;
                leaveBehind(views.neighbour(site, u), Hex.opposite(u), Hex.opposite(v));
            }
        }
        addTurned(to, view, v, mayTurn, mustTurn);
        if (Hex.bond(view, Hex.opposite(v)) == Hex.NONE) {
            add(site, 0); // else the bonded monomer behind it takes its place
        }
    }

    /** Turns the flexible bond towards u of a monomer that stays, and so moves by v as its neighbour sees it. */
    private void leaveBehind(int site, int u, int v) {
        for (int fact = views.newest(site); fact != NO_FACT; fact = views.older(fact)) {
            int view = views.view(fact);
            if (Hex.bond(view, u) == Hex.FLEXIBLE) {
                int mayTurn = 0;
                for (int w = 0; w < 6; w++) {
                    mayTurn |= Hex.bond(view, w) == Hex.FLEXIBLE && Hex.afterMove(w, v) >= 0 ? 1 << w : 0;
                }
                addTurned(site, view, v, mayTurn, 1 << u);
            }
        }
    }

    /** Adds a view with each choice of its flexible bonds turned as by a move by v. */
    private void addTurned(int site, int view, int v, int mayTurn, int mustTurn) {
        for (int turning = mayTurn; turning >= 0; turning = turning == 0 ? -1 : turning - 1 & mayTurn) {
            int turned = view;
            boolean possible = (turning & mustTurn) == mustTurn;
            for (int u = 0; u < 6; u++) {
                turned = (turning >> u & 1) == 0 ? turned : Hex.withBond(turned, u, Hex.NONE);
            }
            for (int u = 0; u < 6; u++) {
                if ((turning >> u & 1) != 0) {
                    possible &= Hex.bond(turned, Hex.afterMove(u, v)) == Hex.NONE;
                    turned = Hex.withBond(turned, Hex.afterMove(u, v), Hex.FLEXIBLE);
                }
            }
            if (possible) {
                add(site, turned);
            }
        }
    }

    /** Whether bonds, or else contacts, join all monomers throughout. */
    boolean staysConnected(boolean byBonds) {
        return !leavers.find(anchor, byBonds ? Leavers.BONDED : Leavers.TOUCHING);
    }

    long space() {
        return views.space();
    }

    /** Whether an {@link Invariant.Apart} holds throughout, because one of its sets of states never occurs. */
    boolean staysApart(InvariantChecker checker, int invariant) {
        int present = 0;
        for (int fact = 0; fact < views.size(); fact++) {
            present |= checker.sides(invariant, Views.state(views.view(fact)));
        }
        return present != InvariantChecker.BOTH_SIDES;
    }
}
