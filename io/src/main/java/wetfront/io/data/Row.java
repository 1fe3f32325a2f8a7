package wetfront.io.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;

/** A row with its cells trimmed, and the line of the file on which it ends or its number in a sheet. */
record Row(long line, List<String> cells) {
    Row {
        cells = cells.stream().map(Row::tidy).toList();
    }

    /** Makes typographic spaces, minus signs and full-width characters plain, and joins letters with their accents. */
    static String tidy(String cell) {
        char[] plain = Normalizer.normalize(cell, Normalizer.Form.NFC).toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] >= '！' && plain[i] <= '～') plain[i] = (char) (plain[i] - '！' + '!');
            if ("\u00A0\u202F\u2009\u200B\n".indexOf(plain[i]) >= 0) plain[i] = ' ';
            if (plain[i] == '−') plain[i] = '-';
        }
        return new String(plain).strip();
    }

    boolean isBlank() {
        return cells.stream().allMatch(String::isEmpty);
    }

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
