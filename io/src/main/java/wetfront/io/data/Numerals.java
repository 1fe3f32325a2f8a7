package wetfront.io.data;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The two ways of writing a number, by their decimal mark. Either may group its thousands. */
enum Numerals {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 60;
    private static final Pattern CLOCK_OR_DATE =
            Pattern.compile("\\d{1,4}[-:/.]\\d\\d?([-:/.][-+:/.,\\dTZ APM]{1,40})?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]{3,9}[!?]");
    private static final Set<String> MISSING =
            Set.of("", "-", "--", "–", "—", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none");

    private final char decimal;
    private final Pattern form;

    Numerals(char decimal, char grouping) {
        this.decimal = decimal;
        String whole = "(\\d+|[1-9]\\d{0,2}([" + grouping + " '’]\\d{3})+)";
        String mark = "[" + decimal + "]";
        this.form = Pattern.compile("[-+]?(" + whole + "(" + mark + "\\d+|\\.)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
    }

    boolean reads(String cell) {
        return cell.length() <= LONGEST && form.matcher(cell).matches();
    }

    /** The value of a cell that this form {@link #reads}. */
    double value(String cell) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == decimal) plain.append('.');
            if (".,'’ ".indexOf(c) < 0) plain.append(c);
        }
        return Double.parseDouble(plain.toString()) + 0.0; // no −0
    }

    static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    /** Whether a cell holds data rather than words: a number, a date or a time of day. */
    static boolean isDatum(String cell) {
        return isNumber(cell) || CLOCK_OR_DATE.matcher(cell).matches();
    }

    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT))
                || SPREADSHEET_ERROR.matcher(cell).matches();
    }
}
