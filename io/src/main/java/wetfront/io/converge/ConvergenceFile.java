package wetfront.io.converge;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.JsonFile;
import wetfront.io.results.Layout;
import wetfront.io.text.FileNames;

/** {@code convergence.json}: the estimates, and the levels and settings to resume from. Null stands for no number. */
final class ConvergenceFile {
    private ConvergenceFile() {}

    static void write(Path folder, CaseFile file, Convergence study) {
        JsonFile.write(folder.resolve(Layout.CONVERGENCE), json -> {
            json.name("converged").value(study.converged());
            json.name("to").value(study.accuracy());
            json.name("reason").value(study.reason());
            json.name("quantities").beginObject();
            for (var entry : study.quantities().entrySet()) put(json.name(entry.getKey()), entry.getValue());
            json.endObject().name("levels").beginArray();
            for (Level level : study.levels()) put(json, level);
            json.endArray().name("settings").beginObject();
            for (var entry : settings(file).entrySet()) {
                json.name(entry.getKey()).value(entry.getValue());
            }
            json.endObject();
        });
    }

    private static void put(JsonWriter json, Estimate estimate) throws IOException {
        json.beginObject();
        put(json, "value", estimate.value());
        put(json, "error", estimate.error());
        put(json, "order", estimate.order());
        json.name("doubt").value(estimate.doubt()).endObject();
    }

    private static void put(JsonWriter json, Level level) throws IOException {
        json.beginObject().name("cell_size").value(level.cellSize());
        json.name("tolerance").value(level.tolerance());
        json.name("status").value(level.status().name().toLowerCase(Locale.ROOT));
        json.name("steps").value(level.steps());
        json.name("values").beginObject();
        for (var entry : level.values().entrySet()) put(json, entry.getKey(), entry.getValue());
        json.endObject().name("grazed").beginArray();
        for (String name : level.grazed()) json.value(name);
        put(json.endArray(), "fingers_from", level.fingersFrom());
        json.name("tongue").value(level.tongue()).endObject();
    }

    private static void put(JsonWriter json, String name, double number) throws IOException {
        if (Double.isFinite(number)) json.name(name).value(number);
        else json.name(name).nullValue();
    }

    static Convergence read(Path folder) {
        return JsonFile.read(folder.resolve(Layout.CONVERGENCE), json -> {
            Map<String, Estimate> quantities = new LinkedHashMap<>();
            json.getAsJsonObject("quantities")
                    .asMap()
                    .forEach((name, each) -> quantities.put(name, estimate(each.getAsJsonObject())));
            List<Level> levels = json.getAsJsonArray("levels").asList().stream()
                    .map(each -> level(each.getAsJsonObject()))
                    .toList();
            return new Convergence(
                    json.get("to").getAsDouble(),
                    quantities,
                    levels,
                    json.get("reason").getAsString());
        });
    }

    private static Estimate estimate(JsonObject json) {
        return new Estimate(
                number(json.get("value"), Double.NaN),
                number(json.get("error"), Double.NaN),
                number(json.get("order"), Double.NaN),
                json.get("doubt").getAsString());
    }

    private static Level level(JsonObject json) {
        Map<String, Double> values = new LinkedHashMap<>();
        json.getAsJsonObject("values").asMap().forEach((name, value) -> values.put(name, value.getAsDouble()));
        return new Level(
                json.get("cell_size").getAsDouble(),
                json.get("tolerance").getAsDouble(),
                Summary.Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
                json.get("steps").getAsInt(),
                values,
                json.getAsJsonArray("grazed").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList(),
                number(json.get("fingers_from"), Double.POSITIVE_INFINITY),
                json.has("tongue") && json.get("tongue").getAsBoolean());
    }

    private static double number(JsonElement json, double ifNull) {
        return json.isJsonNull() ? ifNull : json.getAsDouble();
    }

    /** Refuses every change by name, as the levels that are done belong to the case as it was. */
    static void requireSameCase(Path folder, CaseFile file) {
        Map<String, String> now = settings(file);
        Map<String, String> before = JsonFile.read(folder.resolve(Layout.CONVERGENCE), json -> {
            Map<String, String> stored = new LinkedHashMap<>();
            json.getAsJsonObject("settings").asMap().forEach((key, value) -> stored.put(key, value.getAsString()));
            return stored;
        });
        List<String> changed = Stream.concat(before.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), now.get(key)))
                .toList();
        if (changed.isEmpty()) return;
        throw new InputException(
                "cannot resume " + FileNames.text(folder) + ", as the case differs in " + String.join(", ", changed));
    }

    private static Map<String, String> settings(CaseFile file) {
        Map<String, String> settings = new LinkedHashMap<>();
        file.settings()
                .forEach(setting -> settings.put(setting.key(), setting.value().toString()));
        return settings;
    }
}
