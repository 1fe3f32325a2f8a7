package wetfront.cases.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The tables of expected values that are bundled beside this class; docs/verification.md says how each was made. */
final class Reference {
    private Reference() {}

    static List<double[]> rows(String table) {
        try (InputStream in = Objects.requireNonNull(Reference.class.getResourceAsStream(table + ".csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows whose first column has this value. */
    static List<double[]> rows(String table, double first) {
        return rows(table).stream().filter(row -> row[0] == first).toList();
    }
}
