package wetfront.io.casefile;

import static wetfront.io.text.Quantity.LENGTH;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;

/** Reads boxes, balls, outlines, formulas and the layers of a drawing. */
final class ShapeReader {
    private final DrawingReader drawing;

    ShapeReader(DrawingReader drawing) {
        this.drawing = drawing;
    }

    @Nullable
    Shape shape(Entry entry) {
        return read(entry, false);
    }

    /** A shape that selects a part of the boundary. */
    @Nullable
    Shape patch(Entry entry) {
        return read(entry, true);
    }

    private @Nullable Shape read(Entry entry, boolean patch) {
        if (!entry.present()) {
            entry.missing("expected a shape such as { ball = { center = [0, 0], radius = \"3 cm\" } }");
            return null;
        }
        Section shape = entry.section(Keys.SHAPE);
        return switch (shape.oneOf(Keys.SHAPE)) {
            case "box" -> box(shape);
            case "ball" -> ball(shape.get("ball").section(Keys.BALL));
            case "wkt" -> polygon(shape);
            case "formula" -> formula(shape);
            case "layer" -> drawing.layer(shape.get("layer"), patch);
            default -> null;
        };
    }

    static @Nullable Box box(Section owner) {
        String form = "two corners, such as [[0, 0], [0.1, 0.2]], or [[0], [0.1]] in one dimension";
        Entry box = owner.get("box");
        List<Entry> corners = box.items(form);
        if (!box.isList()) return null;
        if (corners.size() != 2 || !corners.get(0).isList() || !corners.get(1).isList()) {
            box.fault("expected " + form);
            return null;
        }
        double[] lower = corners.get(0).vector(LENGTH, 0);
        double[] upper = corners.get(1).vector(LENGTH, 0);
        return owner.make(() -> new Box(lower, upper));
    }

    static @Nullable Polygon polygon(Section owner) {
        String wkt = owner.get("wkt").text("POLYGON ((x y, x y, ...))");
        return wkt == null ? null : owner.make(() -> Polygon.fromWkt(wkt));
    }

    private static @Nullable Ball ball(Section ball) {
        double[] center = ball.get("center").vector(LENGTH, 0);
        double radius = ball.get("radius").number(LENGTH, Range.POSITIVE);
        return ball.make(() -> new Ball(center, radius));
    }

    static @Nullable Formula formula(Section owner) {
        String text = owner.get("formula").text("an expression in x, y and z");
        return text == null ? null : owner.make(() -> Formula.parse(text));
    }
}
