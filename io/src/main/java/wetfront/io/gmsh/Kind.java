package wetfront.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes of Gmsh's elements, with corners numbered as it numbers them. */
enum Kind {
    // Each has its dimension, its faces in order around their outward normals, and its types as number:nodes.
    POINT(0, "", "15:1"),
    LINE(1, "", "1:2 8:3 26:4 27:5 28:6"),
    TRIANGLE(2, "", "2:3 9:6 21:10 23:15 25:21 20:9 22:12 24:15"),
    QUADRILATERAL(2, "", "3:4 10:9 36:16 37:25 38:36 16:8 39:12 40:16 41:20"),
    TETRAHEDRON(3, "", "4:4 11:10 29:20 30:35 31:56 137:16 32:22 33:28"),
    HEXAHEDRON(3, "0321 4567 0154 1265 2376 3047", "5:8 12:27 92:64 93:125 94:216 17:20 99:32 100:44 101:56"),
    PRISM(3, "021 345 0143 1254 2035", "6:6 13:18 90:40 91:75 106:126 18:15 111:24 112:33 113:42"),
    PYRAMID(3, "0321 014 124 234 304", "7:5 14:14 118:30 119:55 120:91 19:13 125:21 126:29 127:37");

    /** A kind at some order: its corners come first among its nodes. */
    record Type(Kind kind, int nodes) {}

    private static final Map<Integer, Type> TYPES = new HashMap<>();

    static {
        for (Kind kind : values()) {
            for (String type : kind.types.split(" ", -1)) TYPES.put(half(type, 0), new Type(kind, half(type, 1)));
        }
    }

    final int dimension;
    final int corners;
    private final String faces;
    private final String types;

    Kind(int dimension, String faces, String types) {
        this.dimension = dimension;
        this.faces = faces;
        this.types = types;
        corners = half(types.split(" ", -1)[0], 1);
    }

    private static int half(String pair, int index) {
        return Integer.parseInt(pair.split(":", -1)[index]);
    }

    static @Nullable Type type(int number) {
        return TYPES.get(number);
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
