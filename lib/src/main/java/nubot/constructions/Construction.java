package nubot.constructions;

import java.util.function.IntFunction;
import nubot.model.NubotException;
import nubot.model.NubotSystem;

/** A named family of systems, one for each size. */
public final class Construction {
    private final String name;
    private final String summary;
    private final int largestSize;
    private final IntFunction<NubotSystem> factory;

    Construction(String name, String summary, int largestSize, IntFunction<NubotSystem> factory) {
        this.name = name;
        this.summary = summary;
        this.largestSize = largestSize;
        this.factory = factory;
    }

    public String name() {
        return name;
    }

    /** One line on what it builds. */
    public String summary() {
        return summary;
    }

    /** The system of size n, which bears the construction's name. */
    public NubotSystem system(int n) {
        requireSize(n);
        return factory.apply(n).withName(name);
    }

    /** Refuses a size that the construction does not have. */
    public void requireSize(int n) {
        if (n < 1 || n > largestSize) {
            throw new NubotException("the size of " + name + " must be from 1 to " + largestSize + ", not " + n);
        }
    }

    @Override
    public String toString() {
        return name + ": " + summary;
    }
}
