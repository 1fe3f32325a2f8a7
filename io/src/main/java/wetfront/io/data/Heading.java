package wetfront.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;

/**
 * The title of a column, which may carry a unit: "Height (mm)", "h [mm]", "h / mm", "height_mm" or just "mm".
 *
 * @param column from 0
 * @param text empty if the file has no header
 */
record Heading(int column, String text) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]+)[)\\]}]");
    private static final Pattern BREAK = Pattern.compile("^|[-_/,:. ]+");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{Lo}+|#");
    private static final Pattern ROOT = Pattern.compile("(?i)sqrt|root|√|½|\\^\\(?(0?[.,]5|1/2)");

    Heading {
        if (text.length() > LONGEST) text = text.substring(0, LONGEST);
    }

    /** Whether a user who typed this could mean this column: case does not count, and the unit may be left out. */
    boolean answersTo(String typed) {
        if (text.equalsIgnoreCase(typed)) return true;
        if (typed.isEmpty() || !text.regionMatches(true, 0, typed, 0, typed.length())) return false;
        String rest = text.substring(typed.length()).strip();
        return BRACKETS.matcher(rest).matches() || (rest.matches("[_/,].*") && isUnit(rest.substring(1)));
    }

    /** The words of the title, in lower case, less whatever is in brackets. */
    List<String> words() {
        return WORD.matcher(BRACKETS.matcher(text).replaceAll(" "))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    boolean isSquareRoot() {
        return ROOT.matcher(text).find();
    }

    /**
     * The unit as written. Text in brackets is taken for one whatever it says, so that a wrong or unknown unit is
     * reported; the end of a name only if it measures one of the expected kinds, as "h" need not be hours.
     */
    Optional<String> unit(Set<Quantity> expected) {
        List<String> bracketed = new ArrayList<>();
        for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) bracketed.add(brackets.group(1));
        for (String candidate : bracketed) {
            Optional<String> unit = asUnit(candidate.replaceFirst("^in (?=\\S)", ""), expected);
            if (unit.isPresent()) return unit;
        }
        for (Matcher gap = BREAK.matcher(text); gap.find(); ) {
            Optional<String> unit = asUnit(text.substring(gap.end()), expected);
            if (unit.isPresent()) return unit;
        }
        return bracketed.isEmpty() ? Optional.empty() : Optional.of(bracketed.get(bracketed.size() - 1));
    }

    static boolean isUnit(String text) {
        return asUnit(text, Set.of(Quantity.values())).isPresent();
    }

    /** The text as a unit of one of these kinds, in lower case if it is one only so. */
    private static Optional<String> asUnit(String text, Set<Quantity> kinds) {
        return Stream.of(text.strip(), text.strip().toLowerCase(Locale.ROOT))
                .filter(unit -> Units.quantityOf(unit).filter(kinds::contains).isPresent())
                .findFirst();
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "column " + (column + 1) : "column \"" + text + "\"";
    }
}
