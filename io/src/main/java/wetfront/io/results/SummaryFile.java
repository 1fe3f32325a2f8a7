package wetfront.io.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import wetfront.fem.Summary;

/** {@code summary.json}, which exists only once a run has ended. */
final class SummaryFile {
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
        });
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
                probes);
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
