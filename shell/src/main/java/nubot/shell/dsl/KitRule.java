package nubot.shell.dsl;

import groovy.lang.Closure;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import nubot.model.Bond;
import nubot.model.Direction;
import nubot.model.NubotException;
import nubot.model.States;
import nubot.rules.Change;
import nubot.rules.Kit;
import nubot.rules.Pattern;
import nubot.rules.Schema;
import nubot.rules.State;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/** A {@link Schema} in Groovy: {@code rule 'grow' when a, EMPTY, NONE, E then b, a, RIGID}. */
public final class KitRule {
    private final Kit kit;
    private final Schema schema;

    KitRule(Kit kit, Schema schema) {
        this.kit = kit;
        this.schema = schema;
    }

    /** Two patterns, a bond or a list of them, and any directions; none means all six. */
    public KitRule when(Object first, Object second, Object bonds, Object... directions) {
        Set<Bond> kinds = EnumSet.noneOf(Bond.class);
        KitTerm.choices(bonds).forEach(bond -> kinds.add(Bond.parse(bond.toString())));
        schema.when(
                pattern(first),
                pattern(second),
                kinds,
                KitBuilder.flatten(directions).stream()
                        .map(direction -> Direction.parse(direction.toString()))
                        .toArray(Direction[]::new));
        return this;
    }

    public KitRule guard(Closure<?> test) {
        schema.guard((first, second) -> DefaultTypeTransformation.castToBoolean(KitTerm.call(test, first, second)));
        return this;
    }

    public KitRule then(Object first, Object second) {
        schema.then(change(first), change(second));
        return this;
    }

    public KitRule then(Object first, Object second, Object bond) {
        schema.then(change(first), change(second), Bond.parse(String.valueOf(bond)));
        return this;
    }

    public KitRule turn(int sixths) {
        schema.turn(sixths);
        return this;
    }

    public KitRule rate(Number rate) {
        schema.rate(rate.doubleValue());
        return this;
    }

    private Pattern pattern(@Nullable Object given) {
        if (given instanceof Pattern pattern) {
            return pattern;
        }
        if (given instanceof Collection<?> choices) {
            return Pattern.anyOf(choices.stream().map(this::pattern).toArray(Pattern[]::new));
        }
        if (given instanceof Closure<?> test) {
            return state -> DefaultTypeTransformation.castToBoolean(test.call(state));
        }
        return given instanceof Map<?, ?> fields ? new KitTerm(null, fields) : named(given);
    }

    private Change change(@Nullable Object given) {
        if (given instanceof Change change) {
            return change;
        }
        if (given instanceof Closure<?> update) {
            return (self, other) -> change(KitTerm.call(update, self, other)).apply(self, other);
        }
        return given instanceof Map<?, ?> fields ? new KitTerm(null, fields) : named(given);
    }

    private State named(@Nullable Object name) {
        if (!(name instanceof CharSequence || name instanceof Number)) {
            throw new NubotException("expected a role, a state's name, EMPTY, any or same, not '" + name + "'");
        }
        return name.toString().equals(States.EMPTY) ? State.EMPTY : kit.state(name.toString());
    }
}
