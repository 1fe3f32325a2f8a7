package wetfront.io.data;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;

/**
 * What stands above the numbers, once any title lines are passed: a row of names, perhaps a row of units, or nothing.
 *
 * @param names the row of names, if there is one
 * @param headings of the columns that have a name or, in a file without names, anything in them
 * @param firstLine where the numbers begin
 */
record Header(@Nullable Row names, List<Heading> headings, long firstLine) {
    static Header of(List<Row> sample) {
        List<Row> full = sample.stream().filter(row -> row.dataLength() > 0).toList();
        if (full.isEmpty()) {
            throw new InputException("found no row with two numbers; expected a table with commas, semicolons, tabs or"
                    + " spaces between its columns, and units only in its header");
        }
        int width = full.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int[] numeric = IntStream.range(0, width)
                .filter(column -> 2
                                * full.stream()
                                        .filter(row -> Numerals.isDatum(row.cell(column)))
                                        .count()
                        >= full.size())
                .toArray();
        if (numeric.length == 0) throw new InputException("the numbers do not line up in columns");
        int first = firstOfData(sample, numeric);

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
        return new Header(names, headings, sample.get(first).line());
    }

    private static int firstOfData(List<Row> sample, int[] numeric) {
        int first = 0;
        while (!startsData(sample, first, numeric)) first++;
        // A slip or a gap in the first rows must not turn one of them into the header.
        int above = first - 1;
        while (above >= 0
                && count(sample.get(above), numeric) > 0
                && !sample.get(above).isComment()) {
            above--;
        }
        return above >= 0 && isNames(sample.get(above)) ? above + 1 : first;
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

    private static boolean startsData(List<Row> sample, int index, int[] numeric) {
        Row row = sample.get(index);
        return Numerals.isDatum(row.cell(numeric[0]))
                && (row.dataLength() > 0
                        || Numerals.isDatum(sample.get(index + 1).cell(numeric[0])));
    }

    private static long count(Row row, int[] columns) {
        return IntStream.of(columns)
                .filter(column -> Numerals.isDatum(row.cell(column)))
                .count();
    }

    private static boolean isNames(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() >= 2;
    }

    /** Units of other columns may be unknown to us, and "t, h" are names: so two units, or one in brackets. */
    private static boolean isUnits(Row row) {
        List<String> units =
                row.cells().stream().filter(cell -> Heading.isUnit(bare(cell))).toList();
        return units.size() >= 2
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

    /**
     * The column that a user asked for.
     *
     * @param typed its name or its number from 1; null for the first column that is not {@code taken}
     */
    Heading find(@Nullable String typed, @Nullable Heading taken) {
        if (typed == null) {
            return headings.stream()
                    .filter(heading -> !heading.equals(taken))
                    .findFirst()
                    .orElseThrow(() -> new InputException("expected at least two columns"));
        }
        String name = typed.strip();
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
