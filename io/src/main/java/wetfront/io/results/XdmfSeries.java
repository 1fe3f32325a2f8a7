package wetfront.io.results;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Frame;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Markup;

/**
 * An XDMF time series over one group of the frame files. ParaView cannot read an empty grid or series, so frames that
 * lack the group are left out, and there is no file until one has it.
 */
final class XdmfSeries {
    /** The sizes of a grid and the components of each of its fields. */
    record Outline(int nodes, int cells, int corners, Map<String, Integer> components) {
        static @Nullable Outline of(Frame.@Nullable Grid grid) {
            if (grid == null) return null;
            Map<String, Integer> components = new TreeMap<>();
            grid.fields().forEach((name, values) -> components.put(name, values.length / grid.nodeCount()));
            return new Outline(grid.nodeCount(), grid.cellCount(), grid.corners(), components);
        }
    }

    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Xdmf Version="3.0">
              <Domain>
            """;
    private static final String TAIL = """
                </Grid>
              </Domain>
            </Xdmf>
            """;
    private static final String REAL = "NumberType=\"Float\" Precision=\"8\"";
    private static final String WHOLE = "NumberType=\"Int\" Precision=\"4\"";

    private final Path file;
    private final String group;
    private final StringBuilder text = new StringBuilder(HEAD);
    private int grids;
    private int written;

    XdmfSeries(Path file, String group) {
        this.file = file;
        this.group = group;
        text.append("    <Grid Name=\"" + group + "\" GridType=\"Collection\" CollectionType=\"Temporal\">\n");
    }

    void add(int frame, double time, @Nullable Outline grid) {
        if (grid == null) return;
        String source = Layout.frame(frame) + ":/" + group + "/";
        String cellType = grid.corners() == 2 ? "Polyline" : grid.corners() == 3 ? "Triangle" : "Tetrahedron";
        text.append("      <Grid Name=\"" + group + "\" GridType=\"Uniform\">\n");
        text.append("        <Time Value=\"" + time + "\"/>\n");
        element(
                "Topology",
                "TopologyType=\"" + cellType + "\" NumberOfElements=\"" + grid.cells() + "\" NodesPerElement=\""
                        + grid.corners() + "\"",
                data(grid.cells(), grid.corners(), WHOLE, source + "cells"));
        element("Geometry", "GeometryType=\"XYZ\"", data(grid.nodes(), 3, REAL, source + "points"));
        grid.components()
                .forEach((name, width) -> element(
                        "Attribute",
                        "Name=\"" + Markup.attribute(name) + "\" Center=\"Node\" AttributeType=\""
                                + (width == 1 ? "Scalar" : "Vector") + "\"",
                        data(grid.nodes(), width, name.equals(FrameFile.STATE) ? WHOLE : REAL, source + name)));
        text.append("      </Grid>\n");
        grids++;
    }

    private void element(String tag, String attributes, String data) {
        text.append("        <" + tag + " " + attributes + ">\n          " + data + "\n        </" + tag + ">\n");
    }

    private static String data(int rows, int width, String type, String dataset) {
        String dimensions = width == 1 ? Integer.toString(rows) : rows + " " + width;
        return "<DataItem Dimensions=\"" + dimensions + "\" " + type + " Format=\"HDF\">" + Markup.text(dataset)
                + "</DataItem>";
    }

    /** Rewrites the file once it has grown by a hundredth, which keeps the cost of a long series linear. */
    void update() {
        if (100 * (grids - written) >= grids) flush();
    }

    void flush() {
        if (grids == written) return;
        AtomicFile.write(file, text + TAIL);
        written = grids;
    }

    boolean isEmpty() {
        return grids == 0;
    }
}
