package nubot.shell.workbench;

/** Thrown by {@code exit}. It is an Error so that a user's {@code catch} lets it pass. */
public final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Exit(int status) {
        super("exit " + status, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
