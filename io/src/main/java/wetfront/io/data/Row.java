package wetfront.io.data;

import java.util.Arrays;
import java.util.List;

/** A row that is not blank, with its cells trimmed and the line of the file on which it ends. */
record Row(long line, List<String> cells) {
    /** The cell in this column; empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isComment() {
        return cell(0).startsWith("#") && !Numerals.isMissing(cell(0));
    }

    /** The characters in cells that hold data, or 0 if fewer than two do. */
    int dataLength() {
        int[] lengths = cells.stream()
                .filter(Numerals::isDatum)
                .mapToInt(String::length)
                .toArray();
        return lengths.length < 2 ? 0 : Arrays.stream(lengths).sum();
    }
}
