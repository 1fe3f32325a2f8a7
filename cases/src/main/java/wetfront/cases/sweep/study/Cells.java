package wetfront.cases.sweep.study;

import static java.util.stream.Collectors.joining;

import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import wetfront.io.report.Figures;
import wetfront.io.text.Csv;

/** The cells of a sweep's table are numbers or text. These are their written forms. */
public final class Cells {
    /** Up to here a double holds every whole number. */
    private static final double LARGEST_WHOLE = 0x1p53;

    private Cells() {}

    /** A value of a study file, on one line. */
    public static String toml(Object value) {
        if (value instanceof TomlArray list) {
            return list.toList().stream().map(Cells::toml).collect(joining(", ", "[", "]"));
        }
        if (value instanceof TomlTable table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + toml(entry.getValue()))
                    .collect(joining(", ", "{ ", " }"));
        }
        return value instanceof String text ? '"' + text + '"' : exact(value);
    }

    /** With every digit that a number needs, and no decimal point in a whole one. */
    static String exact(Object cell) {
        return isWhole(cell) ? Long.toString(((Number) cell).longValue()) : cell.toString();
    }

    public static String csv(Object cell) {
        return cell instanceof Number ? exact(cell) : Csv.text(cell.toString());
    }

    /** Rounded for a reader. */
    public static String brief(Object cell) {
        return cell instanceof Double number && !isWhole(number) ? Figures.of(number) : exact(cell);
    }

    private static boolean isWhole(Object cell) {
        return cell instanceof Double number && number % 1 == 0 && Math.abs(number) <= LARGEST_WHOLE;
    }
}
