package nubot.shell.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import nubot.io.Exported;
import nubot.io.NubotFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nubot export}. */
@Command(name = "export", description = "Write a system as NAME.conf and NAME.rules, every rule spelt out.")
final class ExportCommand implements Callable<Integer> {
    @Mixin
    private SystemArgument system = new SystemArgument();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder; it is made if need be.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        Exported exported = NubotFiles.export(system.load(), folder);
        exported.warnings().forEach(warning -> System.err.println("warning: " + warning));
        System.out.println(exported.configurationFile());
        System.out.println(exported.rulesFile());
        return 0;
    }
}
