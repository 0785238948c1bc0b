package nubot.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nubot.engine.Outcome;
import nubot.model.NubotException;

/** A sweep's rows as lines of CSV. Numbers keep every digit, and a missing one is an empty cell. */
final class RowFormat {
    private final List<String> header = new ArrayList<>();
    private final List<String> columns;
    private final int parameterCount;
    private final Map<List<String>, Parameters> pointsByCells = new HashMap<>();
    private final Map<Parameters, String> lineStarts = new HashMap<>();
    private final Map<Parameters, Integer> positions = new HashMap<>();

    RowFormat(Provenance provenance) {
        columns = provenance.columns();
        parameterCount = provenance.parameters().size();
        header.addAll(provenance.parameters());
        header.addAll(List.of("trial", "seed", "outcome"));
        header.addAll(columns);
        for (Parameters point : provenance.systems().keySet()) {
            List<String> cells = provenance.parameters().stream()
                    .map(name -> Cells.write(point.get(name)) + ",")
                    .toList();
            String start = String.join("", cells);
            pointsByCells.put(Cells.split(start).subList(0, parameterCount), point);
            lineStarts.put(point, start);
            positions.put(point, positions.size());
        }
    }

    /** By point, as the sweep lists them, and then by trial. */
    Comparator<Row> order() {
        return Comparator.<Row>comparingInt(row -> Objects.requireNonNull(positions.get(row.parameters())))
                .thenComparingInt(Row::trial);
    }

    String header() {
        return String.join(",", header) + "\n";
    }

    void requireHeader(String line) {
        if (!Cells.split(line).stream().map(String::strip).toList().equals(header)) {
            throw new NubotException("the header should be " + header().strip());
        }
    }

    String lines(List<Row> rows) {
        StringBuilder text = new StringBuilder(128 * rows.size());
        for (Row row : rows) {
            text.append(lineStarts.get(row.parameters()));
            text.append(row.trial()).append(',').append(row.seed()).append(',').append(Cells.write(row.outcome()));
            for (int i = 0; i < columns.size(); i++) {
                append(text.append(','), row.value(i));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static void append(StringBuilder text, double value) {
        if (Double.isInfinite(value)) {
            text.append(value > 0 ? "Inf" : "-Inf");
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            text.append((long) value);
        } else if (!Double.isNaN(value)) {
            text.append(value);
        }
    }

    Row parse(String line) {
        List<String> cells = Cells.split(line);
        if (cells.size() != header.size()) {
            throw new NubotException("a row needs " + header.size() + " cells, not " + cells.size());
        }
        Parameters point = pointsByCells.get(cells.subList(0, parameterCount));
        if (point == null) {
            throw new NubotException("the sweep has no point " + cells.subList(0, parameterCount));
        }
        String outcome = cells.get(parameterCount + 2).strip();
        if (!outcome.startsWith(Row.ERROR) && !outcome.equals("terminal")) {
            Outcome.parse(outcome);
        }
        double[] values = new double[columns.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(cells, parameterCount + 3 + i);
        }
        int trial = (int) whole(cells, parameterCount, Integer.MAX_VALUE);
        return new Row(point, trial, whole(cells, parameterCount + 1, Long.MAX_VALUE), outcome, columns, values);
    }

    private long whole(List<String> cells, int index, long largest) {
        double value = number(cells, index);
        if (!(value >= 0 && value <= largest && value == Math.rint(value))) {
            throw new NubotException(header.get(index) + " must be a whole number, not '" + cells.get(index) + "'");
        }
        return (long) value;
    }

    private double number(List<String> cells, int index) {
        String cell = cells.get(index).strip();
        try {
            return switch (cell) {
                case "", "NA" -> Double.NaN;
                case "Inf" -> Double.POSITIVE_INFINITY;
                case "-Inf" -> Double.NEGATIVE_INFINITY;
                default -> Double.parseDouble(cell);
            };
        } catch (NumberFormatException e) {
            throw new NubotException(header.get(index) + " must be a number, not '" + cell + "'", e);
        }
    }
}
