package wetfront.core.column;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The integral of a function that is taken to be a parabola on each of some equal slices. It goes on smoothly past the last. */
final class Primitive {
    private final double start;
    private final double width;

    /** The function at the ends and the middle of each slice. */
    private final double[] samples;

    /** The integral at the start of each slice. */
    private final double[] sums;

    /** Has the value {@code first} at the start. */
    Primitive(DoubleUnaryOperator function, double start, double width, int slices, double first) {
        this.start = start;
        this.width = width;
        samples = new double[2 * slices + 1];
        Arrays.setAll(samples, i -> function.applyAsDouble(start + i * width / 2));
        sums = new double[slices];
        sums[0] = first;
        for (int slice = 1; slice < slices; slice++) sums[slice] = within(slice - 1, width);
    }

    double at(double x) {
        int slice = sliceAt(x);
        return within(slice, x - start - slice * width);
    }

    double derivative(double x) {
        int slice = sliceAt(x);
        double s = (x - start) / width - slice;
        return samples[2 * slice] + s * (linear(slice) + s * quadratic(slice));
    }

    private int sliceAt(double x) {
        return Math.max(0, Math.min(sums.length - 1, (int) ((x - start) / width)));
    }

    private double within(int slice, double way) {
        double s = way / width;
        return sums[slice] + way * (samples[2 * slice] + s * (linear(slice) / 2 + s * quadratic(slice) / 3));
    }

    private double linear(int slice) {
        return samples[2 * slice + 2] - samples[2 * slice] - quadratic(slice);
    }

    private double quadratic(int slice) {
        return 2 * (samples[2 * slice] - 2 * samples[2 * slice + 1] + samples[2 * slice + 2]);
    }
}
