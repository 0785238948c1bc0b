package nubot.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A seed configuration and a set of rules, with or without agitation. Immutable.
 *
 * <pre>{@code
 * NubotSystem.of(Grid.point("1")).plusRule("1 empty null E -> 0 0 rigid E").withoutAgitation()
 * }</pre>
 */
public final class NubotSystem {
    private final String name;
    private final Configuration seed;
    private final List<Rule> rules;
    private final boolean agitation;
    private final AgitationRate agitationRate;

    private NubotSystem(
            String name, Configuration seed, List<Rule> rules, boolean agitation, AgitationRate agitationRate) {
        this.name = name;
        this.seed = seed;
        this.rules = rules;
        this.agitation = agitation;
        this.agitationRate = agitationRate;
    }

    /** A system with agitation and no rules yet. */
    public static NubotSystem of(Configuration seed) {
        return new NubotSystem("system", seed, List.of(), true, AgitationRate.UNIFORM);
    }

    /** A system with agitation. */
    public static NubotSystem of(Configuration seed, Collection<Rule> rules) {
        return of(seed).withRules(rules);
    }

    public String name() {
        return name;
    }

    public Configuration seed() {
        return seed;
    }

    /** Each rule once, in the order given. */
    public List<Rule> rules() {
        return rules;
    }

    public boolean hasAgitation() {
        return agitation;
    }

    public AgitationRate agitationRate() {
        return agitationRate;
    }

    /** Whether every rule and agitation has rate 1, as in the paper. */
    public boolean hasUnitRates() {
        return agitationRate.equals(AgitationRate.UNIFORM) && rules.stream().allMatch(rule -> rule.rate() == 1);
    }

    /** The states that appear in the rules; their number is the paper's measure "number of states". */
    public SortedSet<String> states() {
        SortedSet<String> states = new TreeSet<>();
        for (Rule rule : rules) {
            for (Pair side : List.of(rule.left(), rule.right())) {
                states.add(side.first());
                states.add(side.second());
            }
        }
        states.remove(States.EMPTY);
        return Collections.unmodifiableSortedSet(states);
    }

    public NubotSystem withName(String newName) {
        return new NubotSystem(newName, seed, rules, agitation, agitationRate);
    }

    public NubotSystem withSeed(Configuration newSeed) {
        return new NubotSystem(name, newSeed, rules, agitation, agitationRate);
    }

    /** With these rules in place of its own. Rules form a set: a repeated one counts once. */
    public NubotSystem withRules(Collection<Rule> newRules) {
        Map<Rule, Rule> distinct = new LinkedHashMap<>();
        for (Rule rule : newRules) {
            Rule earlier = distinct.putIfAbsent(rule, rule);
            if (earlier != null && earlier.rate() != rule.rate()) {
                throw new NubotException(
                        "rule '" + rule + "' is given two rates, " + earlier.rate() + " and " + rule.rate());
            }
        }
        return new NubotSystem(name, seed, List.copyOf(distinct.keySet()), agitation, agitationRate);
    }

    public NubotSystem plusRules(Collection<Rule> moreRules) {
        List<Rule> all = new ArrayList<>(rules);
        all.addAll(moreRules);
        return withRules(all);
    }

    public NubotSystem plusRule(Rule rule) {
        return plusRules(List.of(rule));
    }

    /** With one more rule, in the form that {@link Rule#parse} reads. */
    public NubotSystem plusRule(String rule) {
        return plusRule(Rule.parse(rule));
    }

    public NubotSystem withAgitation(boolean on) {
        return new NubotSystem(name, seed, rules, on, agitationRate);
    }

    /** The model of Woods et al. 2013, in which only movement rules move anything. */
    public NubotSystem withoutAgitation() {
        return withAgitation(false);
    }

    public NubotSystem withAgitationRate(AgitationRate rate) {
        return new NubotSystem(name, seed, rules, agitation, rate);
    }

    @Override
    public String toString() {
        return name + ": " + counted(seed.size(), "monomer") + ", " + counted(rules.size(), "rule") + ", "
                + counted(states().size(), "state") + (agitation ? "" : ", no agitation");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
