package wetfront.io.data;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;

/**
 * What stands above the numbers, once any title lines are passed: a row of names, perhaps a row of units, or nothing.
 *
 * @param names the row of names, if there is one
 * @param headings of the columns that have a name or, in a file without names, anything in them
 * @param full the rows of data among the first of the file
 * @param firstLine where the numbers begin
 */
record Header(@Nullable Row names, List<Heading> headings, List<Row> full, long firstLine) {
    /**
     * Finds the header in the first rows, of which at least one {@code isFull} of data.
     *
     * @param labels words that mark their column as one of names, even if others in it are numbers
     */
    static Header of(List<Row> sample, Predicate<Row> isFull, Set<String> labels) {
        List<Row> full = sample.stream().filter(isFull).toList();
        int width = full.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int[] numeric = IntStream.range(0, width)
                .filter(column -> full.stream().noneMatch(row -> labels.contains(row.cell(column))))
                .filter(column -> 2
                                * full.stream()
                                        .filter(row -> Numerals.isDatum(row.cell(column)))
                                        .count()
                        >= full.size())
                .toArray();
        if (numeric.length == 0) throw new InputException("the numbers do not line up in columns");
        int first = firstOfData(sample, isFull, labels, numeric);

        int above = lastOfHeader(sample, first);
        Row units =
                above > 0 && isUnits(sample.get(above)) && isNames(sample.get(above - 1)) ? sample.get(above--) : null;
        Row names = above >= 0 && isNames(sample.get(above)) ? sample.get(above) : null;
        List<Heading> headings = IntStream.range(
                        0, names == null ? width : names.cells().size())
                .filter(column -> names == null
                        ? full.stream().anyMatch(row -> !row.cell(column).isEmpty())
                        : !title(names, units, column).isEmpty())
                .mapToObj(column -> new Heading(column, names == null ? "" : title(names, units, column)))
                .toList();
        return new Header(names, headings, full, sample.get(first).line());
    }

    private static int firstOfData(List<Row> sample, Predicate<Row> isFull, Set<String> labels, int[] numeric) {
        int first = 0;
        while (!startsData(sample, first, isFull, numeric)) first++;
        // A slip or a gap in the first rows must not turn one of them into the header.
        int above = first - 1;
        while (above >= 0
                && (isRecord(sample.get(above), numeric)
                        || !Collections.disjoint(sample.get(above).cells(), labels))
                && !sample.get(above).isComment()) {
            above--;
        }
        return above >= 0 && (isNames(sample.get(above)) || isUnits(sample.get(above))) ? above + 1 : first;
    }

    /** The index of the header's last row. It may be a comment, unless a full row of names precedes the comments. */
    private static int lastOfHeader(List<Row> sample, int first) {
        int plain = first - 1;
        while (plain >= 0 && sample.get(plain).isComment()) plain--;
        int width = sample.get(first).cells().size();
        if (plain >= 0
                && isNames(sample.get(plain))
                && sample.get(plain).cells().size() >= width) return plain;
        int comment = first - 1;
        while (comment > plain && !isNames(sample.get(comment))) comment--;
        return comment;
    }

    private static boolean startsData(List<Row> sample, int index, Predicate<Row> isFull, int[] numeric) {
        Row row = sample.get(index);
        return Numerals.isDatum(row.cell(numeric[0]))
                && (isFull.test(row) || Numerals.isDatum(sample.get(index + 1).cell(numeric[0])));
    }

    /** Whether a row has data in any of these columns, or a gap in all. */
    private static boolean isRecord(Row row, int[] columns) {
        return IntStream.of(columns).mapToObj(row::cell).anyMatch(Numerals::isDatum)
                || IntStream.of(columns).mapToObj(row::cell).allMatch(Numerals::isMissing);
    }

    private static boolean isNames(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() >= 2;
    }

    /** Units of other columns may be unknown to us, and "t, h" are names: so two units, or one alone or in brackets. */
    private static boolean isUnits(Row row) {
        List<String> units =
                row.cells().stream().filter(cell -> Heading.isUnit(bare(cell))).toList();
        return units.size() >= (isNames(row) ? 2 : 1)
                || units.stream().anyMatch(cell -> !cell.equals(bare(cell)) || cell.equals("s") || cell.equals("min"));
    }

    private static String bare(String unit) {
        return unit.replaceAll("^#? ?[(\\[]?|[)\\]]$", "");
    }

    private static String title(Row names, @Nullable Row units, int column) {
        String name = names.cell(column).replaceFirst("^# *(?=.)", "");
        String unit = units == null ? "" : bare(units.cell(column));
        return Numerals.isMissing(unit) ? name : (name + " (" + unit + ")").strip();
    }

    /** Whether a row belongs to the table proper. */
    boolean isBody(Row row) {
        return row.line() >= firstLine
                && !row.isComment()
                && !(names != null && row.cells().equals(names.cells()));
    }

    /** Refuses numbers past the last name, which is what decimal commas between commas lead to. */
    void requireNamed(Row row) {
        if (names != null && row.cells().stream().skip(names.cells().size()).anyMatch(Numerals::isNumber)) {
            throw new InputException("line " + row.line() + " has more numbers than line " + names.line()
                    + " has names; name every column, and with decimal commas separate the columns by semicolons");
        }
    }

    /** Whether a column has numbers, dates or clock times. */
    boolean holdsData(Heading heading) {
        return full.stream().anyMatch(row -> Numerals.isDatum(row.cell(heading.column())));
    }

    boolean holdsNumbers(Heading heading) {
        return full.stream().anyMatch(row -> Numerals.isNumber(row.cell(heading.column())));
    }

    /** The column that a user asked for, by its name or its number from 1. */
    Heading find(String typed) {
        String name = Row.tidy(typed);
        List<Heading> found =
                headings.stream().filter(heading -> heading.text().equals(name)).toList();
        if (found.isEmpty()) {
            found = headings.stream().filter(heading -> heading.answersTo(name)).toList();
        }
        if (found.isEmpty()) {
            found = headings.stream()
                    .filter(heading -> name.equals("" + (heading.column() + 1)))
                    .toList();
        }
        if (found.size() == 1) return found.get(0);
        if (found.size() > 1) {
            throw new InputException("several columns are called \"" + name + "\"; give a number instead: "
                    + found.stream().map(heading -> heading.column() + 1).toList());
        }
        String hint = names == null
                ? "the file has no header, so give a number: "
                        + headings.stream().map(heading -> heading.column() + 1).toList()
                : Spelling.hint(name, headings.stream().map(Heading::text).toList());
        throw new InputException("there is no column \"" + name + "\"; " + hint);
    }
}
