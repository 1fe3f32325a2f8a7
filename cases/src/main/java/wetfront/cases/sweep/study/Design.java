package wetfront.cases.sweep.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Ways to spread samples over the unit cube. The same seed always gives the same points. */
enum Design {
    /** A Sobol sequence with a random digital shift, which keeps its balance. More samples extend fewer. */
    SOBOL {
        @Override
        double[][] draw(int samples, int dimension, RandomGenerator random) {
            long[] shift = new long[dimension];
            for (int k = 0; k < dimension; k++) shift[k] = random.nextLong() >>> (Long.SIZE - SOBOL_BITS);
            SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
            double[][] points = new double[samples][];
            for (int i = 0; i < samples; i++) {
                points[i] = sequence.nextVector();
                for (int k = 0; k < dimension; k++) {
                    long digits = (long) Math.scalb(points[i][k], SOBOL_BITS);
                    points[i][k] = Math.scalb((double) (digits ^ shift[k]), -SOBOL_BITS);
                }
            }
            return points;
        }
    },

    /** Along each axis, one point at random in each of as many equal slices as there are samples. */
    LATIN_HYPERCUBE {
        @Override
        double[][] draw(int samples, int dimension, RandomGenerator random) {
            double[][] points = new double[samples][dimension];
            for (int k = 0; k < dimension; k++) {
                int[] slice = MathArrays.natural(samples);
                MathArrays.shuffle(slice, random);
                for (int i = 0; i < samples; i++) points[i][k] = (slice[i] + random.nextDouble()) / samples;
            }
            return points;
        }
    };

    private static final int SOBOL_BITS = 52;

    abstract double[][] draw(int samples, int dimension, RandomGenerator random);

    /** Every combination of the listed factors, the last changing fastest, with each sample of the ranges. */
    List<List<Object>> points(List<Factor> factors, int samples, long seed) {
        int ranges =
                (int) factors.stream().filter(Factor.Range.class::isInstance).count();
        double[][] cube = ranges == 0 ? new double[1][0] : draw(samples, ranges, new MersenneTwister(seed));
        long combinations = (long) combinations(factors);
        List<List<Object>> points = new ArrayList<>();
        for (double[] sample : cube) {
            for (long combination = 0; combination < combinations; combination++) {
                Object[] point = new Object[factors.size()];
                long rest = combination;
                for (int k = point.length - 1, axis = ranges; k >= 0; k--) {
                    if (factors.get(k) instanceof Factor.Listed listed) {
                        point[k] = listed.values()
                                .get((int) (rest % listed.values().size()));
                        rest /= listed.values().size();
                    } else {
                        point[k] = ((Factor.Range) factors.get(k)).sample(sample[--axis]);
                    }
                }
                points.add(List.of(point));
            }
        }
        return points;
    }

    /** The size of the grid that the listed factors span; as a double, since it may be astronomical. */
    static double combinations(List<Factor> factors) {
        double product = 1;
        for (Factor factor : factors) {
            if (factor instanceof Factor.Listed listed) {
                product *= listed.values().size();
            }
        }
        return product;
    }
}
