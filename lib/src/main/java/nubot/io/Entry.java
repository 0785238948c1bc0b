package nubot.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import nubot.model.NubotException;
import nubot.model.Point;

/**
 * A line cut into fields, whose number tells what it gives. A state may hold commas, so commas (or a spreadsheet's
 * semicolons) separate fields only in a line that makes no sense without that.
 */
record Entry(List<String> fields) {
    static final int MONOMER = 3;
    static final int BOND = 5;
    static final int RULE = 8;

    private static final Set<String> ARROWS = Set.of("->", "=>", "\u2192");
    private static final Pattern BOND_KIND = Pattern.compile("(?i)[012]|null|none|rigid|flex(ible)?");
    private static final Pattern DIRECTION = Pattern.compile("(?i)[NS]?[EW]");

    /** The first way of cutting the line that makes sense, or else the most telling one to report on. */
    static Entry of(String line) {
        Entry spaced = cut(line, ' ', false);
        if (spaced.makesSense()) {
            return spaced;
        }
        Entry best = spaced;
        for (char separator : new char[] {',', ';'}) {
            if (line.indexOf(separator) < 0) {
                continue;
            }
            for (Entry entry : List.of(cut(line, separator, true), cut(line, separator, false))) {
                if (entry.makesSense()) {
                    return entry;
                }
                if (entry.size() <= 1 || entry.hasKnownSize()) {
                    best = best.hasKnownSize() && line.indexOf(separator + " ") < 0 ? best : entry;
                }
            }
        }
        return best;
    }

    private static Entry cut(String line, char separator, boolean onlyBeforeSpace) {
        List<String> fields = new ArrayList<>(RULE + 1);
        StringBuilder field = new StringBuilder();
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            int closingQuote = c == '"' && separator != ' ' && field.isEmpty() ? closingQuote(line, i) : -1;
            boolean last = i + 1 >= line.length() || isSpace(line.charAt(i + 1));
            if (closingQuote > 0) {
                field.append(line.substring(i + 1, closingQuote).replace("\"\"", "\""));
                i = closingQuote;
            } else if (!isSpace(c) && !(c == separator && (last || !onlyBeforeSpace))) {
                field.append(c);
            } else if (!field.isEmpty()) {
                fields.add(field.toString());
                field.setLength(0);
            }
        }
        if (fields.size() == RULE + 1 && ARROWS.contains(fields.get(4))) {
            fields.remove(4);
        }
        return new Entry(fields);
    }

    private static int closingQuote(String line, int opening) {
        int quote = line.indexOf('"', opening + 1);
        while (quote > 0 && line.startsWith("\"\"", quote)) {
            quote = line.indexOf('"', quote + 2);
        }
        return quote;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c < ' ' || c >= 0x80) && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }

    int size() {
        return fields.size();
    }

    String get(int index) {
        return fields.get(index);
    }

    /** The section that this line opens, in lower case, or "". */
    String section() {
        if (size() != 1 && !(size() == 2 && get(1).equals(":"))) {
            return "";
        }
        String name = get(0).toLowerCase(Locale.ROOT).replaceFirst(":$", "");
        return List.of("states", "bonds", "rules").contains(name) ? name : "";
    }

    /** A state may start with these marks too, so they make a comment only of what is not a rule. */
    boolean isForeignComment() {
        return size() > 0 && (get(0).startsWith("#") || get(0).startsWith("//")) && !makesSense();
    }

    private boolean hasKnownSize() {
        return size() == MONOMER || size() == BOND || size() == RULE;
    }

    /** Whether the fields that are not states look as they should. */
    boolean makesSense() {
        return switch (size()) {
            case MONOMER -> isNumber(0) && isNumber(1);
            case BOND -> isNumber(0) && isNumber(1) && isNumber(2) && isNumber(3) && isBondKind(4);
            case RULE -> isBondKind(2) && DIRECTION.matcher(get(3)).matches() && isBondKind(6);
            default -> size() == 0 || !section().isEmpty();
        };
    }

    private boolean isBondKind(int index) {
        return get(index).equals("1") || BOND_KIND.matcher(get(index)).matches();
    }

    private boolean isNumber(int index) {
        String text = get(index);
        int start = isMinus(text.charAt(0)) || text.charAt(0) == '+' ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() > start;
    }

    /** Text copied from a paper or a word processor has the minus sign or an en dash. */
    private static boolean isMinus(char c) {
        return c == '-' || c == '\u2212' || c == '\u2013';
    }

    int coordinate(int index) {
        String text = get(index);
        if (!isNumber(index)) {
            throw new NubotException("'" + shortened(text) + "' is not a whole number, as a coordinate must be");
        }
        long value = 0;
        for (int i = Character.isDigit(text.charAt(0)) ? 0 : 1; i < text.length(); i++) {
            value = 10 * value + text.charAt(i) - '0';
            if (value > Point.MAX_COORDINATE) {
                throw new NubotException(
                        "coordinate " + shortened(text) + " is past the limit of " + Point.MAX_COORDINATE);
            }
        }
        return (int) (isMinus(text.charAt(0)) ? -value : value);
    }

    /** Text from a file, made fit to quote in a message on a terminal. */
    static String shortened(String text) {
        return (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\p{Cc}", "?");
    }
}
