package nubot.shell.term;

import java.util.Objects;

/** The product's version, from the manifest of its jar. */
public final class Version {
    private Version() {}

    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
