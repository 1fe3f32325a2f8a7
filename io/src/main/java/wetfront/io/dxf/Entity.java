package wetfront.io.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import wetfront.io.InputException;
import wetfront.io.Tokens;

/**
 * The tags from one of group code 0 up to the next.
 *
 * @param place where it starts in the file, in words
 */
record Entity(String type, String place, List<Tag> tags) {
    /** A group code, which says what a value means, and that value. */
    record Tag(int code, String value) {
        double number() {
            double number = Tokens.real(value);
            if (value.isEmpty() || !Double.isFinite(number)) {
                throw new InputException("expected a number, found " + Tokens.quoted(value));
            }
            return number;
        }
    }

    /** The first value with this code, or "". */
    String text(int code) {
        for (Tag tag : tags) {
            if (tag.code() == code) return tag.value();
        }
        return "";
    }

    double number(int code, double otherwise) {
        for (Tag tag : tags) {
            if (tag.code() == code) return tag.number();
        }
        return otherwise;
    }

    double number(int code) {
        double number = number(code, Double.NaN);
        if (Double.isNaN(number)) throw new InputException("group code " + code + " is missing");
        return number;
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code() == code)
                .mapToDouble(Tag::number)
                .toArray();
    }

    /** Whether any of these bits is set in its flags. */
    boolean flagged(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    /** The point whose x has this code, and whose y has the code 10 higher. */
    Coordinate point(int code) {
        return new Coordinate(number(code), number(code + 10));
    }

    List<Coordinate> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        if (x.length != y.length) throw new InputException("it has " + x.length + " x but " + y.length + " y");
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) points.add(new Coordinate(x[i], y[i]));
        return points;
    }

    /** Does something with it, and adds its place to a fault that has none yet. */
    void read(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            if (e.getCause() instanceof InputException) throw e;
            throw new InputException(place + ": " + Tokens.quoted(type) + ": " + e.getMessage(), e);
        }
    }
}
