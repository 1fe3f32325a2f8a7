package wetfront.io.gmsh;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Groups.GroupId;
import wetfront.io.meshfile.Groups.Label;
import wetfront.io.meshfile.Numbering;

/** Reads the sections of a mesh file, as the chapter "MSH file format" of Gmsh's manual lays them out. */
final class Sections {
    /** The format must be declared within this many bytes of the start, which leaves room for a comment. */
    static final int PREAMBLE = 1 << 16;

    /** A point, curve, surface or volume of the model. */
    private record Entity(int dimension, int number) {}

    final Contents contents = new Contents();
    /** The highest dimension in the model that the mesh was made from, or −1 if the file does not say. */
    int modelDimension = -1;
    /** The number of partitions that the mesh was cut into, or 0 if the file does not say. */
    long partitionCount;
    /** The partitions that the file has a part of. */
    final Set<Integer> partitions = new TreeSet<>();

    private final Cursor in;
    private final Numbering nodes = new Numbering("node");
    /** The tag for the elements of each entity. */
    private final Map<Entity, Integer> entities = new HashMap<>();

    private boolean legacy;

    /** Null if data are skipped. */
    private @Nullable DataSections data;

    private Sections(Cursor in) {
        this.in = in;
    }

    static Sections read(Cursor in) {
        return new Sections(in).readAll();
    }

    /** The data of one name. */
    static DataSections withData(Cursor in, String name) {
        Sections sections = new Sections(in);
        DataSections data = new DataSections(name, sections.contents, sections.nodes);
        sections.data = data;
        sections.readAll();
        return data;
    }

    private Sections readAll() {
        format();
        for (String name = in.word(); !name.isEmpty(); name = in.word()) section(name);
        return this;
    }

    private void format() {
        if (!in.skipPast("$MeshFormat", PREAMBLE)) {
            throw new InputException("this is not a Gmsh mesh of format 2.2 or 4.1, as it has no $MeshFormat;"
                    + " make one from a .geo file or another mesh with: gmsh FILE -2 -format msh41 (-3 for a solid)");
        }
        double version = in.real();
        legacy = version >= 2 && version <= 2.2;
        if (!legacy && version != 4.1) {
            throw in.fault("format " + version + " cannot be read, only 2.2 and 4.1; convert the file with:"
                    + " gmsh FILE -save -format msh41 -o new.msh");
        }
        int binary = in.integer();
        int width = in.integer();
        if (binary != 0 && (binary != 1 || (width != 8 && (legacy || width != 4)))) {
            throw in.fault(
                    "expected file type 0 (text) or 1 (binary) and data size 8, found " + binary + " and " + width);
        }
        if (binary == 1) in.startBinary(legacy ? Integer.BYTES : width);
        in.expect("$EndMeshFormat");
    }

    private void section(String name) {
        if (!name.matches("(?s)\\$.+") || name.startsWith("$End")) {
            throw in.unexpected("a section such as $Nodes", name);
        }
        String end = "$End" + name.substring(1);
        switch (name) {
            case "$PhysicalNames" -> names();
            case "$Entities", "$PartitionedEntities" -> {
                // Format 2 may carry the topology in a layout of its own, but its elements name their groups.
                if (legacy) {
                    skip(end);
                    return;
                }
                entities(!name.equals("$Entities"));
            }
            case "$Nodes", "$ParametricNodes" -> {
                if (legacy) legacyNodes(!name.equals("$Nodes"));
                else nodes();
            }
            case "$Elements" -> {
                if (legacy) legacyElements();
                else elements();
            }
            default -> {
                if (data == null || !data.read(name, in)) {
                    skip(end);
                    return;
                }
            }
        }
        in.expect(end);
    }

    /** Goes past a section, whose name may have several words. */
    private void skip(String end) {
        if (!in.skipPast(end, Integer.MAX_VALUE)) throw in.unexpected(Cursor.shown(end), "");
        in.line();
    }

    private void names() {
        for (int left = in.count("names"); left > 0; left--) {
            GroupId group = new GroupId(dimension(), Math.abs(in.integer()));
            String name = in.line();
            if (!name.matches("(?s)\".*\"")) throw in.fault("expected the name of a group in double quotes");
            contents.groups.define(group, new Label(name.substring(1, name.length() - 1), group.id()));
        }
    }

    private void entities(boolean partitioned) {
        in.enterData();
        if (partitioned) {
            partitionCount = in.wide();
            skipIntegers(2L * in.count("ghost entities"));
        }
        int[] counts = new int[4];
        for (int dimension = 0; dimension < 4; dimension++) counts[dimension] = in.count("entities");
        for (int dimension = 0; dimension < 4; dimension++) {
            if (counts[dimension] > 0) modelDimension = Math.max(modelDimension, dimension);
            for (int i = 0; i < counts[dimension]; i++) entity(dimension, partitioned);
        }
    }

    private void entity(int dimension, boolean partitioned) {
        Entity entity = new Entity(dimension, in.integer());
        // A seam between partitions repeats the groups of what it runs through.
        boolean seam = partitioned && in.integer() != dimension;
        if (partitioned) {
            in.integer();
            int count = in.count("partitions");
            if (count == 1) partitions.add(in.integer());
            else skipIntegers(count);
        }
        skipReals(dimension == 0 ? 3 : 6);
        Set<Integer> groups = new TreeSet<>();
        for (int left = in.count("groups"); left > 0; left--) groups.add(Math.abs(in.integer()));
        if (dimension > 0) skipIntegers(in.count("bounding entities"));
        Contents.requireRoom(entities.size(), "entities");
        entities.put(entity, seam ? 0 : contents.groups.tag(dimension, groups));
    }

    private void nodes() {
        in.enterData();
        int blocks = in.count("blocks of nodes");
        int left = total("nodes");
        for (int block = 0; block < blocks; block++) {
            int dimension = dimension();
            in.integer();
            boolean parametric = in.integer() != 0;
            int count = in.count("nodes");
            left = deduct(left, count, "nodes");
            long[] numbers = new long[count];
            for (int i = 0; i < count; i++) numbers[i] = in.wide();
            for (long number : numbers) {
                node(number);
                if (parametric) skipReals(dimension);
            }
        }
        if (left > 0) throw in.fault("the section ends " + left + " short of the nodes that it announces");
    }

    private void elements() {
        in.enterData();
        int blocks = in.count("blocks of elements");
        int left = total("elements");
        for (int block = 0; block < blocks; block++) {
            Entity entity = new Entity(dimension(), in.integer());
            ElementType type = type();
            int count = in.count("elements");
            left = deduct(left, count, "elements");
            if (type.kind().dimension != entity.dimension()) {
                throw in.fault("an entity of dimension " + entity.dimension() + " has elements of dimension "
                        + type.kind().dimension);
            }
            for (int i = 0; i < count; i++) element(in.wide(), type, entities.getOrDefault(entity, 0));
        }
        if (left > 0) throw in.fault("the section ends " + left + " short of the elements that it announces");
    }

    /** The count that heads a section, without the range of numbers that follows it. */
    private int total(String things) {
        int total = in.count(things);
        Contents.requireRoom(total, things);
        if (!legacy) {
            in.wide();
            in.wide();
        }
        return total;
    }

    private int deduct(int left, int count, String things) {
        if (count > left) throw in.fault("the section has more " + things + " than it announces");
        return left - count;
    }

    private void legacyNodes(boolean parametric) {
        int count = total("nodes");
        in.enterData();
        for (int i = 0; i < count; i++) {
            node(in.wide());
            if (!parametric) continue;
            int dimension = dimension();
            in.integer();
            skipReals(dimension % 3);
        }
    }

    /** Text gives the type and the number of tags with each element; binary gives them once for a run of elements. */
    private void legacyElements() {
        int left = total("elements");
        in.enterData();
        while (left > 0) {
            long number = in.isBinary() ? 0 : in.wide();
            ElementType type = type();
            int run = in.isBinary() ? in.count("elements") : 1;
            int tags = in.count("tags");
            left = deduct(left, run, "elements");
            for (int i = 0; i < run; i++) {
                if (in.isBinary()) number = in.wide();
                int group = tags > 0 ? Math.abs(in.integer()) : 0;
                // After the group come the entity, the number of partitions, and the element's own partition.
                skipIntegers(Math.min(tags - 1, 2));
                if (tags > 3) partitions.add(in.integer());
                skipIntegers(tags - 4);
                element(number, type, group == 0 ? 0 : contents.groups.tag(type.kind().dimension, Set.of(group)));
            }
        }
    }

    private void node(long number) {
        nodes.put(number, contents.addNode(number, in.real(), in.real(), in.real()));
    }

    private void element(long number, ElementType type, int tag) {
        long[] all = new long[type.nodes()];
        for (int i = 0; i < all.length; i++) all[i] = in.wide();
        contents.addElement(number, type.kind(), nodes.corners(number, all, type.kind().corners), tag);
    }

    private ElementType type() {
        int number = in.integer();
        ElementType type = ElementType.of(number);
        if (type != null) return type;
        throw in.fault("element type " + number + " cannot be read; use triangles, quadrilaterals, tetrahedra,"
                + " hexahedra, prisms or pyramids of order 1 to 5");
    }

    private int dimension() {
        int dimension = in.integer();
        if (dimension < 0 || dimension > 3) throw in.fault("expected a dimension from 0 to 3, found " + dimension);
        return dimension;
    }

    private void skipIntegers(long count) {
        for (long i = 0; i < count; i++) in.integer();
    }

    private void skipReals(int count) {
        for (int i = 0; i < count; i++) in.real();
    }
}
