package nubot.io;

import java.nio.file.Path;
import java.util.List;

/**
 * The two files of an exported system.
 *
 * @param warnings what the system has that these files cannot hold
 */
public record Exported(Path configurationFile, Path rulesFile, List<String> warnings) {
    public Exported {
        warnings = List.copyOf(warnings);
    }
}
