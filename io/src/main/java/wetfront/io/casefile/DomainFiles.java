package wetfront.io.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wetfront.core.Field;
import wetfront.io.InputException;
import wetfront.io.abaqus.AbaqusReader;
import wetfront.io.drawing.Drawing;
import wetfront.io.dxf.DxfReader;
import wetfront.io.gmsh.GmshReader;
import wetfront.io.meshfile.Deck;
import wetfront.io.meshfile.Imported;
import wetfront.io.nastran.NastranReader;
import wetfront.io.stl.StlReader;
import wetfront.io.svg.SvgReader;
import wetfront.io.text.FileNames;

/** The meshes and drawings that one case file and its overridden copies refer to, each read once. */
final class DomainFiles {
    private static final String MESH = "domain.mesh";

    /** What a file holds. */
    record Loaded<T>(T content, DomainFile file) {}

    private interface Reader<T> {
        Loaded<T> read(Path file, String extension) throws IOException;
    }

    private final Path caseFile;
    private final Map<String, Loaded<Imported>> meshes = new HashMap<>();
    private final Map<String, Loaded<Drawing>> drawings = new HashMap<>();

    private final Map<List<String>, Loaded<Field>> data = new HashMap<>();

    DomainFiles(Path caseFile) {
        this.caseFile = caseFile;
    }

    synchronized Loaded<Imported> mesh(String name, double unit) {
        return meshes.computeIfAbsent(
                unit + " " + name, absent -> load(name, (file, extension) -> readMesh(file, extension, unit)));
    }

    /** The field of this name in a mesh that has been read. */
    synchronized Field data(String mesh, double unit, String name) {
        return data.computeIfAbsent(
                        List.of(unit + " " + mesh, name),
                        absent -> load(mesh, (file, extension) -> {
                            if (!GmshReader.recognises(file)) {
                                throw new InputException(
                                        "only a Gmsh mesh can hold data, as $NodeData or $ElementData");
                            }
                            return new Loaded<>(
                                    GmshReader.data(file, unit, name),
                                    mesh(mesh, unit).file());
                        }))
                .content();
    }

    synchronized Loaded<Drawing> drawing(String name) {
        return drawings.computeIfAbsent(name, absent -> load(name, DomainFiles::readDrawing));
    }

    private static Loaded<Imported> readMesh(Path file, String extension, double unit) throws IOException {
        String format = GmshReader.recognises(file) ? ".msh" : extension;
        return switch (format) {
            case ".inp" -> {
                Deck deck = AbaqusReader.deck(file);
                yield new Loaded<>(AbaqusReader.read(deck).scaled(unit), DomainFile.of(MESH, format, deck.text()));
            }
            case ".bdf", ".nas", ".dat" -> {
                Deck deck = NastranReader.deck(file);
                yield new Loaded<>(NastranReader.read(deck).scaled(unit), DomainFile.of(MESH, format, deck.text()));
            }
            case ".stl" -> new Loaded<>(StlReader.read(file).scaled(unit), DomainFile.of(MESH, format, file));
            case ".msh", ".geo" -> new Loaded<>(GmshReader.withWarnings(file, unit), DomainFile.of(MESH, ".msh", file));
            case ".dxf", ".svg" -> throw new InputException("this is a drawing; give it as domain.drawing");
            default ->
                throw new InputException(FileNames.text(file) + ": expected a mesh from Gmsh (.msh), Abaqus"
                        + " (.inp) or Nastran (.bdf, .nas, .dat), or an STL shell (.stl)");
        };
    }

    private static Loaded<Drawing> readDrawing(Path file, String extension) throws IOException {
        Drawing drawing = switch (extension) {
            case ".dxf" -> DxfReader.read(file);
            case ".svg" -> SvgReader.read(file);
            default ->
                throw new InputException(
                        FileNames.text(file) + ": expected a .dxf or .svg file; save the drawing as one of those");
        };
        return new Loaded<>(drawing, DomainFile.of("domain.drawing", extension, file));
    }

    private <T> Loaded<T> load(String name, Reader<T> reader) {
        Path file = name.startsWith(CaseFile.BUNDLED) ? caseFile : FileNames.beside(caseFile, name);
        try {
            if (name.startsWith(CaseFile.BUNDLED)) file = unpack(name.substring(CaseFile.BUNDLED.length()));
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        "there is no file " + FileNames.text(file) + "; paths are relative to the case file");
            }
            return reader.read(
                    file, name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
        } catch (IOException e) {
            throw new InputException("cannot read " + FileNames.text(file) + ": " + FileNames.reason(e), e);
        }
    }

    private static Path unpack(String name) throws IOException {
        try (InputStream bundled = DomainFiles.class.getResourceAsStream(CaseFile.BUNDLE + name)) {
            if (bundled == null) throw new InputException("no bundled example has the file " + name);
            Path file = Files.createTempFile("wetfront", null);
            file.toFile().deleteOnExit();
            Files.copy(bundled, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        }
    }
}
