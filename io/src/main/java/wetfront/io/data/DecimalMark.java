package wetfront.io.data;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;

/** Finds the decimal mark of a table from the cells that can be read in one way only. */
final class DecimalMark {
    private DecimalMark() {}

    static Numerals of(Rows rows, List<List<Cell>> columns) {
        Cell point = first(columns, cell -> !Numerals.COMMA.reads(cell));
        Cell comma = first(columns, cell -> !Numerals.POINT.reads(cell));
        if (point != null && comma != null) {
            throw new InputException(
                    point + " has a decimal point but " + comma + " has a decimal comma; use one throughout");
        }
        if (point != null || comma != null) return point != null ? Numerals.POINT : Numerals.COMMA;

        // Every mark has exactly three digits after it, as in 1.250, so it could also group thousands.
        point = first(columns, cell -> cell.contains("."));
        comma = first(columns, cell -> cell.contains(","));
        if (comma == null && (point == null || !rows.suggestDecimalCommas())) return Numerals.POINT;
        if ((point != null && comma != null) || columns.stream().anyMatch(DecimalMark::mayGroup)) {
            throw new InputException("cannot tell whether the mark in " + (comma != null ? comma : point)
                    + " is a decimal mark or groups thousands; save the file without thousands separators, or with"
                    + " another number of decimals");
        }
        return comma != null ? Numerals.COMMA : Numerals.POINT;
    }

    /** A column of numbers with three decimals would have no bare 900 in it. */
    private static boolean mayGroup(List<Cell> column) {
        return column.stream().anyMatch(cell -> cell.text().matches("[-+]?[1-9]\\d{0,2}"))
                && column.stream().anyMatch(cell -> cell.text().matches(".*[.,].*"));
    }

    private static @Nullable Cell first(List<List<Cell>> columns, Predicate<String> test) {
        return columns.stream()
                .flatMap(List::stream)
                .filter(cell -> test.test(cell.text()))
                .findFirst()
                .orElse(null);
    }
}
