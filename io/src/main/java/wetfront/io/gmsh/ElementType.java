package wetfront.io.gmsh;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.io.meshfile.Kind;

/** One of Gmsh's types of element: a kind at some order. Its corners come first among its nodes. */
record ElementType(Kind kind, int nodes) {
    private static final Map<Integer, ElementType> TYPES = new HashMap<>();

    static {
        define(Kind.POINT, "15:1");
        define(Kind.LINE, "1:2 8:3 26:4 27:5 28:6");
        define(Kind.TRIANGLE, "2:3 9:6 21:10 23:15 25:21 20:9 22:12 24:15");
        define(Kind.QUADRILATERAL, "3:4 10:9 36:16 37:25 38:36 16:8 39:12 40:16 41:20");
        define(Kind.TETRAHEDRON, "4:4 11:10 29:20 30:35 31:56 137:16 32:22 33:28");
        define(Kind.HEXAHEDRON, "5:8 12:27 92:64 93:125 94:216 17:20 99:32 100:44 101:56");
        define(Kind.PRISM, "6:6 13:18 90:40 91:75 106:126 18:15 111:24 112:33 113:42");
        define(Kind.PYRAMID, "7:5 14:14 118:30 119:55 120:91 19:13 125:21 126:29 127:37");
    }

    /** Takes the types of a kind as number:nodes. */
    private static void define(Kind kind, String types) {
        for (String type : types.split(" ", -1)) {
            String[] halves = type.split(":", -1);
            TYPES.put(Integer.valueOf(halves[0]), new ElementType(kind, Integer.parseInt(halves[1])));
        }
    }

    static @Nullable ElementType of(int number) {
        return TYPES.get(number);
    }
}
