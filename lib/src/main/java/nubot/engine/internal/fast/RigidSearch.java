package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Whether a piece falls in two when a rigid bond goes, and into what. Bonds never cross, so it is enough to follow the
 * wall round the gap, which costs the shorter way round. A long wall is raced by a {@link Flood} from each end, which
 * costs the tiles of the smaller part.
 */
final class RigidSearch {
    /** By a mask of bonds and a direction: the first bond anticlockwise after that direction. */
    private static final byte[] NEXT_BOND = nearestBonds(1);

    private static final byte[] PREVIOUS_BOND = nearestBonds(-1);

    private static final int ROUNDS = 8;

    /** The flood of the part that is probably the smaller is this much faster. */
    private static final int ODDS = 4;

    private enum Verdict {
        OPEN,
        JOINED,
        P_IS_SMALLER,
        Q_IS_SMALLER
    }

    private final Canvas canvas;
    private final Flood fromP;
    private final Flood fromQ;
    private final IntArrayList part = new IntArrayList();

    /** The four walkers, one each way from each end, at corners of the wall. */
    private int aheadOfP;

    private int aheadOfQ;
    private int behindP;
    private int behindQ;

    /** In rounds of the walkers, each of which meets about one new tile. */
    private long work;

    private long warmAt;

    RigidSearch(Canvas canvas) {
        this.canvas = canvas;
        fromP = new Flood(canvas, false);
        fromQ = new Flood(canvas, true);
    }

    private static byte[] nearestBonds(int turn) {
        byte[] table = new byte[64 * 8];
        for (int mask = 1; mask < 64; mask++) {
            for (int from = 0; from < 6; from++) {
                int next = Hex.turned(from, turn);
                while ((mask >> next & 1) == 0) {
                    next = Hex.turned(next, turn);
                }
                table[mask << 3 | from] = (byte) next;
            }
        }
        return table;
    }

    /** Whether p and its neighbour in direction u, whose bond has just gone, have come apart. */
    boolean parted(Piece piece, int p, int u) {
        int q = canvas.step(p, u);
        if (Cell.rigid(canvas.word(p)) == 0 || Cell.rigid(canvas.word(q)) == 0) {
            int alone = Cell.rigid(canvas.word(p)) == 0 ? p : q;
            part.clear();
            part.push(Tiles.tileOf(alone));
            part.push(Places.of(alone));
            return true;
        }
        aheadOfP = corner(p, u);
        aheadOfQ = corner(q, Hex.opposite(u));
        behindP = aheadOfP;
        behindQ = aheadOfQ;
        work = 0;
        warmAt = canvas.isLarge() && piece.tileCount <= 2 * Tiles.IN_CACHE ? ROUNDS + piece.tileCount / 8 : Long.MAX_VALUE;
        Verdict verdict = walk(ROUNDS);
        // A way round is seldom longer than the piece is wide, and a cut costs about as much in any case.
        for (int left = (int) Math.sqrt(piece.size) / 2; left > 0 && verdict == Verdict.OPEN; left -= ROUNDS) {
            spend(piece, ROUNDS);
            verdict = walk(ROUNDS);
        }
        return verdict != Verdict.JOINED && race(piece, p, u, verdict);
    }

    /** Fetches the whole piece once the search's cache misses would have paid for that. */
    private void spend(Piece piece, int amount) {
        work += amount;
        if (work >= warmAt) {
            warmAt = Long.MAX_VALUE;
            canvas.warm(piece, 0, piece.tileCount);
        }
    }

    /** After {@link #parted}: one part, within a constant of the smaller, as pairs of a tile and its places. */
    IntArrayList part() {
        return part;
    }

    private boolean race(Piece piece, int p, int u, Verdict soFar) {
        fromP.start(p);
        fromQ.start(canvas.step(p, u));
        boolean favourP = piece.box.isNearerItsRear(canvas.x(p), canvas.y(p), u);
        for (Verdict verdict = soFar; verdict != Verdict.JOINED; ) {
            boolean fastP = verdict == Verdict.OPEN ? favourP : verdict == Verdict.P_IS_SMALLER;
            Flood fast = fastP ? fromP : fromQ;
            Flood slow = fastP ? fromQ : fromP;
            spend(piece, ODDS);
            fast.spread(ODDS);
            slow.spread(fast.isComplete() ? 0 : 1);
            if (fast.metTheOther() || slow.metTheOther()) {
                break;
            }
            if (fast.isComplete() || slow.isComplete()) {
                (fast.isComplete() ? slow : fast).withdraw();
                (fast.isComplete() ? fast : slow).withdrawInto(part);
                return true;
            }
            verdict = verdict == Verdict.OPEN ? walk(1) : verdict;
        }
        fromP.withdraw();
        fromQ.withdraw();
        return false;
    }

    /** The first two walkers to meet decide: from different ends there is a way round, from one end a whole part. */
    private Verdict walk(int rounds) {
        int pAhead = aheadOfP;
        int qAhead = aheadOfQ;
        int pBehind = behindP;
        int qBehind = behindQ;
        for (int half = 0; half < 2 * rounds; half++) {
            if ((half & 1) == 0) {
                pAhead = nextCorner(pAhead);
                qAhead = nextCorner(qAhead);
            } else {
                pBehind = previousCorner(pBehind);
                qBehind = previousCorner(qBehind);
            }
            if (pAhead == qBehind || qAhead == pBehind) {
                return Verdict.JOINED;
            }
            if (pAhead == pBehind || qAhead == qBehind) {
                return pAhead == pBehind ? Verdict.P_IS_SMALLER : Verdict.Q_IS_SMALLER;
            }
        }
        aheadOfP = pAhead;
        aheadOfQ = qAhead;
        behindP = pBehind;
        behindQ = qBehind;
        return Verdict.OPEN;
    }

    /** A corner of a wall is a monomer and the bond by which the wall leaves it: the next after some direction. */
    private int corner(int cell, int after) {
        return cell << 3 | NEXT_BOND[(Cell.rigid(canvas.word(cell)) << 3 | after) & 511];
    }

    private int nextCorner(int corner) {
        return corner(canvas.step(corner >>> 3, corner & 7), Hex.opposite(corner & 7));
    }

    private int previousCorner(int corner) {
        int back = PREVIOUS_BOND[(Cell.rigid(canvas.word(corner >>> 3)) << 3 | corner & 7) & 511];
        return canvas.step(corner >>> 3, back) << 3 | Hex.opposite(back);
    }
}
