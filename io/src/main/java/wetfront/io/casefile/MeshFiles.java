package wetfront.io.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import wetfront.io.InputException;
import wetfront.io.gmsh.GmshReader;
import wetfront.io.text.FileNames;
import wetfront.mesh.Mesh;

/** The meshes that one case file and its overridden copies refer to, each read once. */
final class MeshFiles {
    /**
     * A mesh with its file.
     *
     * @param fingerprint tells whether two files have the same content, whatever their names
     */
    record Loaded(Mesh mesh, Path file, String fingerprint) {}

    private final Path caseFile;
    private final Map<String, Loaded> loaded = new HashMap<>();

    MeshFiles(Path caseFile) {
        this.caseFile = caseFile;
    }

    synchronized Loaded load(String name, double unit) {
        return loaded.computeIfAbsent(unit + " " + name, absent -> read(name, unit));
    }

    private Loaded read(String name, double unit) {
        Path file = name.startsWith(CaseFile.BUNDLED) ? caseFile : FileNames.beside(caseFile, name);
        try {
            if (name.startsWith(CaseFile.BUNDLED)) file = unpack(name.substring(CaseFile.BUNDLED.length()));
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        "there is no file " + FileNames.text(file) + "; paths are relative to the case file");
            }
            return new Loaded(GmshReader.read(file, unit), file, fingerprint(file));
        } catch (IOException e) {
            throw new InputException("cannot read " + FileNames.text(file) + ": " + FileNames.reason(e), e);
        }
    }

    private static Path unpack(String name) throws IOException {
        try (InputStream bundled = MeshFiles.class.getResourceAsStream(CaseFile.BUNDLE + name)) {
            if (bundled == null) throw new InputException("no bundled example has the mesh " + name);
            Path file = Files.createTempFile("wetfront", ".msh");
            file.toFile().deleteOnExit();
            Files.copy(bundled, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        }
    }

    private static String fingerprint(Path file) throws IOException {
        try (var bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            return size + " bytes with checksum "
                    + Long.toHexString(bytes.getChecksum().getValue());
        }
    }
}
