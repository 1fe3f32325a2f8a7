package wetfront.cases.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import wetfront.fem.Case;
import wetfront.io.casefile.CaseFile;

/** The case files of the real parts, which are read as a user's would be. */
final class PartFiles {
    private PartFiles() {}

    /** The case of this name, with changes as {@code --set} takes them. */
    static Case read(String name, String... assignments) {
        try {
            Path folder = Files.createTempDirectory("wetfront-verify");
            List<Path> files = List.of(folder.resolve(name + ".toml"), folder.resolve(name + ".msh"));
            try {
                for (Path file : files) unpack(file);
                CaseFile caseFile = CaseFile.read(files.get(0));
                for (String assignment : assignments) caseFile = caseFile.withAssignment(assignment);
                return caseFile.toCase();
            } finally {
                for (Path file : files) Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void unpack(Path file) throws IOException {
        try (InputStream stream = PartFiles.class.getResourceAsStream("parts/" + file.getFileName())) {
            if (stream != null) Files.copy(stream, file);
        }
    }
}
