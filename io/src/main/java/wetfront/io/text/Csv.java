package wetfront.io.text;

/** Cells for CSV files that people open in a spreadsheet. */
public final class Csv {
    private Csv() {}

    /** A cell that stays one cell of text. An apostrophe goes before what a spreadsheet would run as a formula. */
    public static String text(String text) {
        String start = text.stripLeading();
        String inert = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().allMatch(c -> c == '_' || c == '.' || Character.isLetterOrDigit(c));
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
