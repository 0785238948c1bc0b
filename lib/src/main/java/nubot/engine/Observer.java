package nubot.engine;

import nubot.model.Step;

/** Sees every event of a run. Watching never changes what happens. */
@FunctionalInterface
public interface Observer {
    /** Called after each event, with the simulation's clock at its time. */
    void onStep(Simulation simulation, Step step);
}
