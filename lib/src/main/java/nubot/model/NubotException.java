package nubot.model;

/** Bad input. The message is complete and meant for the user, so it can be shown without a stack trace. */
public class NubotException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public NubotException(String message) {
        super(message);
    }

    public NubotException(String message, Throwable cause) {
        super(message, cause);
    }
}
