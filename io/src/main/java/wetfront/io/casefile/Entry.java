package wetfront.io.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import wetfront.core.Schedule;
import wetfront.io.InputException;
import wetfront.io.text.Quantity;
import wetfront.io.text.Spelling;
import wetfront.io.text.Units;

/**
 * What stands at one key of the file, or its absence. Asking for a value records it as a setting. If it is missing or
 * wrong, that records a fault instead and gives NaN or nothing, so that the reading goes on.
 */
final class Entry {
    private static final int LONGEST_QUOTE = 40;
    /** The largest whole number that a double holds exactly, with all below it. */
    static final long LARGEST_WHOLE = 1L << 53;

    private final Findings findings;
    private final String key;
    private final @Nullable Object value;
    /** Whether its absence follows from a fault told already, such as a misspelling. */
    private final boolean excused;

    Entry(Findings findings, String key, @Nullable Object value, boolean excused) {
        this.findings = findings;
        this.key = key;
        this.value = value;
        this.excused = excused;
    }

    /** The entry for a value that the parser found at a position. */
    static Entry at(Findings findings, String key, Object value, @Nullable TomlPosition position) {
        if (position != null) findings.locate(key, position.line());
        return new Entry(findings, key, value, false);
    }

    boolean present() {
        return value != null;
    }

    boolean isTable() {
        return value instanceof TomlTable;
    }

    boolean isList() {
        return value instanceof TomlArray;
    }

    boolean isBareNumber() {
        return value instanceof Number;
    }

    boolean isInfinity() {
        return value instanceof Double number && number == Double.POSITIVE_INFINITY;
    }

    void fault(String problem) {
        findings.fault(key, problem);
    }

    /** Records that the entry cannot be judged, because of a fault that is told elsewhere. */
    void followsFromAnotherFault() {
        findings.consequence();
    }

    void warn(String message) {
        findings.warn(key, message);
    }

    /** Records that the entry should be there. */
    void missing(String why) {
        if (excused) findings.consequence();
        else findings.lack(key, "missing; " + why);
    }

    private void expected(String what) {
        if (value == null) missing("expected " + what);
        else fault("expected " + what + ", got " + written());
    }

    /** The table here, which may hold these keys; an empty one if it is absent. */
    Section section(List<String> known) {
        if (value instanceof TomlTable table) return new Section(findings, key, table, known);
        Section empty = new Section(findings, key, excused || present());
        if (present()) expected("a table with the keys " + String.join(", ", known));
        return empty;
    }

    /** The keys of the table here, without judging them; none if it is no table. */
    List<String> keys() {
        return value instanceof TomlTable table ? List.copyOf(table.keySet()) : List.of();
    }

    /** The text under one key of the table here, without judging it; empty if there is none. */
    String peek(String name) {
        return value instanceof TomlTable table && table.get(List.of(name)) instanceof String text ? text : "";
    }

    /** The items of a list, which must be there. */
    List<Entry> items(String what) {
        if (!(value instanceof TomlArray list)) {
            expected(what);
            return List.of();
        }
        if (list.isEmpty()) note("[]");
        List<Entry> items = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            items.add(at(findings, key + "." + i, list.get(i), list.inputPositionOf(i)));
        }
        return items;
    }

    double number(Quantity quantity, Range range) {
        double number;
        if (value instanceof Number bare) {
            number = bare.doubleValue();
        } else if (value instanceof String text) {
            try {
                number = Units.parse(text, quantity);
            } catch (InputException e) {
                fault(String.valueOf(e.getMessage()));
                return Double.NaN;
            }
        } else {
            expected(quantity.expectation());
            return Double.NaN;
        }
        if (!range.contains(number)) {
            fault((Double.isFinite(number) ? range : Range.ANY).complaint(number, written()));
            return Double.NaN;
        }
        findings.add(new Setting(key, number + 0.0, quantity, range, true));
        return number + 0.0; // adding 0 turns -0 into 0
    }

    double number(Quantity quantity, Range range, double otherwise) {
        if (present()) return number(quantity, range);
        findings.add(new Setting(key, otherwise, quantity, range, false));
        return otherwise;
    }

    /** This entry, with a lone unit such as "mm" taken as one of that unit. */
    Entry unitAsValue() {
        if (!(value instanceof String text) || !text.strip().matches("\\p{L}.*")) return this;
        return new Entry(findings, key, "1 " + text, false);
    }

    /** A positive number, or the 0 that stands for "not given" in the simulator's records. */
    double positiveOrZero(Quantity quantity) {
        return present() ? number(quantity, Range.POSITIVE) : 0;
    }

    /** A number, or a table of times and values. Null if it is faulty. */
    @Nullable
    Schedule schedule(Quantity quantity, Range range) {
        if (!isTable()) {
            double number = number(quantity, range);
            return Double.isNaN(number) ? null : Schedule.constant(number);
        }
        Section knots = section(Keys.SCHEDULE);
        double[] times = knots.get("times").numbers(Quantity.TIME, Range.NOT_NEGATIVE);
        double[] values = knots.get("values").numbers(quantity, range);
        return knots.make(() -> Schedule.of(times, values));
    }

    double[] numbers(Quantity quantity, Range range) {
        List<Entry> items = items("a list in [ ], each item " + quantity.expectation());
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) numbers[i] = items.get(i).number(quantity, range);
        return numbers;
    }

    /** A point or vector with this many components, or with 1 to 3 if {@code axes} is 0. */
    double[] vector(Quantity quantity, int axes) {
        double[] vector = numbers(quantity, Range.ANY);
        if (isList() && (axes > 0 ? vector.length != axes : vector.length < 1 || vector.length > 3)) {
            fault("expected " + (axes > 0 ? axes : "1, 2 or 3") + (axes == 1 ? " component" : " components")
                    + ", one for each axis of the domain, got " + vector.length);
        }
        return vector;
    }

    long whole(long least, long most) {
        double number = value instanceof Number bare ? bare.doubleValue() : Double.NaN;
        if (number >= least && number <= most && number == Math.rint(number)) {
            return (long) number(Quantity.NUMBER, Range.ANY);
        }
        expected("a whole number from " + least + " up to the limit of " + most);
        return least;
    }

    boolean flag(boolean otherwise) {
        if (present() && !(value instanceof Boolean)) expected("true or false");
        boolean flag = value instanceof Boolean given ? given : otherwise;
        note(Boolean.toString(flag));
        return flag;
    }

    /** Text, which must be there. */
    @Nullable
    String text(String what) {
        if (value instanceof String text) return note(text);
        expected(what + " in quotes");
        return null;
    }

    /** One line of text, or a whole number as text. */
    @Nullable
    String name(String what) {
        if (value instanceof Long number) return note(number.toString());
        String name = text(what);
        if (name == null || (!name.isBlank() && name.chars().noneMatch(Character::isISOControl))) return name;
        expected(what + ", on one line and not blank");
        return null;
    }

    /** One of the words; the first is the default. */
    @Nullable
    String word(Collection<String> words) {
        if (value == null) return note(words.iterator().next());
        String word = text("one of " + String.join(", ", words));
        if (word == null || words.contains(word)) return word;
        fault(written() + " is not known; " + Spelling.hint(word, words));
        return null;
    }

    /** What some work gives, or null if it throws an {@link InputException}, which is then a fault of this entry. */
    <T> @Nullable T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            fault(String.valueOf(e.getMessage()));
            return null;
        }
    }

    /** Records the setting here as this text. */
    String note(String text) {
        findings.add(new Setting(key, text, Quantity.NUMBER, Range.ANY, present()));
        return text;
    }

    /** The value as the user might have written it, in short. */
    String written() {
        if (value instanceof Double number) return plain(number);
        if (value instanceof String text) return '"' + shortened(text) + '"';
        return isTable() ? "a table" : isList() ? "a list" : String.valueOf(value);
    }

    static String shortened(String text) {
        String line = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return line.replaceAll("\\p{Cntrl}", " ");
    }

    static String plain(double number) {
        return Double.toString(number).replace(".0E", "E").replace('E', 'e').replaceFirst("\\.0$", "");
    }
}
