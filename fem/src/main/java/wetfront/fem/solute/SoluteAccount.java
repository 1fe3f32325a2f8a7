package wetfront.fem.solute;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import wetfront.fem.Chemistry;
import wetfront.fem.Summary;
import wetfront.fem.model.NodalFields;

/**
 * Where each solute came from and went, in mol.
 *
 * @param peaks its highest concentration so far [mol/m³]
 * @param proposal the longest next step that the solutes allow [s]
 */
public record SoluteAccount(
        double[] entered, double[] dissolved, double[] produced, double[] left, double[] peaks, double proposal) {
    /** A difference of concentration counts from this share of the highest, and a highest from this share of the peak. */
    private static final double NOTICEABLE = 5e-3;

    /** A run warns above this, which rounding cannot reach. */
    private static final double MOST_IMBALANCE = 1e-6;

    private static final int ROWS = 5;

    public static SoluteAccount empty(Chemistry chemistry) {
        double[] values = new double[ROWS * chemistry.solutes().size() + 1];
        values[values.length - 1] = Double.MAX_VALUE;
        return of(values);
    }

    /** Reads what {@link #toArray} gave. */
    public static SoluteAccount of(double[] values) {
        int count = values.length / ROWS;
        IntFunction<double[]> row = i -> Arrays.copyOfRange(values, i * count, (i + 1) * count);
        return new SoluteAccount(
                row.apply(0), row.apply(1), row.apply(2), row.apply(3), row.apply(4), values[ROWS * count]);
    }

    public double[] toArray() {
        return Stream.of(entered, dissolved, produced, left, peaks, new double[] {proposal})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    SoluteAccount withProposal(double step) {
        return new SoluteAccount(entered, dissolved, produced, left, peaks, step);
    }

    /** The least difference that counts in these concentrations of a solute [mol/m³]. */
    public double noticeable(int solute, double[] concentrations) {
        return NOTICEABLE * Math.max(highest(concentrations), NOTICEABLE * peaks[solute]);
    }

    static double highest(double[] values) {
        double most = 0;
        for (double value : values) {
            if (value > most) most = value;
        }
        return most;
    }

    /** What control volumes of these sizes hold of each solute, with what is sorbed. */
    public static double[] amounts(Chemistry chemistry, NodalFields fields, double[] volumes) {
        return chemistry.solutes().stream()
                .mapToDouble(solute -> {
                    double[] c = fields.get(NodalFields.CONCENTRATION + solute.name());
                    double sum = 0;
                    for (int node = 0; node < c.length; node++) sum += volumes[node] * c[node];
                    return solute.retardation() * sum;
                })
                .toArray();
    }

    public Map<String, Summary.Species> totals(Chemistry chemistry, double[] amounts) {
        Map<String, Summary.Species> totals = new LinkedHashMap<>();
        for (int s = 0; s < amounts.length; s++) {
            totals.put(
                    chemistry.solutes().get(s).name(),
                    new Summary.Species(amounts[s], entered[s], dissolved[s], produced[s], left[s]));
        }
        return totals;
    }

    /** One for each solute whose amount is out of balance. */
    public static List<String> warnings(Map<String, Summary.Species> totals) {
        return totals.entrySet().stream()
                .filter(solute -> solute.getValue().error() > MOST_IMBALANCE)
                .map(solute -> String.format(
                        Locale.ROOT,
                        "the amount of %s is out of balance by %.1e",
                        solute.getKey(),
                        solute.getValue().error()))
                .toList();
    }
}
