package wetfront.cases.sweep;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wetfront.io.InputException;
import wetfront.io.results.JsonFile;
import wetfront.io.results.Layout;
import wetfront.io.text.FileNames;

/**
 * {@code sweep.json}: which values each folder under {@code runs} was made for. Numbers are never given out twice, so a
 * study can gain, lose and reorder values and still find the runs that it has done.
 */
final class RunIndex {
    static final String TABLE = "results.csv";
    static final String RUNS = "runs";
    static final String SLURM = "slurm";

    private static final String NAME = "sweep.json";

    private final Path folder;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Reads the index of a folder. One without any must hold nothing that a sweep would replace. */
    RunIndex(Path folder) {
        this.folder = folder;
        if (Files.exists(folder.resolve(NAME))) {
            JsonFile.read(
                            folder.resolve(NAME),
                            json -> json.getAsJsonArray(RUNS).asList().stream()
                                    .map(JsonElement::getAsString)
                                    .toList())
                    .forEach(this::folderFor);
            return;
        }
        for (String name : List.of(TABLE, Layout.REPORT, Layout.HISTORY, RUNS, SLURM)) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        FileNames.text(folder.resolve(name)) + " is not from a sweep; choose another folder");
            }
        }
    }

    /** The folder of the run with these values, which gets the next number if they are new. */
    Path folderFor(String values) {
        int number = numbers.computeIfAbsent(values, unused -> numbers.size());
        return folder.resolve(RUNS).resolve(String.format(Locale.ROOT, "run_%04d", number));
    }

    void write() {
        JsonFile.write(folder.resolve(NAME), json -> {
            json.name(RUNS).beginArray();
            for (String values : numbers.keySet()) json.value(values);
            json.endArray();
        });
    }
}
