package wetfront.fem.column;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import wetfront.fem.InvalidCaseException;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Shape;

/**
 * A column along x, with heights measured from its inlet.
 *
 * @param inlet x at the inlet [m]
 * @param direction dx/dh: 1 or −1
 */
record Axis(double inlet, int direction, double length) {
    /** A formula is searched for changes of sign on this many intervals. */
    private static final int SAMPLES = 10_000;

    /** Points this close, relative to the length, are the same. */
    static final double ROUNDING = 1e-12;

    /** The heights from {@code from} to {@code to}. */
    record Span(double from, double to) {
        boolean holds(double height) {
            return from <= height && height <= to;
        }
    }

    static void requireOneCoordinate(String key, Shape shape) {
        if (shape.axes() > 1) {
            throw new InvalidCaseException(key, "has " + shape.axes() + " coordinates, but a column has one");
        }
    }

    double coordinate(double height) {
        return inlet + direction * height;
    }

    double height(double x) {
        return (x - inlet) * direction;
    }

    /** The nearest height in the column; one that misses an end only by rounding is put on it. */
    double clamp(double height) {
        if (height < ROUNDING * length) return 0;
        return height > (1 - ROUNDING) * length ? length : height;
    }

    /** The parts of the column inside a shape, in order; there must be one. */
    List<Span> inside(String key, Shape shape) {
        requireOneCoordinate(key, shape);
        List<Span> spans = new ArrayList<>();
        if (shape instanceof Box box) {
            add(height(box.lower()[0]), height(box.upper()[0]), spans);
        } else if (shape instanceof Ball ball) {
            add(height(ball.center()[0] - ball.radius()), height(ball.center()[0] + ball.radius()), spans);
        } else {
            search(shape, spans);
        }
        if (spans.isEmpty()) throw new InvalidCaseException(key, "selects no part of " + this);
        return spans;
    }

    private void search(Shape shape, List<Span> spans) {
        BrentSolver solver = new BrentSolver(1e-15, 1e-15 * length, 0);
        double from = 0;
        boolean inside = distance(shape, 0) < 0;
        for (int i = 1; i <= SAMPLES; i++) {
            if (inside == (distance(shape, length * i / SAMPLES) < 0)) continue;
            double border =
                    solver.solve(1000, h -> distance(shape, h), length * (i - 1) / SAMPLES, length * i / SAMPLES);
            if (inside) add(from, border, spans);
            from = border;
            inside = !inside;
        }
        if (inside) add(from, length, spans);
    }

    private double distance(Shape shape, double height) {
        return shape.distance(coordinate(height), 0, 0);
    }

    private void add(double one, double other, List<Span> spans) {
        double from = clamp(Math.min(one, other));
        double to = clamp(Math.max(one, other));
        if (to > from) spans.add(new Span(from, to));
    }

    @Override
    public String toString() {
        double far = inlet + direction * length;
        return "the column from x = " + Math.min(inlet, far) + " to " + Math.max(inlet, far) + " m";
    }
}
