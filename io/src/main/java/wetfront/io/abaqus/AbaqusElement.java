package wetfront.io.abaqus;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wetfront.io.meshfile.Kind;

/**
 * A type of element, as its name tells it.
 *
 * @param nodes how many a data line gives
 * @param shell whether it has an upper and a lower face, which a plane element does not
 */
record AbaqusElement(Kind kind, int nodes, boolean shell) {
    private static final Pattern SOLID = Pattern.compile("(?:(?:[ADEF]|DC|EM)?C3D|COH3D|Q3D|SC|CSS)(\\d\\d?)[A-Z]*");
    private static final Pattern SHELL = Pattern.compile("(?:D?S|STRI|M3D|R3D|SFM3D)([34689])[A-Z]*5?");
    private static final Pattern PLANE = Pattern.compile("(?:CPS|CPEG?|CG?AX|(?:DCC?|AC|COH)(?:2D|AX))([34689])[A-Z]*");
    private static final Pattern TRUSS = Pattern.compile("(?:T[23]D|DC1D|R2D|RB[23]D)([23])[A-Z]*");
    private static final Pattern BEAM = Pattern.compile("(?:B|PIPE)[23]([123])[A-Z]*");

    /** Null for springs, masses, connectors and all else that has no shape to fill. */
    static @Nullable AbaqusElement of(String name) {
        int solid = digits(SOLID, name);
        int shell = digits(SHELL, name);
        int sheet = Math.max(shell, digits(PLANE, name));
        int beam = digits(BEAM, name);
        int line = beam == 0 ? digits(TRUSS, name) : beam == 2 ? 3 : 2;
        if (sheet > 0) {
            return new AbaqusElement(sheet == 3 || sheet == 6 ? Kind.TRIANGLE : Kind.QUADRILATERAL, sheet, shell > 0);
        }
        if (line > 0) return new AbaqusElement(Kind.LINE, line, false);
        return switch (solid) {
            case 4, 10 -> new AbaqusElement(Kind.TETRAHEDRON, solid, false);
            case 5, 13 -> new AbaqusElement(Kind.PYRAMID, solid, false);
            case 6, 15 -> new AbaqusElement(Kind.PRISM, solid, false);
            case 8, 20, 27 -> new AbaqusElement(Kind.HEXAHEDRON, solid, false);
            default -> null;
        };
    }

    /** A beam may name one more node, for its cross-section. Gmsh gives wedges and pyramids of any order one name. */
    boolean mayHave(int count) {
        int most = kind == Kind.PRISM ? 18 : kind == Kind.PYRAMID ? 14 : kind == Kind.LINE ? nodes + 1 : nodes;
        return count <= most;
    }

    private static int digits(Pattern family, String name) {
        Matcher match = family.matcher(name);
        return match.matches() ? Integer.parseInt(match.group(1)) : 0;
    }

    /** The corners of the face or edge with a number from 1, as digits from 0; "" if there is none. */
    static String side(Kind kind, int number) {
        String[] sides = switch (kind) {
            case TRIANGLE -> new String[] {"01", "12", "20"};
            case QUADRILATERAL -> new String[] {"01", "12", "23", "30"};
            case TETRAHEDRON -> new String[] {"012", "031", "132", "230"};
            case PYRAMID -> new String[] {"0123", "041", "142", "243", "340"};
            case PRISM -> new String[] {"012", "354", "0341", "1452", "2530"};
            case HEXAHEDRON -> new String[] {"0123", "4765", "0451", "1562", "2673", "3740"};
            case POINT, LINE -> new String[0];
        };
        return number >= 1 && number <= sides.length ? sides[number - 1] : "";
    }
}
