package wetfront.io.meshfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shapes of elements. Gmsh, Abaqus and Nastran all number their corners in the same way. */
public enum Kind {
    // Faces run around their outward normals.
    POINT(0, 1, ""),
    LINE(1, 2, ""),
    TRIANGLE(2, 3, ""),
    QUADRILATERAL(2, 4, ""),
    TETRAHEDRON(3, 4, ""),
    HEXAHEDRON(3, 8, "0321 4567 0154 1265 2376 3047"),
    PRISM(3, 6, "021 345 0143 1254 2035"),
    PYRAMID(3, 5, "0321 014 124 234 304");

    public final int dimension;
    public final int corners;
    private final String faces;

    Kind(int dimension, int corners, String faces) {
        this.dimension = dimension;
        this.corners = corners;
        this.faces = faces;
    }

    boolean isSimplex() {
        return corners == dimension + 1;
    }

    /** The faces of a hexahedron, prism or pyramid with these corners. */
    List<int[]> faces(int[] nodes) {
        List<int[]> all = new ArrayList<>();
        for (String face : faces.split(" ", -1)) {
            int[] corners = new int[face.length()];
            Arrays.setAll(corners, i -> nodes[face.charAt(i) - '0']);
            all.add(corners);
        }
        return all;
    }
}
