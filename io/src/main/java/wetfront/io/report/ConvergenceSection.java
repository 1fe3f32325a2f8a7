package wetfront.io.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import wetfront.io.converge.Convergence;
import wetfront.io.converge.Estimate;
import wetfront.io.converge.Level;

/** Internal: the error bars of a convergence study in words, and with its plots on a page. */
public final class ConvergenceSection {
    private ConvergenceSection() {}

    /** Such as "25.412 ± 0.031 s (0.12 %), order 1.9". The bar is rounded up. */
    public static String describe(String name, Estimate estimate) {
        if (estimate.staysDry()) return "stays dry";
        if (!estimate.isSettled()) return "no error bar, as " + estimate.doubt();
        if (estimate.error() == 0) return Figures.of(estimate.value()) + " " + unit(name) + " in every run";
        BigDecimal error = BigDecimal.valueOf(estimate.error()).round(new MathContext(2, RoundingMode.UP));
        BigDecimal value = BigDecimal.valueOf(estimate.value()).setScale(error.scale(), RoundingMode.HALF_EVEN);
        int exponent = value.precision() - value.scale() - 1;
        String bar = exponent >= -3 && exponent < 6
                ? value.toPlainString() + " ± " + error.toPlainString()
                : "(" + value.movePointLeft(exponent).toPlainString() + " ± "
                        + error.movePointLeft(exponent).toPlainString() + ")e" + exponent;
        return bar + " " + unit(name) + " (" + twoDigits(100 * estimate.error() / Math.abs(estimate.value())) + " %)"
                + (Double.isNaN(estimate.order()) ? "" : ", order " + twoDigits(estimate.order()));
    }

    /** One sentence on whether the accuracy was reached. */
    public static String verdict(Convergence study) {
        String goal = Figures.of(100 * study.accuracy()) + " %";
        int runs = study.levels().size();
        String after = " after " + runs + (runs == 1 ? " run" : " runs");
        return study.converged()
                ? "Converged to " + goal + after + "."
                : "Not converged to " + goal + after + ": " + study.reason() + ".";
    }

    private static String twoDigits(double number) {
        return Figures.of(Double.isFinite(number) ? new BigDecimal(number, new MathContext(2)).doubleValue() : number);
    }

    private static String unit(String name) {
        return name.equals(Level.WET_VOLUME) ? "m³" : "s";
    }

    static void addTo(Page page, Convergence study) {
        page.heading("Convergence");
        if (study.converged()) page.paragraph(verdict(study));
        else page.warnings(List.of(verdict(study)));
        List<List<String>> rows = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        study.quantities().forEach((name, estimate) -> {
            rows.add(List.of(name, describe(name, estimate)));
            boolean hasValues =
                    study.levels().stream().anyMatch(level -> level.values().containsKey(name));
            if (hasValues && charts.size() < Report.MOST_SERIES) charts.add(chart(name, estimate, study.levels()));
        });
        page.table(List.of("quantity", "best value"), Report.firstRows(rows, List.of("… and more in convergence.json")))
                .charts(charts.toArray(Chart[]::new))
                .paragraph("The rest of this page shows the finest complete run.");
    }

    /** As differences, since the values themselves may agree to more digits than an axis shows. */
    private static Chart chart(String name, Estimate estimate, List<Level> levels) {
        boolean column = levels.get(0).cellSize() == 0;
        double[] x = levels.stream()
                .mapToDouble(level -> column ? Math.log10(level.tolerance()) : level.cellSize())
                .toArray();
        String across = column ? "log₁₀ of the time tolerance" : "cell size [m]";
        double best = estimate.value();
        if (!estimate.isSettled() || !(best > 0)) {
            double[] y = levels.stream().mapToDouble(level -> level.value(name)).toArray();
            return new Chart(name, across, name + " [" + unit(name) + "]").points("runs", x, y);
        }
        double[] y = levels.stream()
                .mapToDouble(level -> 100 * (level.value(name) / best - 1))
                .toArray();
        double bar = 100 * estimate.error() / best;
        double[] ends = {column ? x[x.length - 1] : 0, x[0]};
        return new Chart(name, across, "difference from the best value [%]")
                .points("runs", x, y)
                .dashed("top of the bar", ends, new double[] {bar, bar})
                .dashed("bottom of the bar", ends, new double[] {-bar, -bar});
    }
}
