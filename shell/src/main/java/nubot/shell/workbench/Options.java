package nubot.shell.workbench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nubot.model.NubotException;

/** The named arguments of a helper, as in {@code run(seed: 1)}. A misspelt name or a wrong type is refused. */
public final class Options {
    private final String helper;
    private final Map<?, ?> values;

    private Options(String helper, Map<?, ?> values) {
        this.helper = helper;
        this.values = values;
    }

    public static Options of(String helper, Map<?, ?> values, String... known) {
        for (Object name : values.keySet()) {
            if (!List.of(known).contains(String.valueOf(name))) {
                throw new NubotException(helper + " has no option '" + name + "'; it has " + String.join(", ", known));
            }
        }
        return new Options(helper, values);
    }

    public boolean has(String name) {
        return values.get(name) != null;
    }

    /** The value of an option, which must have a type that the message calls {@code expected}. */
    public <T> Optional<T> get(String name, Class<T> type, String expected) {
        Object value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw wrong(name, expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    public Optional<String> text(String name) {
        return get(name, CharSequence.class, "text").map(CharSequence::toString);
    }

    public Optional<Boolean> flag(String name) {
        return get(name, Boolean.class, "true or false");
    }

    public Optional<Double> number(String name) {
        return get(name, Number.class, "a number").map(Number::doubleValue);
    }

    /** A whole number, which may be written as {@code 1e6}. */
    public Optional<Long> whole(String name) {
        try {
            return get(name, Number.class, "a whole number")
                    .map(number -> new BigDecimal(number.toString()).longValueExact());
        } catch (ArithmeticException | NumberFormatException e) {
            throw wrong(name, "a whole number");
        }
    }

    /** A whole number that fits an int. */
    public Optional<Integer> integer(String name) {
        return whole(name).map(number -> {
            if (number.intValue() != number) {
                throw wrong(name, "at most " + Integer.MAX_VALUE + " in size");
            }
            return number.intValue();
        });
    }

    private NubotException wrong(String name, String expected) {
        return new NubotException(
                "option '" + name + "' of " + helper + " must be " + expected + ", not '" + values.get(name) + "'");
    }
}
