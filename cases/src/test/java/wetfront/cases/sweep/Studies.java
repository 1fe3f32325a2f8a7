package wetfront.cases.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Study files on a column whose answers are known: h = √(2KΔp t / (φμ)), which is √(2Δp) at its end time. */
final class Studies {
    static final String COLUMN = """
            fluid = { viscosity = 1 }
            medium = { permeability = 1 }
            domain = { box = [[0], [10]] }
            boundary = [{ on = "xmin", pressure = 1 }]
            probe = [{ name = "=gate, 1", at = [3] }]
            time = { end = 1 }
            """;

    private Studies() {}

    /** Writes the column and a study of it with these further lines. */
    static Path write(Path folder, String lines) throws IOException {
        if (!Files.exists(folder.resolve("column.toml"))) Files.writeString(folder.resolve("column.toml"), COLUMN);
        return Files.writeString(folder.resolve("study.toml"), "case = \"column.toml\"\n" + lines);
    }

    /** One column of a sweep's table. */
    static List<String> column(Path results, String name) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser table = CSVParser.parse(Files.readString(results.resolve("results.csv")), format)) {
            return table.stream().map(row -> row.get(name)).toList();
        }
    }

    static double[] numbers(Path results, String name) throws IOException {
        return column(results, name).stream().mapToDouble(Double::parseDouble).toArray();
    }
}
