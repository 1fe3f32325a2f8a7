package wetfront.core;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** A contact-angle law for one liquid and static angle, as the speed u₁(t) with t = tan(θd/2). */
sealed interface WettingMode {
    /** Writes u₁ [m/s] and du₁/dt as the speed and its rate. */
    void evaluate(double t, Meniscus out);

    /** The largest t of the law. Faster contact lines keep this angle. */
    default double last() {
        return HalfAngle.STRAIGHT;
    }

    static WettingMode of(ContactAngleLaw law, Fluid fluid, double staticAngle) {
        double rest = HalfAngle.of(staticAngle);
        double sigma = fluid.surfaceTension();
        if (law instanceof ContactAngleLaw.InterfaceFormation forming) {
            double density = forming.surfaceDensity();
            double scale = forming.speed() * Math.sqrt(1 + (1 - density) * HalfAngle.cos(rest)) / 2;
            return new Forming(rest, scale, density / (1 - density));
        }
        if (law instanceof ContactAngleLaw.CoxVoinov bending) {
            return new Bending(radians(rest), sigma / (9 * fluid.viscosity() * Math.log(bending.lengthRatio())));
        }
        if (law instanceof ContactAngleLaw.MolecularKinetic jumps) {
            double length = jumps.jumpLength();
            double exponent = sigma * length * length / (2 * Jumping.BOLTZMANN * jumps.temperature());
            return new Jumping(rest, 2 * jumps.jumpFrequency() * length, exponent);
        }
        if (law instanceof ContactAngleLaw.Table table) return Measured.of(table, rest);
        return new Fixed(rest);
    }

    private static double radians(double t) {
        return 2 * FastMath.atan(t);
    }

    /** The static law: its curve is the single point at rest. */
    record Fixed(double last) implements WettingMode {
        @Override
        public void evaluate(double t, Meniscus out) {
            out.speed = 0;
            out.speedRate = 0;
        }
    }

    /**
     * Interface formation: u₁ = scale · y / √(c (c + y)), with y = cos θs − cos θd and c = cos θd + B. The paper's B
     * cancels at both ends of the range, so we use c = (1 + cos θd)(1 + odds · g), g = (θ − sin θ)/(θ − sin θ cos θ).
     *
     * @param odds ρˢ₁ₑ / (1 − ρˢ₁ₑ)
     */
    record Forming(double rest, double scale, double odds) implements WettingMode {
        @Override
        public void evaluate(double t, Meniscus out) {
            double theta = radians(t);
            double onePlusCos = 2 / (1 + t * t); // also dθ/dt
            double sin = t * onePlusCos;
            double g;
            double gRate; // dg/dθ
            if (theta < 0.03) {
                double square = theta * theta;
                g = 0.25 + square * (3.0 / 80 + square * (17.0 / 5600));
                gRate = theta * (3.0 / 40 + square * (17.0 / 1400));
            } else {
                double inverse = 1 / (theta - sin * (onePlusCos - 1));
                g = (theta - sin) * inverse;
                gRate = sin * (t - 2 * g * sin) * inverse;
            }
            double y = HalfAngle.cosFall(rest, t);
            double yRate = sin * onePlusCos;
            double c = onePlusCos * (1 + odds * g);
            double cRate = onePlusCos * onePlusCos * odds * gRate - yRate * (1 + odds * g);
            double inverse = 1 / (c * (c + y));
            double factor = scale * Math.sqrt(inverse);
            out.speed = factor * y;
            out.speedRate = factor * (yRate - y * inverse * (cRate * (c + y) + c * (cRate + yRate)) / 2);
        }
    }

    /** Cox–Voinov: u₁ = scale · (θd³ − θs³). */
    record Bending(double restAngle, double scale) implements WettingMode {
        @Override
        public void evaluate(double t, Meniscus out) {
            double theta = radians(t);
            out.speed = scale * (theta - restAngle) * (theta * theta + theta * restAngle + restAngle * restAngle);
            out.speedRate = scale * 6 * theta * theta / (1 + t * t);
        }
    }

    /** Molecular-kinetic: u₁ = scale · sinh(exponent · (cos θs − cos θd)). */
    record Jumping(double rest, double scale, double exponent) implements WettingMode {
        private static final double BOLTZMANN = 1.380649e-23;

        /** Far beyond any real speed, and far short of overflow. */
        private static final double LARGEST_ARGUMENT = 200;

        @Override
        public void evaluate(double t, Meniscus out) {
            double sinh = FastMath.sinh(exponent * HalfAngle.cosFall(rest, t));
            out.speed = scale * sinh;
            out.speedRate = scale * Math.sqrt(1 + sinh * sinh) * exponent * HalfAngle.cosFallRate(t);
        }

        @Override
        public double last() {
            double cos = HalfAngle.cos(rest) - LARGEST_ARGUMENT / exponent;
            return cos <= -1 ? HalfAngle.STRAIGHT : HalfAngle.of(Math.toDegrees(Math.acos(cos)));
        }
    }

    /** A table that starts at rest, with angles in radians. */
    record Measured(double[] angles, double[] speeds, double last) implements WettingMode {
        static Measured of(ContactAngleLaw.Table table, double rest) {
            double[] givenSpeeds = table.speeds();
            double[] givenAngles = table.angles();
            int implied = givenSpeeds[0] > 0 ? 1 : 0;
            double[] speeds = new double[givenSpeeds.length + implied];
            double[] angles = new double[speeds.length];
            angles[0] = radians(rest);
            for (int i = 1; i < speeds.length; i++) {
                speeds[i] = givenSpeeds[i - implied];
                angles[i] = radians(HalfAngle.of(givenAngles[i - implied]));
            }
            return new Measured(angles, speeds, HalfAngle.of(givenAngles[givenAngles.length - 1]));
        }

        @Override
        public void evaluate(double t, Meniscus out) {
            double theta = radians(t);
            int found = Arrays.binarySearch(angles, theta);
            int i = Math.max(0, Math.min(angles.length - 2, found >= 0 ? found : -found - 2));
            double slope = (speeds[i + 1] - speeds[i]) / (angles[i + 1] - angles[i]);
            out.speed = speeds[i] + slope * (theta - angles[i]);
            out.speedRate = slope * 2 / (1 + t * t);
        }
    }
}
