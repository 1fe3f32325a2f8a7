package wetfront.cases.fit;

import java.util.List;
import wetfront.fem.Case;
import wetfront.io.data.Series;
import wetfront.io.report.Chart;
import wetfront.io.text.Quantity;

/** What was measured, and how a run answers it. */
interface Observations {
    Series series();

    /** What the values are, such as {@code x_max}. */
    String name();

    Quantity quantity();

    /** A typical size of what the model must explain, in SI; residuals are relative to it. */
    double range(Offsets offsets);

    /** Refuses data that could not determine so many keys. */
    void requireEnough(int keys, Offsets offsets);

    /** Runs the case for as long as the data need. */
    Prediction run(Case setup, Offsets offsets);

    /** The model's value for each point of the series. */
    double[] modelled(Prediction run);

    /** What a user should know of how the best run meets the data; {@code rms} is that of its residuals. */
    List<String> doubts(Prediction run, double rms);

    /** The first column of {@code fit.csv}, as cells of it: its heading, and then what marks each point. */
    List<String> labels();

    /** The data beside the fitted run, and beside Washburn's unless that is the same. */
    Chart chart(Prediction fitted, Prediction washburn);

    /** The name with its unit, for an axis. */
    default String label() {
        return quantity() == Quantity.NUMBER
                ? name()
                : name() + " (" + quantity().unit() + ")";
    }
}
