package wetfront.io.abaqus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Kind;

/** The nodes and elements of a part where it stands in the assembly, or those that belong to no part. */
final class Instance {
    /** Empty for what belongs to no part. */
    final String name;

    final Sets nodes = new Sets("node");
    final Sets elements = new Sets("element");
    final Sets surfaces = new Sets("surface");

    private final Contents contents;
    private final BitSet shells;
    private UnaryOperator<Vector3D> placement = UnaryOperator.identity();

    /** The indices of shell elements are added to {@code shells}. */
    Instance(String name, Contents contents, BitSet shells) {
        this.name = name;
        this.contents = contents;
        this.shells = shells;
    }

    /** The data of {@code *INSTANCE} are a translation, and then a rotation about the axis through two points. */
    void place(Block instance) {
        instance.forEachLine(fields -> {
            UnaryOperator<Vector3D> before = placement;
            Vector3D first = vector(fields, 0);
            if (fields.size() <= 3) {
                placement = point -> before.apply(point).add(first);
                return;
            }
            Vector3D axis = vector(fields, 3).subtract(first);
            if (fields.size() != 7 || !(axis.getNorm() > 0)) {
                throw new InputException("expected two different points on an axis, and an angle");
            }
            double angle = Math.toRadians(Tokens.real(fields.get(6)));
            Rotation turn = new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR);
            placement =
                    point -> turn.applyTo(before.apply(point).subtract(first)).add(first);
        });
    }

    private static Vector3D vector(List<String> fields, int first) {
        double[] at = new double[3];
        for (int k = 0; k < 3 && first + k < fields.size(); k++) at[k] = Tokens.real(fields.get(first + k));
        return new Vector3D(at);
    }

    void readNodes(Block block) {
        String system = Block.canonical(block.get("SYSTEM"));
        block.require(List.of("", "R", "C").contains(system), "only SYSTEM=R and SYSTEM=C can be read");
        block.forEachLine(fields -> {
            long number = Tokens.whole(fields.get(0));
            Vector3D at = vector(fields, 1);
            if (system.equals("C")) {
                double angle = Math.toRadians(at.getY());
                at = new Vector3D(at.getX() * Math.cos(angle), at.getX() * Math.sin(angle), at.getZ());
            }
            at = placement.apply(at);
            int index = contents.addNode(number, at.getX(), at.getY(), at.getZ());
            nodes.numbers.put(number, index);
            if (block.has("NSET")) nodes.named(block.get("NSET")).set(index);
        });
    }

    void readElements(Block block) {
        String typeName = Block.canonical(block.required("TYPE"));
        AbaqusElement type = AbaqusElement.of(typeName);
        if (type == null) {
            skipElements(block, typeName);
            return;
        }
        List<String> pending = new ArrayList<>();
        block.forEachLine((fields, goesOn) -> {
            pending.addAll(fields);
            int count = pending.size() - 1;
            if (count < type.nodes() || (goesOn && count > type.nodes() && type.mayHave(count + 1))) return;
            if (!type.mayHave(count)) {
                throw new InputException("an element of type " + typeName + " has " + type.nodes() + " nodes, but "
                        + Tokens.quoted(pending.get(0)) + " has another number of them");
            }
            int index = addElement(type, pending);
            if (block.has("ELSET")) elements.named(block.get("ELSET")).set(index);
            pending.clear();
        });
        block.require(pending.isEmpty(), "the last element under this line has fewer than " + type.nodes() + " nodes");
    }

    private int addElement(AbaqusElement type, List<String> fields) {
        long number = Tokens.whole(fields.get(0));
        long[] all = fields.stream().skip(1).mapToLong(Tokens::whole).toArray();
        // The middle node of a line comes between its ends.
        if (type.kind() == Kind.LINE) all[1] = all[type.nodes() - 1];
        int index =
                contents.addElement(number, type.kind(), nodes.numbers.corners(number, all, type.kind().corners), 0);
        elements.numbers.put(number, index);
        shells.set(index, type.shell());
        return index;
    }

    private void skipElements(Block block, String type) {
        contents.warn("elements of type " + Tokens.quoted(type) + " are left out");
        block.forEachLine(fields -> {
            if (block.has("ELSET")) elements.named(block.get("ELSET"));
            elements.numbers.skip(Tokens.whole(fields.get(0)));
        });
    }
}
