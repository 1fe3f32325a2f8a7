package wetfront.io.data;

import java.util.List;
import java.util.function.Consumer;

/** The rows of a text file, or of one sheet of a workbook. */
interface Rows {
    int MAX_BYTES = 32 << 20;
    int MAX_LINES = 500_000;
    int MAX_COLUMNS = 1000;
    int MAX_LINE_LENGTH = 30_000;

    /** Rows at the top from which the layout is judged. */
    int SAMPLE_SIZE = 500;

    /** The first rows. */
    List<Row> sample();

    void forEach(Consumer<Row> reader);

    /** Whether they look like the work of a program that writes decimal commas. */
    boolean suggestDecimalCommas();
}
