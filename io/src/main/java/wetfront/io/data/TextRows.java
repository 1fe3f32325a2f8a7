package wetfront.io.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import wetfront.io.InputException;

/** A table in plain text. */
record TextRows(String text, Separator separator) implements Rows {
    /** Finds the separator by the {@code dataLength} of the rows that each would give. */
    static TextRows of(String text, ToIntFunction<Row> dataLength) {
        checkSize(text);
        TextRows rows = new TextRows(text, Separator.of(text, dataLength));
        // Where there is no table, a strict reading may tell why.
        if (rows.sample().stream().allMatch(row -> dataLength.applyAsInt(row) == 0)) rows.forEach(row -> {});
        return rows;
    }

    private static void checkSize(String text) {
        if (text.isBlank()) throw new InputException("the file is empty");
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            if (end < 0) end = text.length();
            if (line > MAX_LINES) {
                throw new InputException("the file has more than the limit of " + MAX_LINES + " lines");
            }
            if (end - start > MAX_LINE_LENGTH) {
                throw new InputException(
                        "line " + line + " is longer than the limit of " + MAX_LINE_LENGTH + " characters");
            }
            start = end + 1;
        }
    }

    @Override
    public List<Row> sample() {
        return separator.sample(text);
    }

    @Override
    public void forEach(Consumer<Row> reader) {
        separator.scan(text, row -> {
            reader.accept(row);
            return true;
        });
    }

    @Override
    public boolean suggestDecimalCommas() {
        return separator == Separator.SEMICOLON;
    }
}
