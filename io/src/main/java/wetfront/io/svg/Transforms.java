package wetfront.io.svg;

import org.locationtech.jts.geom.util.AffineTransformation;
import wetfront.io.InputException;
import wetfront.io.Tokens;

/** Reads a list of transforms, of which the last acts first. */
final class Transforms {
    private Transforms() {}

    static AffineTransformation parse(String text) {
        AffineTransformation all = new AffineTransformation();
        if (text.equals("none")) return all;
        for (String item : text.split("\\)", -1)) {
            if (item.isBlank()) continue;
            String[] halves = item.split("\\(", 2);
            if (halves.length < 2) throw unknown(item);
            all.composeBefore(one(halves[0].replace(',', ' ').strip(), Scanner.numbers(halves[1]), item));
        }
        return all;
    }

    private static AffineTransformation one(String name, double[] v, String written) {
        return switch (name + " " + v.length) {
            case "matrix 6" -> new AffineTransformation(v[0], v[2], v[4], v[1], v[3], v[5]);
            case "translate 1" -> AffineTransformation.translationInstance(v[0], 0);
            case "translate 2" -> AffineTransformation.translationInstance(v[0], v[1]);
            case "scale 1", "scale 2" -> AffineTransformation.scaleInstance(v[0], v[v.length - 1]);
            case "rotate 1" -> AffineTransformation.rotationInstance(Math.toRadians(v[0]));
            case "rotate 3" -> AffineTransformation.rotationInstance(Math.toRadians(v[0]), v[1], v[2]);
            case "skewX 1" -> AffineTransformation.shearInstance(Math.tan(Math.toRadians(v[0])), 0);
            case "skewY 1" -> AffineTransformation.shearInstance(0, Math.tan(Math.toRadians(v[0])));
            default -> throw unknown(written);
        };
    }

    private static InputException unknown(String item) {
        return new InputException("the transform " + Tokens.quoted(item.strip() + ")") + " cannot be read");
    }
}
