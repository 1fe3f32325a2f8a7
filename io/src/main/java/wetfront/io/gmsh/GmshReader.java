package wetfront.io.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import wetfront.core.Field;
import wetfront.io.InputException;
import wetfront.io.meshfile.Imported;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;
import wetfront.mesh.Mesh;

/**
 * Reads a Gmsh mesh of format 2.2 or 4.1, text or binary. Elements are split into triangles or tetrahedra by their
 * corners, and physical groups become the mesh's groups.
 */
public final class GmshReader {
    private static final long MAX_BYTES = 2_000_000_000;
    /** Text in UTF-16 or UTF-32 is decoded in memory, and takes this many bytes of heap for each of its own. */
    private static final int DECODING_COST = 8;

    private GmshReader() {}

    /**
     * Reads a file.
     *
     * @param unit the length that 1 stands for in it [m]
     * @throws InputException if it cannot be read, is damaged or too large, or holds no cells
     */
    public static Mesh read(Path file, double unit) {
        return withWarnings(file, unit).mesh();
    }

    /** Internal: as {@link #read}, and tells what is probably not meant. */
    public static Imported withWarnings(Path file, double unit) {
        if (!(Double.isFinite(unit) && unit > 0)) {
            throw new InputException("mesh_unit must be a length > 0, got " + unit);
        }
        try {
            return read(bytesOf(file), unit);
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        } catch (InputException e) {
            throw new InputException(FileNames.text(file) + ": " + e.getMessage(), e);
        }
    }

    /**
     * Reads the {@code $NodeData} or {@code $ElementData} of this name, which has one value at each node or element. Off the
     * mesh it has the value of the nearest point on it.
     *
     * @throws InputException if there is none, or it has several components or times
     */
    public static Field data(Path file, double unit, String name) {
        try {
            return Sections.withData(new Cursor(narrow(bytesOf(file))), name).toField(unit);
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        } catch (InputException e) {
            throw new InputException(FileNames.text(file) + ": " + e.getMessage(), e);
        }
    }

    /** Internal: whether a file declares itself a Gmsh mesh, whatever its name. */
    public static boolean recognises(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = TextFile.decode(in.readNBytes(Sections.PREAMBLE));
            return start.contains("$MeshFormat") && start.contains("$EndMeshFormat");
        }
    }

    static Imported read(ByteBuffer bytes, double unit) {
        return Completeness.assemble(Sections.read(new Cursor(narrow(bytes)))).scaled(unit);
    }

    private static ByteBuffer bytesOf(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException("this is not a file; expected a .msh file");
        }
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > MAX_BYTES) {
                throw new InputException("the file is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB");
            }
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    /** The bytes with one for each ASCII character, as they are unless a Windows tool saved the text again. */
    private static ByteBuffer narrow(ByteBuffer bytes) {
        if (bytes.limit() < 4 || (bytes.get(2) != 0 && bytes.get(3) != 0)) return bytes;
        if (bytes.limit() > Runtime.getRuntime().maxMemory() / DECODING_COST) {
            throw new InputException(
                    "the file is not plain ASCII or UTF-8, and too large to convert; save it from Gmsh");
        }
        byte[] wide = new byte[bytes.limit()];
        bytes.get(wide);
        return ByteBuffer.wrap(TextFile.decode(wide).getBytes(UTF_8));
    }
}
