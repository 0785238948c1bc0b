package nubot.history;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nubot.model.NubotException;

/** A JSON object of a saved run. Asking for a field that is missing, or of another type, is an error. */
final class Node {
    private final Map<String, Object> fields = new HashMap<>();

    /** Turns an element of an array into something smaller as soon as it is read. */
    @FunctionalInterface
    interface Reviver {
        Object revive(String arrayName, Object element);
    }

    /** Reads the remaining fields of the object that the parser is in. */
    static Node read(JsonParser json, Reviver reviver) throws IOException {
        Node node = new Node();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            node.fields.put(name, value(json, name, reviver));
        }
        return node;
    }

    private static Object value(JsonParser json, String name, Reviver reviver) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> read(json, reviver);
            case START_ARRAY -> name.equals("cells") ? ints(json) : list(json, name, reviver);
            case VALUE_STRING -> name.equals("steps") ? json.getBinaryValue() : json.getText();
            case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> throw new NubotException("'" + name + "' has no value");
        };
    }

    private static IntArrayList ints(JsonParser json) throws IOException {
        IntArrayList values = new IntArrayList();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.add(json.getIntValue());
        }
        return values;
    }

    private static List<Object> list(JsonParser json, String name, Reviver reviver) throws IOException {
        List<Object> values = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.add(reviver.revive(name, value(json, name, reviver)));
        }
        return values;
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    <T> T get(String name, Class<T> type) {
        Object value = fields.get(name);
        if (value == null) {
            throw new NubotException("'" + name + "' is missing");
        }
        return cast(name, value, type);
    }

    private static <T> T cast(String name, Object value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw new NubotException("'" + name + "' has the wrong type");
        }
        return type.cast(value);
    }

    <T> List<T> list(String name, Class<T> type) {
        List<?> values = get(name, List.class);
        return values.stream().map(value -> cast(name, value, type)).toList();
    }

    String text(String name) {
        return get(name, String.class);
    }

    boolean flag(String name) {
        return get(name, Boolean.class);
    }

    /** A whole number from 0 to a bound. */
    long count(String name, long most) {
        long value = get(name, Long.class);
        if (value < 0 || value > most) {
            throw new NubotException("'" + name + "' cannot be " + value);
        }
        return value;
    }

    /** A finite number that is not negative. */
    double amount(String name) {
        double value = get(name, Number.class).doubleValue();
        if (value < 0 || Double.isInfinite(value)) {
            throw new NubotException("'" + name + "' cannot be " + value);
        }
        return value;
    }
}
