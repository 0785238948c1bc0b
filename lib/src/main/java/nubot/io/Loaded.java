package nubot.io;

import java.util.List;
import java.util.stream.Collectors;
import nubot.model.NubotException;
import nubot.model.NubotSystem;

/** A system as read from files, with one warning for each kind of oddity in each file. */
public record Loaded(NubotSystem system, List<Warning> warnings) {
    public Loaded {
        warnings = List.copyOf(warnings);
    }

    /** The system, which is refused if there is any warning. */
    public NubotSystem strict() {
        if (!warnings.isEmpty()) {
            throw new NubotException(warnings.stream()
                    .map(warning -> warning.finding() + "; refused in strict mode")
                    .collect(Collectors.joining("\n")));
        }
        return system;
    }
}
