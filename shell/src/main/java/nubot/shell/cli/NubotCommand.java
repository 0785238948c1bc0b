package nubot.shell.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import nubot.io.Product;
import nubot.shell.repl.Repl;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** {@code nubot} with no command: the REPL. Commands inherit its help options. */
@Command(
        name = "nubot",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = NubotCommand.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        description = {
            "A workbench for the nubot model of active self-assembly.",
            "With no command, opens the REPL; with piped input, evaluates that and exits."
        })
final class NubotCommand implements Callable<Integer>, IVersionProvider {
    @Override
    public Integer call() throws IOException {
        return Repl.start();
    }

    @Override
    public String[] getVersion() {
        return new String[] {"nubot " + Product.version()};
    }
}
