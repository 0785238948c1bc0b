package nubot.engine;

import java.util.Locale;
import nubot.model.NubotException;

/** The two engines. They have the same probability law, but one seed gives each a different run. */
public enum Engine {
    /** Pays only for what changes. */
    FAST,
    /** Follows the paper's definitions to the letter, at a cost of the whole configuration a step. */
    REFERENCE;

    /** Reads a name in any case. */
    public static Engine parse(String text) {
        for (Engine engine : values()) {
            if (engine.name().equalsIgnoreCase(text)) {
                return engine;
            }
        }
        throw new NubotException("'" + text + "' is not an engine; use fast or reference");
    }

    /** The name on the command line and in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
