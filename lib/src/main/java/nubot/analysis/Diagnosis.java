package nubot.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a run can go on from a configuration, and why. It prints as an explanation with a picture. */
public final class Diagnosis {
    private final Status status;
    private final String text;
    private final @Nullable Trace wayOn;
    private final List<Miss> nearMisses;

    /** The answers. */
    public enum Status {
        /** A rule applies. */
        RUNNING,
        /** A rule will apply once agitation has moved something. */
        WAITING,
        /** No rule can ever apply. */
        TERMINAL,
        /** No rule applies, and agitation reaches too much to search it all. */
        UNKNOWN
    }

    Diagnosis(Status status, String text, Optional<Trace> wayOn, List<Miss> nearMisses) {
        this.status = status;
        this.text = text;
        this.wayOn = wayOn.orElse(null);
        this.nearMisses = List.copyOf(nearMisses);
    }

    public Status status() {
        return status;
    }

    /** For a waiting run: the fewest agitations after which a rule applies, and that rule's step. */
    public Optional<Trace> wayOn() {
        return Optional.ofNullable(wayOn);
    }

    /** If no rule applies, those that come nearest, the nearest first. */
    public List<Miss> nearMisses() {
        return nearMisses;
    }

    @Override
    public String toString() {
        return text;
    }
}
