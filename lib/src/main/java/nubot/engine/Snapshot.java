package nubot.engine;

import nubot.model.Configuration;

/**
 * What {@link Setup#resume} needs to go on with a run. The continuation always follows the model's law, and is the same
 * every time. From a snapshot given to {@link Simulation#onCheckpoint}, it is also the run that was never stopped.
 *
 * @param randomState the state of the random numbers; any value is valid
 */
public record Snapshot(Configuration configuration, Progress progress, long randomState) {}
