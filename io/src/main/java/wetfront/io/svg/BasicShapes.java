package wetfront.io.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import wetfront.io.drawing.Curve;

/** The curves of the elements that draw something themselves. */
final class BasicShapes {
    private BasicShapes() {}

    /** Gives the curves of each subpath, and whether it is closed. Other elements give none. */
    static void read(Node node, Viewport view, BiConsumer<List<Curve>, Boolean> subpaths) {
        switch (node.name()) {
            case "path" -> PathData.read(node.get("d"), subpaths);
            case "polyline", "polygon" -> {
                String end = node.name().equals("polygon") ? "Z" : "";
                if (!node.get("points").isEmpty()) PathData.read("M" + node.get("points") + end, subpaths);
            }
            case "line" ->
                subpaths.accept(
                        List.of(Curve.line(point(node, view, "x1", "y1"), point(node, view, "x2", "y2"))), false);
            case "circle", "ellipse" -> {
                double rx =
                        node.name().equals("circle") ? view.radius(node) : view.x(node, "rx", view.y(node, "ry", 0));
                double ry = view.y(node, "ry", rx);
                Curve round = Curve.arc(point(node, view, "cx", "cy"), rx, ry, 0, 2 * Math.PI);
                if (rx > 0 && ry > 0) subpaths.accept(List.of(round), true);
            }
            case "rect" -> subpaths.accept(rectangle(node, view), true);
            default -> {}
        }
    }

    private static Coordinate point(Node node, Viewport view, String x, String y) {
        return new Coordinate(view.x(node, x, 0), view.y(node, y, 0));
    }

    private static List<Curve> rectangle(Node node, Viewport view) {
        Coordinate low = point(node, view, "x", "y");
        Coordinate size = point(node, view, "width", "height");
        if (size.x <= 0 || size.y <= 0) return List.of();
        double rx = Math.min(size.x / 2, view.x(node, "rx", view.y(node, "ry", 0)));
        double ry = Math.min(size.y / 2, view.y(node, "ry", view.x(node, "rx", 0)));
        boolean rounded = rx > 0 && ry > 0;
        Curve[] corners = new Curve[4];
        for (int i = 0; i < 4; i++) {
            double a = rounded ? rx : 0;
            double b = rounded ? ry : 0;
            Coordinate centre = new Coordinate(low.x + (i % 3 == 0 ? size.x - a : a), low.y + (i < 2 ? size.y - b : b));
            corners[i] = Curve.arc(centre, a, b, i * Math.PI / 2, Math.PI / 2);
        }
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            if (rounded) curves.add(corners[i]);
            curves.add(Curve.line(corners[i].at(1), corners[(i + 1) % 4].at(0)));
        }
        return curves;
    }
}
