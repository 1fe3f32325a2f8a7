package wetfront.cases.fit;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import wetfront.cases.fit.Estimate.Precision;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Layout;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;

/** The folder that a fit writes. */
final class FitFiles {
    static final String SUMMARY = "fit.json";
    static final String TABLE = "fit.csv";
    static final String PAGE = "fit.html";

    private FitFiles() {}

    /** Refuses a folder in which the fit would replace anything but an earlier fit, and that only if told to. */
    static void requireRoom(Path folder, boolean overwrite, CaseFile file, Path data) throws IOException {
        boolean earlier = Files.exists(folder.resolve(SUMMARY));
        if (earlier && !overwrite) {
            throw new InputException(
                    FileNames.text(folder) + " holds a fit already; add --overwrite, or choose another folder");
        }
        for (String name : List.of(Layout.CASE, TABLE, PAGE, file.hasMesh() ? "case.msh" : SUMMARY)) {
            Path target = folder.resolve(name);
            if (Files.exists(target) && (!earlier || Files.isSameFile(target, data))) {
                throw new InputException(FileNames.text(target) + " would be replaced; choose another folder");
            }
        }
    }

    /** The summary comes first, as it marks the other files as ours. */
    static void write(Fit fit, Path folder) throws IOException {
        String json = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(summary(fit));
        AtomicFile.write(folder.resolve(SUMMARY), json + "\n");
        fit.fittedCase().write(folder.resolve(Layout.CASE));
        AtomicFile.write(folder.resolve(TABLE), table(fit));
        FitPage.of(fit).write(folder.resolve(PAGE));
    }

    private static JsonObject summary(Fit fit) {
        JsonObject parameters = new JsonObject();
        JsonObject correlations = new JsonObject();
        List<Estimate> estimates = fit.estimates();
        for (int i = 0; i < estimates.size(); i++) {
            JsonObject row = new JsonObject();
            for (int j = 0; j < estimates.size(); j++) {
                row.addProperty(estimates.get(j).parameter().key(), fit.correlations()[i][j]);
            }
            parameters.add(estimates.get(i).parameter().key(), estimate(estimates.get(i)));
            correlations.add(estimates.get(i).parameter().key(), row);
        }
        JsonObject washburn = new JsonObject();
        washburn.addProperty("rms", fit.washburn().rms());
        JsonArray warnings = new JsonArray();
        fit.warnings().forEach(warnings::add);

        JsonObject root = new JsonObject();
        root.addProperty("format_version", Layout.FORMAT_VERSION);
        root.addProperty("converged", fit.converged());
        root.addProperty("measure", fit.measure().name());
        root.addProperty("points", fit.data().size());
        root.add("parameters", parameters);
        root.add("correlations", correlations);
        root.addProperty("rms", fit.best().rms());
        root.add("washburn", washburn);
        root.add("warnings", warnings);
        return root;
    }

    private static JsonObject estimate(Estimate estimate) {
        JsonObject json = new JsonObject();
        json.addProperty("value", estimate.value());
        json.addProperty(
                "standard_error",
                estimate.precision().map(Precision::standardError).orElse(null));
        json.addProperty("low", estimate.precision().map(Precision::low).orElse(null));
        json.addProperty("high", estimate.precision().map(Precision::high).orElse(null));
        json.addProperty("determined", estimate.precision().isPresent());
        return json;
    }

    private static CharSequence table(Fit fit) {
        double[] times = fit.data().times();
        double[] measured = fit.data().values();
        double[] fitted = fit.best().trial().at(fit.measure(), times);
        double[] washburn = fit.washburn().trial().at(fit.measure(), times);
        StringBuilder text = new StringBuilder("time,measured,fitted,residual,washburn\n");
        for (int i = 0; i < times.length; i++) {
            text.append(times[i])
                    .append(',')
                    .append(measured[i])
                    .append(',')
                    .append(fitted[i])
                    .append(',');
            text.append(measured[i] - fitted[i]).append(',').append(washburn[i]).append('\n');
        }
        return text;
    }
}
