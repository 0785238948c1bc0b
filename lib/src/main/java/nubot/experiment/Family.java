package nubot.experiment;

import nubot.model.NubotSystem;

/** A system for each point of a sweep. It is called once a point, on the thread that runs the sweep. */
@FunctionalInterface
public interface Family {
    NubotSystem system(Parameters parameters);
}
