package wetfront.cases.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.FileNames;

/** The part of a command line that names a case: {@code CASE [--set KEY=VALUE]...}. */
public final class CaseOptions {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in --set \"domain.cell_size=2 mm\" or --set boundary.0.pressure=500."
                    + " An empty value removes the key.")
    private List<String> assignments = new ArrayList<>();

    public CaseFile read() {
        CaseFile read = CaseFile.read(file);
        for (String assignment : assignments) read = read.withAssignment(assignment);
        return read;
    }

    /** A pipe cannot be. */
    public boolean canReadTwice() {
        return Files.isRegularFile(file);
    }

    /** The file's name without its ending. */
    public String stem() {
        return FileNames.text(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
