package wetfront.io.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import wetfront.io.InputException;
import wetfront.io.drawing.Curve;
import wetfront.io.drawing.Drawing;

/** Reads the commands of a path, in double precision, so that long runs of relative steps still close. */
final class PathData {
    private final Scanner in;
    private final BiConsumer<List<Curve>, Boolean> subpaths;
    private final List<Curve> curves = new ArrayList<>();
    private Coordinate start = new Coordinate();
    private Coordinate current = start;
    /** The control point that S or T would mirror, and which of the two may. */
    private Coordinate control = start;

    private char mirroredBy;
    private boolean relative;

    private PathData(String data, BiConsumer<List<Curve>, Boolean> subpaths) {
        in = new Scanner(data);
        this.subpaths = subpaths;
    }

    /** Gives the curves of each subpath, and whether it is closed. */
    static void read(String data, BiConsumer<List<Curve>, Boolean> subpaths) {
        new PathData(data, subpaths).read();
    }

    private void read() {
        for (String allowed = "Mm"; in.hasMore(); allowed = "MmLlHhVvCcSsQqTtAaZz") {
            char letter = in.oneOf(allowed, "a path command");
            relative = Character.isLowerCase(letter);
            char command = Character.toUpperCase(letter);
            do {
                obey(command);
                if (command == 'M') command = 'L';
            } while (command != 'Z' && in.hasNumber());
        }
        end(false);
    }

    private void obey(char command) {
        Coordinate mirrored =
                command == mirroredBy ? new Coordinate(2 * current.x - control.x, 2 * current.y - control.y) : current;
        mirroredBy = command == 'C' || command == 'S' ? 'S' : command == 'Q' || command == 'T' ? 'T' : ' ';
        switch (command) {
            case 'M' -> {
                end(false);
                start = point();
                current = start;
            }
            case 'L' -> bezier(current, point());
            case 'H' -> bezier(current, new Coordinate(in.number() + (relative ? current.x : 0), current.y));
            case 'V' -> bezier(current, new Coordinate(current.x, in.number() + (relative ? current.y : 0)));
            case 'C' -> bezier(current, point(), point(), point());
            case 'S' -> bezier(current, mirrored, point(), point());
            case 'Q' -> bezier(current, point(), point());
            case 'T' -> bezier(current, mirrored, point());
            case 'A' -> arc(Math.abs(in.number()), Math.abs(in.number()), in.number(), flag(), flag(), point());
            default -> {
                if (!curves.isEmpty()) bezier(current, start);
                end(true);
            }
        }
    }

    private Coordinate point() {
        return new Coordinate(in.number() + (relative ? current.x : 0), in.number() + (relative ? current.y : 0));
    }

    private boolean flag() {
        return in.oneOf("01", "a flag, 0 or 1") == '1';
    }

    private void bezier(Coordinate... controls) {
        add(Curve.bezier(controls), controls[controls.length - 1]);
        control = controls[controls.length - 2];
    }

    private void add(Curve curve, Coordinate end) {
        if (curves.size() == Drawing.MAX_ITEMS) {
            throw new InputException("the path has more than the limit of " + Drawing.MAX_ITEMS + " curves");
        }
        curves.add(curve);
        current = end;
    }

    /** Finds the centre where the ellipse is a unit circle. Radii that are too short to reach are scaled up. */
    private void arc(double rx, double ry, double degrees, boolean large, boolean positive, Coordinate to) {
        if (rx == 0 || ry == 0 || to.equals2D(current)) {
            bezier(current, to);
            return;
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double x = (cos * (current.x - to.x) + sin * (current.y - to.y)) / (2 * rx);
        double y = (cos * (current.y - to.y) - sin * (current.x - to.x)) / (2 * ry);
        double half = Math.hypot(x, y);
        double scale = Math.max(1, half);
        double offset = (large == positive ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (half * half) - 1));
        Coordinate u = new Coordinate(scale * rx * cos, scale * rx * sin);
        Coordinate v = new Coordinate(-scale * ry * sin, scale * ry * cos);
        Coordinate centre = new Coordinate(
                (current.x + to.x) / 2 + offset * (y * u.x - x * v.x),
                (current.y + to.y) / 2 + offset * (y * u.y - x * v.y));
        double small = 2 * Math.asin(half / scale);
        double sweep = (positive ? 1 : -1) * (large ? 2 * Math.PI - small : small);
        add(Curve.arc(centre, u, v, Math.atan2(y + offset * x, x - offset * y), sweep), to);
    }

    private void end(boolean closed) {
        if (!curves.isEmpty()) subpaths.accept(List.copyOf(curves), closed);
        curves.clear();
    }
}
