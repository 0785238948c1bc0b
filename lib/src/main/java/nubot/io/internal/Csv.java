package nubot.io.internal;

/** Fields of CSV files. */
public final class Csv {
    private Csv() {}

    /** Text as one field. An apostrophe goes before what a spreadsheet would take for a formula. */
    public static String text(String text) {
        String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return inert.chars().anyMatch(c -> "\",;\r\n".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }
}
