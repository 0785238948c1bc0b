package nubot.shell.dsl;

import groovy.lang.Closure;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nubot.model.AgitationRate;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.rules.Field;
import nubot.rules.Finding;
import nubot.rules.Gadget;
import nubot.rules.Kit;
import nubot.rules.Role;
import nubot.shell.workbench.Workbench;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The words inside {@code kit { }} and {@code gadget { }}. A declared role's name becomes a word too. */
public final class KitBuilder extends GroovyObjectSupport {
    private final Kit kit;
    /** Null in a gadget. */
    private final @Nullable SystemBuilder system;

    private final Map<String, Role> roles = new HashMap<>();
    private final List<Configuration> samples = new ArrayList<>();

    KitBuilder(Kit kit, @Nullable SystemBuilder system) {
        this.kit = kit;
        this.system = system;
    }

    void evaluate(Closure<?> body) {
        Closure<?> bound = (Closure<?>) body.clone();
        bound.setDelegate(this);
        bound.setResolveStrategy(Closure.DELEGATE_FIRST);
        bound.call(this);
    }

    static List<?> flatten(Object[] items) {
        List<?> flat = new ArrayList<>(DefaultGroovyMethods.flatten(new ArrayList<>(Arrays.asList(items))));
        if (flat.contains(null)) {
            throw new NubotException("one of the arguments is null");
        }
        return flat;
    }

    public KitTerm any(Map<?, ?> fields) {
        return new KitTerm(null, fields);
    }

    public KitTerm same(Map<?, ?> fields) {
        return any(fields);
    }

    public KitTerm role(CharSequence... names) {
        return role(Map.of(), names);
    }

    /** Declares roles that have these fields, and returns the last. */
    public KitTerm role(Map<?, ?> fields, CharSequence... names) {
        Field<?>[] declared = fields.entrySet().stream()
                .map(entry -> field(entry.getKey().toString(), entry.getValue()))
                .toArray(Field<?>[]::new);
        Role role = null;
        for (CharSequence name : names) {
            if (List.of("any", "same", "flag").contains(name.toString())) {
                throw new NubotException("'" + name + "' is a word of the kit, so it cannot name a role");
            }
            role = kit.role(name.toString(), declared);
            roles.put(name.toString(), role);
        }
        if (role == null) {
            throw new NubotException("a role needs a name, as in: role 'tip', k: 0..3");
        }
        return new KitTerm(role, Map.of());
    }

    private static Field<?> field(String name, @Nullable Object values) {
        if (List.of("role", "empty", "class").contains(name)) {
            throw new NubotException("'" + name + "' cannot name a field, as every state has that property already");
        }
        if (!(values instanceof List<?> list)) {
            throw new NubotException("field '" + name + "' must be flag, a range or a list, not '" + values + "'");
        }
        if (list.size() > 100_000) {
            throw new NubotException("field '" + name + "' has too many values: " + list.size());
        }
        return Field.of(name, KitTerm.choices(values));
    }

    public KitRule rule(CharSequence name) {
        return new KitRule(kit, kit.rule(name.toString()).source(Workbench.caller()));
    }

    /** Adds a gadget under a name. */
    public void include(CharSequence name, Gadget gadget) {
        kit.use(name.toString(), gadget);
    }

    /** A configuration, a drawing, or states and lists of states, which make a rigid row. */
    public void seed(Object... parts) {
        if (parts.length == 1 && parts[0] instanceof CharSequence drawing) {
            system().seed(drawing);
        } else {
            system().seed(configuration(parts));
        }
    }

    /** Also keeps the rules that this other seed needs. */
    public void alsoFor(Object... parts) {
        system();
        samples.add(configuration(parts));
    }

    private static Configuration configuration(Object... parts) {
        if (parts.length == 1 && parts[0] instanceof Configuration given) {
            return given;
        }
        return Grid.line(flatten(parts).stream()
                .map(part -> part instanceof KitTerm term ? term.state().name() : part.toString())
                .toList());
    }

    public void name(CharSequence name) {
        system().name(name);
    }

    public void agitation(boolean on) {
        system().agitation(on);
    }

    public void agitation(AgitationRate rate) {
        system().agitation(rate);
    }

    private SystemBuilder system() {
        if (system == null) {
            throw new NubotException("a gadget has only roles, rules and other gadgets; the rest belongs in kit { }");
        }
        return system;
    }

    /** Roles come first, and this class's own fields are never in scope. */
    @Override
    public Object getProperty(String name) {
        if (roles.containsKey(name)) {
            return new KitTerm(roles.get(name), Map.of());
        }
        return switch (name) {
            case "flag" -> List.of(false, true);
            case "any", "same" -> any(Map.of());
            default -> throw new MissingPropertyException(name, getClass());
        };
    }

    public Object methodMissing(String name, Object arguments) {
        Object[] given = InvokerHelper.asArray(arguments);
        Role role = roles.get(name);
        if (role == null) {
            throw new MissingMethodException(name, getClass(), given);
        }
        if (given.length == 1 && given[0] instanceof Map<?, ?> fields) {
            return new KitTerm(role, fields);
        }
        throw new NubotException("give the fields of role " + role + " by name, as in " + name + "(field: value)");
    }

    NubotSystem build() {
        return system().build().withRules(kit.rules(seeds()));
    }

    List<Finding> findings() {
        return kit.lint(seeds());
    }

    private Configuration[] seeds() {
        List<Configuration> all = new ArrayList<>(List.of(system().build().seed()));
        all.addAll(samples);
        return all.toArray(Configuration[]::new);
    }
}
