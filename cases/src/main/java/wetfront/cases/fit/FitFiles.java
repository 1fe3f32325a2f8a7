package wetfront.cases.fit;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import wetfront.cases.fit.Estimate.Precision;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.JsonFile;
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
        JsonFile.write(folder.resolve(SUMMARY), json -> summary(fit, json));
        fit.fittedCase().write(folder.resolve(Layout.CASE));
        AtomicFile.write(folder.resolve(TABLE), table(fit));
        FitPage.of(fit).write(folder.resolve(PAGE));
    }

    private static void summary(Fit fit, JsonWriter json) throws IOException {
        List<String> keys =
                fit.estimates().stream().map(each -> each.parameter().key()).toList();
        json.name("converged").value(fit.converged());
        json.name("measure").value(fit.data().name());
        json.name("source").value(fit.data().series().source());
        json.name("points").value(fit.data().series().size());
        json.name("parameters").beginObject();
        for (Estimate estimate : fit.estimates()) {
            Optional<Precision> precision = estimate.precision();
            json.name(estimate.parameter().key()).beginObject();
            json.name("value").value(estimate.value());
            json.name("standard_error")
                    .value(precision.map(Precision::standardError).orElse(null));
            json.name("low").value(precision.map(Precision::low).orElse(null));
            json.name("high").value(precision.map(Precision::high).orElse(null));
            json.name("determined").value(precision.isPresent()).endObject();
        }
        json.endObject().name("correlations").beginObject();
        for (int i = 0; i < keys.size(); i++) {
            json.name(keys.get(i)).beginObject();
            for (int j = 0; j < keys.size(); j++) json.name(keys.get(j)).value(fit.correlations()[i][j]);
            json.endObject();
        }
        json.endObject().name("rms").value(fit.best().rms());
        json.name("washburn")
                .beginObject()
                .name("rms")
                .value(fit.washburn().rms())
                .endObject();
        json.name("warnings").beginArray();
        for (String warning : fit.warnings()) json.value(warning);
        json.endArray();
    }

    private static CharSequence table(Fit fit) {
        List<String> labels = fit.data().labels();
        double[] measured = fit.data().series().values();
        double[] fitted = fit.data().modelled(fit.best().run());
        double[] washburn = fit.data().modelled(fit.washburn().run());
        StringBuilder text = new StringBuilder(labels.get(0) + ",measured,fitted,residual,washburn\n");
        for (int i = 0; i < measured.length; i++) {
            text.append(labels.get(i + 1));
            for (double value : new double[] {measured[i], fitted[i], measured[i] - fitted[i], washburn[i]}) {
                text.append(',').append(value);
            }
            text.append('\n');
        }
        return text;
    }
}
