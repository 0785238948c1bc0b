package nubot.model;

/** A rigid or flexible bond of a configuration, with the two points that it joins. */
public record Link(Point from, Point to, Bond bond) {}
