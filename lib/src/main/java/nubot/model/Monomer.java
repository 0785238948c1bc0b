package nubot.model;

/** A state at a grid point. */
public record Monomer(Point point, String state) {}
