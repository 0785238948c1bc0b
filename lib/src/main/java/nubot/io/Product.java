package nubot.io;

/** This release of the workbench. */
public final class Product {
    private Product() {}

    /** The version that saved files name as their writer; a test keeps it equal to the build's. */
    public static String version() {
        return "0.1.0";
    }
}
