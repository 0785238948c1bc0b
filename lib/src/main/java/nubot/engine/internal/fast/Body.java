package nubot.engine.internal.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A layer whose monomers are joined by rigid bonds, and so can only move together. */
final class Body extends Layer {
    /** Round its monomers, in its own coordinates; after losses it may be larger than it need be. */
    final Box box = new Box();

    /** The largest size since the box was last the smallest possible. */
    int peakSize;

    /** Its leaf in the {@link BoxTree}, whose box, in the engine's frame, leaves it room to move and grow. */
    final BoxTree.Node leaf = new BoxTree.Node(this);

    /** One for each body whose leaf touches its own. */
    final ArrayList<Contact> contacts = new ArrayList<>(0);

    /** Those of its contacts that remember free lanes, and some that no longer do. */
    @Nullable
    ArrayList<Contact> contactsWithLanes;

    /** Monomers with open slots that are not listed, and some stale addresses. */
    @Nullable
    IntArrayList sleepers;

    /** By axis, its place in that {@link DragGraph}. */
    final int[] places = new int[3];

    /** A bit for each axis on which its membership of the core is in doubt. */
    int suspect;

    /** Marks, each valid while it equals its user's current stamp. */
    long seen;

    long seenBackwards;
    long moving;
    long linked;

    Body(int id, int x, int y) {
        super(id);
        this.x = x;
        this.y = y;
    }
}
