package wetfront.io.gmsh;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import wetfront.core.Field;
import wetfront.io.InputException;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.MeshData;
import wetfront.io.meshfile.Numbering;

/** Collects the {@code $NodeData} or {@code $ElementData} of one name. A mesh in partitions has a section for each. */
final class DataSections {
    private static final int MOST_LISTED = 20;

    private final String wanted;
    private final Contents contents;
    private final Numbering nodes;
    private final Set<String> names = new LinkedHashSet<>();

    /** By the number of the node or element. */
    private final Map<Long, Double> values = new HashMap<>();

    /** The kind of section and the time step of those that were read, or empty. */
    private String kind = "";

    private int timeStep;

    DataSections(String wanted, Contents contents, Numbering nodes) {
        this.wanted = wanted;
        this.contents = contents;
        this.nodes = nodes;
    }

    /** Reads a section up to its end mark if it is one of these, and says whether. */
    boolean read(String section, Cursor in) {
        if (!List.of("$NodeData", "$ElementData", "$ElementNodeData").contains(section)) return false;
        int strings = in.count("names");
        in.line();
        List<String> texts = IntStream.range(0, strings)
                .mapToObj(i -> in.line().replaceAll("^\"|\"$", ""))
                .toList();
        if (texts.isEmpty()) return false;
        if (names.size() < MOST_LISTED) names.add('"' + Cursor.shown(texts.get(0)) + '"');
        if (!texts.get(0).equals(wanted)) return false;
        if (section.equals("$ElementNodeData")) {
            throw in.fault("the data are $ElementNodeData; save them as $NodeData or $ElementData");
        }
        for (int left = in.count("times"); left > 0; left--) in.real();
        int[] header =
                IntStream.range(0, in.count("integers")).map(i -> in.integer()).toArray();
        if (header.length < 3) {
            throw in.fault("expected the time step, the number of components and the number of values");
        }
        if (header[1] != 1) throw in.fault("the data have " + header[1] + " components, but a property takes one");
        if (!kind.isEmpty() && !(kind.equals(section) && timeStep == header[0])) {
            throw in.fault("the file holds these data more than once; keep one time step of one view");
        }
        kind = section;
        timeStep = header[0];
        Contents.requireRoom((long) values.size() + header[2], "values");
        in.enterData();
        for (int i = 0; i < header[2]; i++) values.put(in.isBinary() ? in.integer() : in.wide(), in.real());
        return true;
    }

    Field toField(double unit) {
        if (kind.isEmpty()) {
            throw new InputException("there are no data called \"" + wanted + "\"; "
                    + (names.isEmpty()
                            ? "the file has no $NodeData or $ElementData"
                            : "the file has " + String.join(", ", names)));
        }
        if (kind.equals("$ElementData")) return MeshData.ofElements(contents, unit, values);
        Map<Integer, Double> byIndex = new HashMap<>();
        values.forEach((number, value) -> byIndex.put(nodes.indexOf(number), value));
        return MeshData.ofNodes(contents, unit, byIndex);
    }
}
