package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import wetfront.io.report.Chart;
import wetfront.io.report.Figures;
import wetfront.io.report.Page;

/** The page of a fit: estimates, curves, residuals and the fitted case. */
final class FitPage {
    private FitPage() {}

    static Page of(Fit fit) {
        String title = fit.fittedCase().toCase().title();
        String unit = " " + fit.data().quantity().unit();
        boolean compared = !fit.best().model().isWashburn();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Measured", fit.data().name());
        facts.put("Points", Integer.toString(fit.data().series().size()));
        facts.put("RMS residual", Figures.of(fit.best().rms()) + unit);
        if (compared) facts.put("With plain Washburn", Figures.of(fit.washburn().rms()) + unit);
        return new Page(title.isEmpty() ? "Fit" : "Fit: " + title)
                .paragraph("Read " + fit.data().series().source() + ".")
                .facts(facts)
                .warnings(fit.warnings())
                .charts(fit.data().chart(fit.best().run(), fit.washburn().run()), residuals(fit, compared))
                .paragraph(
                        compared
                                ? "Plain Washburn is this case with a static contact angle and no thresholds, fitted in the free keys that it has."
                                : "This case is plain Washburn already: its contact angle is static and it has no thresholds.")
                .heading("Parameters")
                .table(
                        header(fit),
                        IntStream.range(0, fit.estimates().size())
                                .mapToObj(i -> row(fit, i))
                                .toList())
                .heading("Fitted case")
                .code(fit.fittedCase().text());
    }

    private static Chart residuals(Fit fit, boolean compared) {
        Chart chart = new Chart(
                        "Residuals: data less model", "time (s)", fit.data().label())
                .points("fitted", fit.data().series().times(), fit.residuals(fit.best()));
        return compared ? chart.points("Washburn", fit.data().series().times(), fit.residuals(fit.washburn())) : chart;
    }

    private static List<String> header(Fit fit) {
        List<String> header = new ArrayList<>(List.of("key", "value ± standard error", "95 % interval"));
        for (int j = 1; j <= fit.estimates().size(); j++) header.add("correlation with " + j);
        return header;
    }

    private static List<String> row(Fit fit, int index) {
        Estimate estimate = fit.estimates().get(index);
        List<String> row = new ArrayList<>(
                List.of((index + 1) + ". " + estimate.parameter().key(), estimate.text(), estimate.intervalText()));
        for (double correlation : fit.correlations()[index]) row.add(String.format(Locale.ROOT, "%.3f", correlation));
        return row;
    }
}
