package wetfront.mesh.generation;

import java.util.Arrays;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;

/** Short ways to write shapes, of which a 2D test uses the first two axes. */
final class Shapes {
    private Shapes() {}

    static Box unit(int dimension) {
        return box(dimension, 0, 1, 0, 1, 0, 1);
    }

    /** From the least and the greatest x, then y, then z. */
    static Box box(int dimension, double... ranges) {
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        Arrays.setAll(lower, axis -> ranges[2 * axis]);
        Arrays.setAll(upper, axis -> ranges[2 * axis + 1]);
        return new Box(lower, upper);
    }

    static Ball ball(int dimension, double radius, double... center) {
        return new Ball(Arrays.copyOf(center, dimension), radius);
    }

    static double volume(Ball ball) {
        return Math.PI * Math.pow(ball.radius(), ball.axes()) * (ball.axes() == 2 ? 1 : 4.0 / 3);
    }

    static double volume(Box box) {
        double volume = 1;
        for (int axis = 0; axis < box.axes(); axis++) volume *= box.side(axis);
        return volume;
    }
}
