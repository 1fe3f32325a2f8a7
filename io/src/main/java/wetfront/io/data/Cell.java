package wetfront.io.data;

import wetfront.io.InputException;

/** The text of a cell that should hold a number, and where it is. */
record Cell(long line, String text) {
    private static final int LONGEST_SHOWN = 40;

    static Cell of(Row row, Heading column) {
        return new Cell(row.line(), row.cell(column.column()));
    }

    double value(Numerals numerals) {
        double number = numerals.value(text);
        if (!(Math.abs(number) < 1e100)) throw new InputException(this + " is too large a number");
        return number;
    }

    /** The {@code option} is the one that chooses this column. */
    InputException notANumber(Heading column, String option) {
        if (Numerals.isDatum(text)) {
            return new InputException("line " + line + " has a date or a clock time in " + column
                    + "; dates and clock times are not read, so give the time elapsed as a plain number");
        }
        return new InputException(
                this + ", in " + column + ", is not a number; correct it, or choose another column with " + option);
    }

    @Override
    public String toString() {
        return "\"" + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text) + "\" on line "
                + line;
    }
}
