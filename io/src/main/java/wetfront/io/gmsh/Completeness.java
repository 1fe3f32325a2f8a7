package wetfront.io.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import wetfront.io.InputException;
import wetfront.io.meshfile.Assembler;
import wetfront.io.meshfile.Imported;
import wetfront.mesh.Mesh;

/** Gmsh may save less than the model: only its physical groups, or one partition. This tells when it did. */
final class Completeness {
    private Completeness() {}

    static Imported assemble(Sections file) {
        int known = Math.max(file.modelDimension, file.contents.groups.highestDimension());
        if (file.contents.dimension() < 2) throw new InputException(missing(Math.max(2, known)));
        Assembler assembler = new Assembler(file.contents);
        Mesh mesh = assembler.assemble();
        assembler.tornGroup().ifPresent(group -> {
            throw new InputException("part of group " + group + " lies on no cell: add what it bounds to a Physical "
                    + (mesh.dimension() == 2 ? "Surface" : "Volume") + ", or embed it in one");
        });
        if (mesh.dimension() == 2 && known == 3) refuseSkin(mesh, assembler.isClosed());
        List<String> warnings = new ArrayList<>();
        if (assembler.isClosed() && file.modelDimension < 0) {
            warnings.add("the mesh is a closed surface, and is taken as a hollow shell. If a solid is meant, add"
                    + " Physical Volume(\"domain\") = {Volume{:}}; to the .geo file, and mesh it with gmsh -3");
        }
        Set<Integer> held = file.partitions;
        if (held.size() == 1 && file.partitionCount != 1) {
            warnings.add("the file holds only one partition (number "
                    + held.iterator().next() + ")"
                    + (file.partitionCount > 0 ? " of " + file.partitionCount : "")
                    + ", so the cut is a wall; save the whole mesh with Mesh.PartitionSplitMeshFiles = 0");
        }
        return new Imported(mesh, warnings);
    }

    /** Tells the boundary of a solid that was not saved from a shell, which would have groups on its edges. */
    private static void refuseSkin(Mesh mesh, boolean closed) {
        if (closed) throw new InputException(missing(3) + ". If a shell is meant, delete the volume");
        if (mesh.groups().stream()
                .noneMatch(group -> group.dimension() == 1 && !group.tags().isEmpty())) {
            throw new InputException(missing(3) + ". If a shell is meant, give it a Physical Curve");
        }
    }

    private static String missing(int dimension) {
        String entity = dimension == 2 ? "Surface" : "Volume";
        return "the file has no " + (dimension == 2 ? "surface" : "volume") + " elements. Once a model has physical"
                + " groups, Gmsh saves only those: add Physical " + entity + "(\"domain\") = {" + entity
                + "{:}}; to the .geo file, and mesh it with gmsh -" + dimension;
    }
}
