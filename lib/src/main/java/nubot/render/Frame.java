package nubot.render;

import nubot.model.Configuration;

/** A configuration with the words that go under it, which may be "". */
public record Frame(Configuration configuration, String caption) {}
