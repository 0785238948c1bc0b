package nubot.experiment;

import nubot.engine.Result;
import nubot.model.Configuration;

/** A trial that has stopped, as a measure sees it. */
public record Trial(Parameters parameters, Result result, Configuration configuration) {}
