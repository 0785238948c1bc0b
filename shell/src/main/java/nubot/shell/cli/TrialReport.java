package nubot.shell.cli;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import nubot.engine.Engine;
import nubot.engine.Outcome;
import nubot.engine.Progress;
import nubot.engine.Result;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** What {@code sim} prints for each trial, and as a summary of several. */
final class TrialReport {
    private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
    private final Mean mean = new Mean();
    private final StandardDeviation deviation = new StandardDeviation();

    static String line(Result result, Engine engine) {
        Progress progress = result.progress();
        String space =
                progress.space().isPresent() ? ", space " + progress.space().getAsLong() : "";
        return result + space + " (seed " + result.seed() + ", " + engine.label() + " engine)";
    }

    /** Every value is a number or a fixed label, so nothing needs escaping. */
    static String json(Result result, double wallSeconds) {
        Progress progress = result.progress();
        StringBuilder json = new StringBuilder();
        json.append("{\"seed\":").append(result.seed());
        json.append(",\"outcome\":\"").append(result.outcome().label());
        json.append("\",\"time\":").append(progress.time());
        json.append(",\"lastRuleTime\":").append(progress.lastRuleTime());
        json.append(",\"ruleEvents\":").append(progress.ruleEvents());
        json.append(",\"monomers\":").append(progress.monomers());
        json.append(",\"maxMonomers\":").append(progress.maxMonomers());
        json.append(",\"wallSeconds\":").append(wallSeconds);
        progress.space().ifPresent(space -> json.append(",\"space\":").append(space));
        return json.append('}').toString();
    }

    void add(Result result) {
        outcomes.merge(result.outcome(), 1, Integer::sum);
        if (result.isTerminal()) {
            mean.increment(result.lastRuleTime());
            deviation.increment(result.lastRuleTime());
        }
    }

    /** The mean is of terminal trials alone, and says so: a trial that a limit ended has no last rule step yet. */
    @Override
    public String toString() {
        String counts = outcomes.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().label())
                .collect(Collectors.joining(", "));
        if (mean.getN() < 2) {
            return counts;
        }
        return String.format(
                Locale.ROOT,
                "%s; time of the last rule step%s: mean %.4g, sd %.3g, standard error %.2g",
                counts,
                outcomes.size() > 1 ? " in the terminal trials alone" : "",
                mean.getResult(),
                deviation.getResult(),
                deviation.getResult() / Math.sqrt(mean.getN()));
    }
}
