package wetfront.io.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/** Internal: a JSON object that opens with the format version. */
public final class JsonFile {
    private static final int MAX_BYTES = 256 << 20;

    /** Writes the other members of the object. */
    public interface Members {
        void writeTo(JsonWriter json) throws IOException;
    }

    private JsonFile() {}

    public static void write(Path file, Members members) {
        AtomicFile.write(file, partial -> {
            try (var text = Files.newBufferedWriter(partial);
                    JsonWriter json = new JsonWriter(text)) {
                json.setIndent("  ");
                json.beginObject().name("format_version").value(Layout.FORMAT_VERSION);
                members.writeTo(json);
                json.endObject();
                text.write('\n');
            }
        });
    }

    public static <T> T read(Path file, Function<JsonObject, T> meaning) {
        String text = TextFile.read(file, MAX_BYTES);
        try {
            JsonElement root = JsonParser.parseString(text);
            Layout.requireKnownFormat(
                    file, root.getAsJsonObject().get("format_version").getAsInt());
            return meaning.apply(root.getAsJsonObject());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(FileNames.text(file) + ": the file is damaged, or wetfront did not write it", e);
        }
    }
}
