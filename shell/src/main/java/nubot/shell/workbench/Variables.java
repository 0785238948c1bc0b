package nubot.shell.workbench;

import groovy.lang.Binding;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/** A workspace's variables. One that was declared with a type keeps to it, as a local variable would. */
public final class Variables extends Binding {
    private final Map<String, Class<?>> declaredTypes = new HashMap<>();

    void declare(String name, Class<?> type, @Nullable Object value) {
        super.setVariable(name, DefaultTypeTransformation.castToType(value, type));
        declaredTypes.put(name, type);
    }

    boolean isDeclared(String name) {
        return declaredTypes.containsKey(name);
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        Class<?> type = declaredTypes.get(name);
        super.setVariable(name, type == null ? value : DefaultTypeTransformation.castToType(value, type));
    }

    /** A copy, by name. */
    public SortedMap<String, @Nullable Object> all() {
        SortedMap<String, @Nullable Object> all = new TreeMap<>();
        Map<?, ?> variables = getVariables();
        variables.forEach((name, value) -> all.put(name.toString(), value));
        return all;
    }
}
