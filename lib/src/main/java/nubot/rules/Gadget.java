package nubot.rules;

import nubot.model.Axis;

/**
 * A group of roles and rules that can be used many times, in any orientation. Its parameters are whatever its code
 * closes over, usually the host's patterns and changes. {@link Kit#use} gives each use a name, which goes before the
 * names of the roles that the gadget declares, so that uses never clash.
 */
@FunctionalInterface
public interface Gadget {
    /** Declares the roles and rules. */
    void define(Kit kit);

    /** Turned anticlockwise by that many sixths of a turn. */
    default Gadget rotate(int sixths) {
        return kit -> define(kit.rotate(sixths));
    }

    /** The mirror image in the line along an axis. */
    default Gadget reflect(Axis axis) {
        return kit -> define(kit.reflect(axis));
    }

    /** Both gadgets under one name, so that they share the roles which both declare. */
    default Gadget and(Gadget other) {
        return kit -> {
            define(kit);
            other.define(kit);
        };
    }
}
