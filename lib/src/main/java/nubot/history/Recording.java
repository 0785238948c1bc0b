package nubot.history;

import nubot.model.NubotException;

/**
 * How much of its past a run keeps. A step takes about 12 bytes and a keyframe 14 bytes a monomer. When the budget is
 * full the oldest steps go, and a visit to them simulates that part again.
 *
 * @param bytes the budget, which bounds memory and the saved file alike
 */
public record Recording(long bytes) {
    /** Keeps no steps, and costs no time. */
    public static final Recording OFF = new Recording(0);

    public Recording {
        if (bytes < 0) {
            throw new NubotException("a recording cannot have " + bytes + " bytes");
        }
    }

    /** 64 MiB, about 4 million steps, or a sixteenth of the heap if that is less. */
    public static Recording standard() {
        return new Recording(Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16));
    }

    public static Recording megabytes(int megabytes) {
        return new Recording((long) megabytes << 20);
    }

    public boolean isOn() {
        return bytes > 0;
    }
}
