package wetfront.io.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import wetfront.fem.Summary;

/** {@code summary.json}, which exists only once a run has ended. */
final class SummaryFile {
    private static final List<String> PORT = List.of("peak_pressure", "volume");
    private static final List<String> SPECIES = List.of("amount", "entered", "dissolved", "produced", "left");

    private SummaryFile() {}

    static void write(Path folder, Summary summary) {
        JsonFile.write(folder.resolve(Layout.SUMMARY), json -> {
            json.name("status").value(summary.status().name().toLowerCase(Locale.ROOT));
            json.name("time").value(summary.time());
            json.name("wet_volume").value(summary.wetVolume());
            json.name("volume_error").value(summary.volumeError());
            json.name("volume_correction").value(summary.volumeCorrection());
            json.name("steps").value(summary.steps());
            json.name("warnings").beginArray();
            for (String warning : summary.warnings()) json.value(warning);
            json.endArray().name("probes").beginObject();
            for (Map.Entry<String, OptionalDouble> probe : summary.probes().entrySet()) {
                json.name(probe.getKey());
                if (probe.getValue().isPresent()) json.value(probe.getValue().getAsDouble());
                else json.nullValue();
            }
            json.endObject();
            writeOptional(summary, json);
        });
    }

    private static void writeOptional(Summary summary, JsonWriter json) throws IOException {
        if (!summary.lastFilled().isEmpty()) {
            json.name("last_filled").beginArray();
            for (double x : summary.lastFilled()) json.value(x);
            json.endArray();
        }
        if (summary.frontEnded().isPresent()) {
            json.name("front_ended").value(summary.frontEnded().getAsDouble());
        }
        writeTable("boundaries", PORT, summary.boundaries(), it -> new double[] {it.peakPressure(), it.volume()}, json);
        writeTable(
                "solutes",
                SPECIES,
                summary.solutes(),
                it -> new double[] {it.amount(), it.entered(), it.dissolved(), it.produced(), it.left()},
                json);
    }

    private static <T> void writeTable(
            String name, List<String> columns, Map<String, T> rows, Function<T, double[]> values, JsonWriter json)
            throws IOException {
        if (rows.isEmpty()) return;
        json.name(name).beginObject();
        for (Map.Entry<String, T> row : rows.entrySet()) {
            json.name(row.getKey()).beginObject();
            for (int i = 0; i < columns.size(); i++) json.name(columns.get(i)).value(values.apply(row.getValue())[i]);
            json.endObject();
        }
        json.endObject();
    }

    private static <T> Map<String, T> readTable(
            JsonObject json, String name, List<String> columns, Function<double[], T> make) {
        Map<String, T> rows = new LinkedHashMap<>();
        if (!json.has(name)) return rows;
        json.getAsJsonObject(name)
                .asMap()
                .forEach((key, row) -> rows.put(
                        key,
                        make.apply(columns.stream()
                                .mapToDouble(column ->
                                        row.getAsJsonObject().get(column).getAsDouble())
                                .toArray())));
        return rows;
    }

    static Summary read(Path folder) {
        return JsonFile.read(folder.resolve(Layout.SUMMARY), SummaryFile::summary);
    }

    private static Summary summary(JsonObject json) {
        Map<String, OptionalDouble> probes = new LinkedHashMap<>();
        json.getAsJsonObject("probes")
                .asMap()
                .forEach((name, arrival) -> probes.put(
                        name,
                        arrival.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(arrival.getAsDouble())));
        return new Summary(
                Summary.Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
                json.get("time").getAsDouble(),
                json.get("wet_volume").getAsDouble(),
                json.get("volume_error").getAsDouble(),
                json.get("volume_correction").getAsDouble(),
                json.get("steps").getAsInt(),
                json.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList(),
                probes,
                readTable(json, "boundaries", PORT, row -> new Summary.Port(row[0], row[1])),
                json.has("last_filled")
                        ? json.getAsJsonArray("last_filled").asList().stream()
                                .map(JsonElement::getAsDouble)
                                .toList()
                        : List.of(),
                json.has("front_ended")
                        ? OptionalDouble.of(json.get("front_ended").getAsDouble())
                        : OptionalDouble.empty(),
                readTable(
                        json, "solutes", SPECIES, row -> new Summary.Species(row[0], row[1], row[2], row[3], row[4])));
    }

    /** The summary of a run that gave none, from its history. Arrival times at probes are not known. */
    static Summary fromHistory(Path folder, Summary.Status status, List<String> warnings) {
        Table history = TableFile.read(folder.resolve(Layout.HISTORY));
        int last = history.rows().size() - 1;
        if (last < 0) return new Summary(status, 0, 0, 0, 0, 0, warnings, Map.of());
        double[] wet = history.column("wet_volume");
        double lost = history.columns().contains("evaporated") ? history.column("evaporated")[last] : 0;
        double mismatch = wet[last] - wet[0] - history.column("inflow")[last] + lost;
        double error = wet[last] > 0 ? Math.abs(mismatch) / wet[last] : 0;
        return new Summary(status, history.column("time")[last], wet[last], error, 0, last, warnings, Map.of());
    }
}
