package wetfront.io.results;

import java.util.List;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;

/** Rows of numbers under named columns, such as the history of a run. */
public record Table(List<String> columns, List<double[]> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The values under a name, which must exist. */
    public double[] column(String name) {
        int index = columns.indexOf(name);
        if (index < 0) throw new InputException("there is no column \"" + name + "\"; " + Spelling.hint(name, columns));
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
