package nubot.shell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import nubot.shell.kernel.NubotKernel;
import nubot.shell.kernel.Registration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nubot kernel}. */
@Command(name = "kernel", description = "The Jupyter kernel: 'nubot kernel install' registers it.")
final class KernelCommand {
    @Command(name = "install", description = "Register the kernel with Jupyter, for this user.")
    void install(
            @Option(
                            names = "--prefix",
                            paramLabel = "DIR",
                            description = "Register it in DIR/share/jupyter instead, as for a virtual environment.")
                    @Nullable
                    Path prefix) {
        Path data = prefix == null ? Registration.userDataFolder() : prefix.resolve("share/jupyter");
        System.out.println("Registered the kernel 'nubot' in " + Registration.install(data));
    }

    @Command(name = "start", description = "Serve a notebook. Jupyter runs this.")
    void start(@Parameters(paramLabel = "CONNECTION_FILE") Path connectionFile)
            throws IOException, GeneralSecurityException {
        NubotKernel.serve(connectionFile);
    }
}
