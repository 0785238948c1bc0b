package nubot.engine.internal;

import nubot.model.NubotSystem;

/** A system's rules, indexed. */
public final class RuleTable {
    private final int size;

    public RuleTable(NubotSystem system) {
        size = system.rules().size();
    }

    public int size() {
        return size;
    }
}
