package nubot.shell.dsl;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nubot.model.NubotException;
import nubot.rules.Change;
import nubot.rules.Field;
import nubot.rules.Pattern;
import nubot.rules.Role;
import nubot.rules.State;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/**
 * What {@code tip(k: 2)}, {@code any(k: 2)} and {@code same(k: 2)} mean in a kit: on the left of a rule a test of those
 * fields, and on the right an update of them. A value may be a list or range of choices, on the left, or a closure.
 */
public final class KitTerm implements Pattern, Change {
    private final @Nullable Role role;
    private final Map<?, ?> values;

    KitTerm(@Nullable Role role, Map<?, ?> values) {
        this.role = role;
        this.values = values;
        if (role != null) {
            values.forEach((name, value) -> {
                Field<Object> field = require(role, name);
                if (!(value instanceof Closure)) {
                    choices(value).forEach(choice -> role.state().with(field, choice));
                }
            });
        }
    }

    @SuppressWarnings("unchecked")
    static Optional<Field<Object>> find(Role role, Object name) {
        return role.fields().stream()
                .filter(field -> field.name().equals(name.toString()))
                .map(field -> (Field<Object>) field)
                .findFirst();
    }

    static Field<Object> require(Role role, Object name) {
        return find(role, name).orElseThrow(() -> new NubotException("role " + role + " has no field '" + name + "'"));
    }

    static List<Object> choices(@Nullable Object value) {
        List<Object> choices = new ArrayList<>();
        if (value instanceof Collection<?> several) {
            several.forEach(choice -> choices.add(plain(choice)));
        } else {
            choices.add(plain(value));
        }
        return choices;
    }

    /** Groovy's interpolated strings do not equal Java's. */
    private static Object plain(@Nullable Object value) {
        if (value == null) {
            throw new NubotException("a field cannot be null");
        }
        return value instanceof CharSequence ? value.toString() : value;
    }

    /** Calls a closure with as many of the two states as it takes. */
    static Object call(Closure<?> closure, State self, State other) {
        return closure.getMaximumNumberOfParameters() < 2 ? closure.call(self) : closure.call(self, other);
    }

    @Override
    public boolean matches(State state) {
        if (role != null && !role.matches(state)) {
            return false;
        }
        return values.entrySet().stream()
                .allMatch(entry -> find(state.role(), entry.getKey())
                        .map(state::get)
                        .filter(value -> entry.getValue() instanceof Closure<?> test
                                ? DefaultTypeTransformation.castToBoolean(test.call(value))
                                : choices(entry.getValue()).contains(value))
                        .isPresent());
    }

    /** Makes {@code state in tip(k: 2)} a test. */
    public boolean isCase(@Nullable Object value) {
        return value instanceof State state && !state.isEmpty() && matches(state);
    }

    @Override
    public List<Role> roles() {
        return role == null ? List.of() : List.of(role);
    }

    @Override
    public State apply(State self, State other) {
        State result = role == null ? self : self.as(role);
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            Object value = entry.getValue() instanceof Closure<?> update ? call(update, self, other) : entry.getValue();
            result = result.with(require(result.role(), entry.getKey()), plain(value));
        }
        return result;
    }

    /** The one state meant, with the fields that are not given at their defaults. */
    public State state() {
        if (role == null) {
            throw new NubotException("a state needs a role, which 'any' and 'same' lack");
        }
        return apply(role.state(), State.EMPTY);
    }

    /** The state's name, so that a term can go into a drawing or a plain rule. */
    @Override
    public String toString() {
        boolean single =
                values.values().stream().noneMatch(value -> value instanceof Closure || value instanceof Collection);
        return role != null && single ? state().name() : (role == null ? "any" : role.name()) + values;
    }
}
