package nubot.constructions.square;

import nubot.model.Axis;
import nubot.rules.Field;
import nubot.rules.Kit;
import nubot.rules.Role;
import nubot.rules.State;

/** The two halves of a round. They share their rules, and a field in the states keeps their monomers apart. */
enum Doubling {
    /** Doubles the width. The teeth are vertical and hang from the top of the frame. */
    X,
    /** Doubles the height. The teeth are horizontal and hang from the right of the frame. */
    Y;

    static final Field<Doubling> FIELD = Field.of("doubling", Doubling.class);

    Doubling other() {
        return this == X ? Y : X;
    }

    /** A view in which rules written for the width come out for this doubling. */
    Kit view(Kit kit) {
        return this == X ? kit.scope("x") : kit.scope("y").rotate(1).reflect(Axis.X);
    }

    /** A role's state in this doubling, at one of its steps. */
    <T> State state(Role role, Field<T> step, T value) {
        return role.state().with(FIELD, this).with(step, value);
    }
}
