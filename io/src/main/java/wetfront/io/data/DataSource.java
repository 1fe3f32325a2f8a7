package wetfront.io.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/**
 * A file of measurements. Its first bytes, not its name, tell a workbook from text.
 *
 * @param sheet of a workbook, by its name or its number from 1; null for the first that holds data
 */
public record DataSource(
        String name, byte[] bytes, @Nullable String sheet) {
    /** Makes sense of rows. */
    interface Reader<T> {
        /** The {@code place} names the sheet, if there is one, for the start of a message. */
        T read(Rows rows, String place, List<String> warnings);
    }

    public static DataSource of(Path file, @Nullable String sheet) {
        return new DataSource(FileNames.text(file), TextFile.bytes(file, Rows.MAX_BYTES), sheet);
    }

    /**
     * Reads the table. Every fault is an {@link InputException} that names the file.
     *
     * @param dataLength the characters of a row that hold data, or 0 if it is no row of the table
     */
    <T> T read(ToIntFunction<Row> dataLength, Reader<T> reader) {
        List<String> warnings = new ArrayList<>();
        try {
            if (Workbook.isOne(bytes)) {
                return Workbook.read(bytes, sheet, dataLength, warnings, (rows, title) -> {
                    String place = "sheet \"" + title + "\": ";
                    try {
                        return reader.read(rows, place, warnings);
                    } catch (InputException fault) {
                        throw new InputException(place + fault.getMessage(), fault);
                    }
                });
            }
            if (sheet != null) throw new InputException("--sheet goes with a workbook, and this is none");
            String text = TextFile.decode(bytes);
            if (text.indexOf('\0') >= 0) {
                throw new InputException("this is a binary file; expected plain text or an .xlsx workbook");
            }
            return reader.read(TextRows.of(text, dataLength), "", warnings);
        } catch (InputException fault) {
            throw new InputException(name + ": " + fault.getMessage(), fault);
        }
    }
}
