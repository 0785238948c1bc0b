package nubot.engine.internal.fast;

import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Direction;

/** The rigid bodies of a configuration, by union-find. */
final class RigidParts {
    private final int[] parents;
    private int count;

    RigidParts(Configuration c) {
        parents = new int[c.size()];
        for (int i = 0; i < c.size(); i++) {
            parents[i] = i;
        }
        count = c.size();
        for (int i = 0; i < c.size(); i++) {
            for (int u = 0; u < 3; u++) {
                if (c.bond(i, Direction.of(u)) == Bond.RIGID) {
                    join(i, u == 0 ? i + 1 : c.neighbour(i, Direction.of(u)));
                }
            }
        }
    }

    int count() {
        return count;
    }

    /** The first monomer of a monomer's body. */
    int firstOf(int monomer) {
        int node = monomer;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    private void join(int one, int other) {
        int a = firstOf(one);
        int b = firstOf(other);
        if (a != b) {
            parents[Math.max(a, b)] = Math.min(a, b);
            count--;
        }
    }
}
