package wetfront.cases.fit;

import org.apache.commons.math3.util.FastMath;

/**
 * Maps a parameter to a coordinate x in which all parameters are alike: a step of 1 is a large change, and a parameter
 * that is not known to within 1 counts as undetermined.
 */
sealed interface Scale {
    double LN2 = Math.log(2);

    double value(double x);

    double coordinate(double value);

    /** d value / dx. */
    double rate(double x);

    /** For angles, fractions and the time offset. */
    record Linear(double unit) implements Scale {
        @Override
        public double value(double x) {
            return unit * x;
        }

        @Override
        public double coordinate(double value) {
            return value / unit;
        }

        @Override
        public double rate(double x) {
            return unit;
        }
    }

    /** For values above a floor: a step doubles the distance from it. */
    record Logarithmic(double floor, double unit) implements Scale {
        @Override
        public double value(double x) {
            return floor + unit * Math.exp(LN2 * x);
        }

        @Override
        public double coordinate(double value) {
            return Math.log((value - floor) / unit) / LN2;
        }

        @Override
        public double rate(double x) {
            return LN2 * unit * Math.exp(LN2 * x);
        }
    }

    /** For values that may reach or pass zero: linear below {@code unit} and logarithmic above. */
    record Signed(double unit) implements Scale {
        @Override
        public double value(double x) {
            return unit * Math.sinh(LN2 * x);
        }

        @Override
        public double coordinate(double value) {
            return FastMath.asinh(value / unit) / LN2;
        }

        @Override
        public double rate(double x) {
            return LN2 * unit * Math.cosh(LN2 * x);
        }
    }
}
