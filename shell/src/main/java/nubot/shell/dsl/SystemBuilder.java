package nubot.shell.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nubot.model.AgitationRate;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Rule;
import nubot.render.Art;
import nubot.shell.workbench.Options;
import nubot.shell.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The words inside {@code system { }}. Each refuses what is ill-formed at once, so an error points at its line. */
public final class SystemBuilder {
    private final List<Rule> rules = new ArrayList<>();
    private NubotSystem settings = NubotSystem.of(Configuration.EMPTY);
    private @Nullable Configuration seed;

    SystemBuilder() {}

    public void name(CharSequence name) {
        settings = settings.withName(name.toString());
    }

    /** One state, or a drawing. */
    public void seed(CharSequence stateOrArt) {
        String text = stateOrArt.toString();
        seed(text.matches("\\S+") && !text.matches(".*[-~]{2}.*") ? Grid.point(text) : Art.parse(text));
    }

    public void seed(int state) {
        seed(Integer.toString(state));
    }

    /** Several seeds are joined, without bonds. */
    public void seed(Configuration configuration) {
        seed = seed == null ? configuration : seed.join(configuration);
    }

    public void rule(Object rule) {
        rule(Map.of(), rule);
    }

    public void rule(Map<?, ?> named, Object textOrRule) {
        Options options = Options.of("rule", named, "rate", "name", "allDirections");
        Rule rule = textOrRule instanceof Rule given ? given : Rule.parse(String.valueOf(textOrRule));
        rule = rule.source().isEmpty() ? rule.withSource(Workbench.caller()) : rule;
        rule = options.number("rate").map(rule::withRate).orElse(rule);
        rule = options.text("name").map(rule::withName).orElse(rule);
        rules.addAll(options.flag("allDirections").orElse(false) ? rule.inAllDirections() : List.of(rule));
    }

    public void rules(Iterable<?> textsOrRules) {
        textsOrRules.forEach(this::rule);
    }

    /** A rule on each line. */
    public void rules(CharSequence lines) {
        lines.toString().lines().filter(line -> !line.isBlank()).forEach(this::rule);
    }

    public void agitation(boolean on) {
        settings = settings.withAgitation(on);
    }

    public void agitation(AgitationRate rate) {
        settings = settings.withAgitation(true).withAgitationRate(rate);
    }

    NubotSystem build() {
        if (seed == null) {
            throw new NubotException("a system needs a seed, as in: seed 'a'");
        }
        return settings.withSeed(seed).withRules(rules);
    }
}
