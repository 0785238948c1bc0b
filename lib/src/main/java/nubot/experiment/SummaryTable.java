package nubot.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A sweep's summaries as aligned text. */
final class SummaryTable {
    private static final int MOST_CAUSES = 3;

    private final Provenance provenance;
    private final SweepResult result;

    SummaryTable(Provenance provenance, SweepResult result) {
        this.provenance = provenance;
        this.result = result;
    }

    String text(String measure, List<Summary> summaries) {
        boolean leavesOut = summaries.stream().anyMatch(summary -> summary.censored() + summary.failed() > 0);
        List<String> header = new ArrayList<>(provenance.parameters());
        header.addAll(List.of("trials", "mean", "+/- 95%", "sd", "min", "max"));
        if (leavesOut) {
            header.addAll(List.of("censored", "failed"));
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Summary summary : summaries) {
            List<String> row = new ArrayList<>();
            summary.parameters().asMap().values().forEach(value -> row.add(Parameters.text(value)));
            row.add(Integer.toString(trials(summary)));
            row.add(Numbers.brief(summary.mean()) + (summary.isWhole() || summary.finished() == 0 ? "" : "*"));
            row.add(Numbers.brief(summary.margin(), 2));
            row.add(Numbers.brief(summary.deviation(), 3));
            row.add(Numbers.brief(summary.min()));
            row.add(Numbers.brief(summary.max()));
            if (leavesOut) {
                row.add(Integer.toString(summary.censored()));
                row.add(Integer.toString(summary.failed()));
            }
            rows.add(row);
        }
        StringJoiner text = new StringJoiner("\n");
        text.add(provenance.name() + ": " + measure + " (seed " + provenance.seed() + ")");
        text.add(align(rows));
        if (leavesOut) {
            addCauses(text);
        }
        if (provenance.precision() == 0 && summaries.stream().anyMatch(row -> trials(row) < provenance.trials())) {
            text.add("The sweep is not finished: it has fewer than " + provenance.trials() + " trials at some points.");
        }
        if (provenance.precision() > 0
                && measure.equals(provenance.focus())
                && summaries.stream()
                        .anyMatch(row -> !(row.margin() <= provenance.precision() * Math.abs(row.mean())))) {
            text.add("Some points fall short of the wanted precision of " + provenance.precision() + ".");
        }
        return text.toString();
    }

    private static int trials(Summary summary) {
        return summary.finished() + summary.censored() + summary.failed();
    }

    private void addCauses(StringJoiner text) {
        TreeMap<String, Integer> causes = new TreeMap<>();
        result.forEachRow(row -> {
            if (!row.isFinished()) {
                causes.merge(row.outcome(), 1, Integer::sum);
                // Keeping the same few whatever the order of the rows bounds the memory.
                if (causes.size() > MOST_CAUSES) {
                    causes.pollLastEntry();
                }
            }
        });
        text.add("Censored and failed trials are left out, so a mean marked * is biased.");
        causes.forEach((cause, count) -> text.add("  " + count + " x " + cause));
    }

    /** Right-aligned columns. */
    static String align(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringJoiner text = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                line.add(" ".repeat(widths[i] - row.get(i).length()) + row.get(i));
            }
            text.add(line.toString());
        }
        return text.toString();
    }
}
