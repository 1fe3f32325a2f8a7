package wetfront.io.svg;

import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.util.AffineTransformation;
import wetfront.io.InputException;
import wetfront.io.Tokens;

/** The rectangle that percentages refer to, in user units; a side is NaN if the file does not give it. */
record Viewport(double width, double height) {
    /** The length of a pixel by CSS's definition [m]. */
    static final double PIXEL = 0.0254 / 96;

    private static final Map<String, Double> PIXELS = Map.of(
            "", 1.0, "px", 1.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "q", 24 / 25.4, "pt", 96 / 72.0, "pc",
            16.0);

    double x(Node node, String attribute, double otherwise) {
        return length(node.get(attribute), width, otherwise);
    }

    double y(Node node, String attribute, double otherwise) {
        return length(node.get(attribute), height, otherwise);
    }

    double radius(Node node) {
        return length(node.get("r"), Math.hypot(width, height) / Math.sqrt(2), 0);
    }

    private static double length(String text, double whole, double otherwise) {
        if (text.isEmpty() || text.equals("auto")) return otherwise;
        Scanner in = new Scanner(text);
        double number = in.number();
        if (in.rest().equals("%")) return number * whole / 100;
        Double pixels = PIXELS.get(in.rest().toLowerCase(Locale.ROOT));
        if (pixels == null) throw new InputException("the length " + Tokens.quoted(text) + " has no fixed size");
        return number * pixels;
    }

    /** The x, y, width and height of an element's view box; those of this viewport if it has none. */
    double[] viewBox(Node node) {
        if (node.get("viewBox").isEmpty()) return new double[] {0, 0, width, height};
        double[] box = Scanner.numbers(node.get("viewBox"));
        if (box.length == 4 && box[2] > 0 && box[3] > 0) return box;
        throw new InputException("viewBox needs x, y and a positive width and height");
    }

    /** The viewport for the children of an element that is shown in this one. */
    Viewport inside(Node node) {
        double[] box = viewBox(node);
        return new Viewport(box[2], box[3]);
    }

    /** What fits an element's view box into this viewport. */
    AffineTransformation fit(Node node) {
        if (node.get("viewBox").isEmpty()) return new AffineTransformation();
        double[] box = viewBox(node);
        String rule = node.get("preserveAspectRatio");
        double sx = width / box[2];
        double sy = height / box[3];
        if (!rule.contains("none")) {
            sx = rule.contains("slice") ? Math.max(sx, sy) : Math.min(sx, sy);
            sy = sx;
        }
        double alongX = rule.contains("xMin") ? 0 : rule.contains("xMax") ? 1 : 0.5;
        double alongY = rule.contains("YMin") ? 0 : rule.contains("YMax") ? 1 : 0.5;
        return AffineTransformation.translationInstance(-box[0], -box[1])
                .scale(sx, sy)
                .translate(alongX * (width - sx * box[2]), alongY * (height - sy * box[3]));
    }
}
