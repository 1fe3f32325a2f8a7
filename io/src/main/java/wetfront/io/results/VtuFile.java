package wetfront.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.fem.Frame;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Markup;

/** One grid as a VTK XML unstructured grid. Each array is its length in bytes and then its values, in Base64. */
final class VtuFile {
    /** VTK's numbers for a segment, a triangle and a tetrahedron, by their corners. */
    private static final int[] CELL_TYPES = {0, 0, 3, 5, 10};

    private final OutputStream out;

    private VtuFile(OutputStream out) {
        this.out = out;
    }

    /** The file begins with {@code head}. */
    static void write(Path file, String head, double time, Frame.Grid grid) {
        AtomicFile.write(file, partial -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                new VtuFile(out).write(head, time, grid);
            }
        });
    }

    private void write(String head, double time, Frame.Grid grid) throws IOException {
        line(
                head
                        + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">");
        line("<UnstructuredGrid>\n<FieldData>");
        array(named("TimeValue") + " NumberOfTuples=\"1\"", new double[] {time});
        line("</FieldData>");
        line("<Piece NumberOfPoints=\"" + grid.nodeCount() + "\" NumberOfCells=\"" + grid.cellCount()
                + "\">\n<Points>");
        array(named("Points") + components(3), grid.points());
        line("</Points>\n<Cells>");
        array(named("connectivity"), grid.corners() == 4 ? rightHanded(grid) : grid.cells());
        array(
                named("offsets"),
                IntStream.rangeClosed(1, grid.cellCount())
                        .map(cell -> cell * grid.corners())
                        .toArray());
        byte[] types = new byte[grid.cellCount()];
        Arrays.fill(types, (byte) CELL_TYPES[grid.corners()]);
        array("UInt8", named("types"), buffer(types.length).put(types));
        line("</Cells>\n<PointData>");
        for (Map.Entry<String, double[]> field : new TreeMap<>(grid.fields()).entrySet()) {
            double[] values = field.getValue();
            String attributes = named(field.getKey()) + components(values.length / grid.nodeCount());
            if (field.getKey().equals(FrameFile.STATE)) {
                array(
                        attributes,
                        Arrays.stream(values).mapToInt(code -> (int) code).toArray());
            } else {
                array(attributes, values);
            }
        }
        line("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    /** VTK gives a tetrahedron a negative volume unless its first three corners turn anticlockwise, seen from the last. */
    private static int[] rightHanded(Frame.Grid grid) {
        int[] cells = grid.cells().clone();
        for (int first = 0; first < cells.length; first += 4) {
            Vector3D origin = corner(grid, first);
            Vector3D normal = corner(grid, first + 1)
                    .subtract(origin)
                    .crossProduct(corner(grid, first + 2).subtract(origin));
            if (normal.dotProduct(corner(grid, first + 3).subtract(origin)) >= 0) continue;
            cells[first] = grid.cells()[first + 1];
            cells[first + 1] = grid.cells()[first];
        }
        return cells;
    }

    private static Vector3D corner(Frame.Grid grid, int entry) {
        int at = 3 * grid.cells()[entry];
        return new Vector3D(grid.points()[at], grid.points()[at + 1], grid.points()[at + 2]);
    }

    private static String named(String name) {
        return " Name=\"" + Markup.attribute(name) + "\"";
    }

    /** Left out for a scalar, which meshio would otherwise make a matrix of one column. */
    private static String components(int count) {
        return count == 1 ? "" : " NumberOfComponents=\"" + count + "\"";
    }

    private void array(String attributes, double[] values) throws IOException {
        ByteBuffer bytes = buffer(Math.multiplyExact(Double.BYTES, values.length));
        bytes.asDoubleBuffer().put(values);
        array("Float64", attributes, bytes);
    }

    private void array(String attributes, int[] values) throws IOException {
        ByteBuffer bytes = buffer(Math.multiplyExact(Integer.BYTES, values.length));
        bytes.asIntBuffer().put(values);
        array("Int32", attributes, bytes);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(Long.BYTES + size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(size);
    }

    @SuppressWarnings("ByteBufferBackingArray") // it is the whole of a buffer allocated above
    private void array(String type, String attributes, ByteBuffer bytes) throws IOException {
        line("<DataArray type=\"" + type + "\"" + attributes + " format=\"binary\">");
        out.write(Base64.getEncoder().encode(bytes.array()));
        line("\n</DataArray>");
    }

    private void line(String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
