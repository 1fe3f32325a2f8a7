package wetfront.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Csv;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/** A CSV file of numbers that grows by whole rows. */
final class TableFile {
    private static final Set<String> COUNTS = Set.of("pockets", "pocket", "parent");

    private final Path file;
    private final List<String> columns;
    private final StringBuilder unwritten = new StringBuilder();

    /** Goes on at the end of the file, or starts one. */
    TableFile(Path file, List<String> columns) {
        this.file = file;
        this.columns = columns;
        if (Files.exists(file)) return;
        for (String name : columns) unwritten.append(Csv.text(name)).append(',');
        endRow();
    }

    /** Keeps a row until the next {@link #flush}. */
    void add(double[] row) {
        for (int i = 0; i < row.length; i++) {
            if (!Double.isFinite(row[i])) throw new IllegalStateException(columns.get(i) + " is not a finite number");
        }
        for (int i = 0; i < row.length; i++) {
            if (COUNTS.contains(columns.get(i))) unwritten.append((long) row[i]);
            else unwritten.append(row[i] + 0.0); // adding 0 turns -0 into 0
            unwritten.append(',');
        }
        endRow();
    }

    private void endRow() {
        unwritten.setCharAt(unwritten.length() - 1, '\n');
    }

    /** Writes all the rows kept or, on a full disk, none. */
    void flush() {
        if (unwritten.isEmpty()) return;
        ByteBuffer bytes = ByteBuffer.wrap(unwritten.toString().getBytes(UTF_8));
        try (FileChannel channel = FileChannel.open(file, CREATE, APPEND)) {
            long sound = channel.size();
            try {
                while (bytes.hasRemaining()) channel.write(bytes);
            } catch (IOException e) {
                channel.truncate(sound);
                throw e;
            }
        } catch (IOException e) {
            throw Failures.cannotWrite(file, e);
        }
        unwritten.setLength(0);
    }

    /** Reads a table; one that does not exist is empty. */
    static Table read(Path file) {
        List<String> lines = wholeLines(file);
        if (lines.isEmpty()) return new Table(List.of(), List.of());
        List<double[]> rows = new ArrayList<>();
        try (CSVParser header = CSVParser.parse(lines.get(0), CSVFormat.RFC4180)) {
            List<String> columns = header.getRecords().get(0).toList();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                if (cells.length != columns.size()) throw new NumberFormatException(line);
                double[] row = new double[cells.length];
                for (int i = 0; i < row.length; i++) row[i] = Double.parseDouble(cells[i]);
                rows.add(row);
            }
            return new Table(columns, rows);
        } catch (IOException | UncheckedIOException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(
                    FileNames.text(file) + ":" + (rows.size() + 2) + ": this is not a row as wetfront wrote it", e);
        }
    }

    /** Drops all but the first rows. */
    static void truncate(Path file, int rows) {
        List<String> lines = wholeLines(file);
        if (lines.isEmpty()) OwnFiles.delete(file);
        else AtomicFile.write(file, String.join("\n", lines.subList(0, rows + 1)) + "\n");
    }

    /** Leaves out a last line that a kill cut short. */
    private static List<String> wholeLines(Path file) {
        if (!Files.exists(file)) return List.of();
        try {
            String text = TextFile.decode(Files.readAllBytes(file));
            return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        }
    }
}
