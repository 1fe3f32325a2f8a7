package wetfront.core;

import java.util.Arrays;

/**
 * The relation between the speed u₁ of a contact line and its dynamic angle θd. Every law starts from the static angle
 * θs at rest. One that reaches its last angle at a finite speed keeps that angle at all higher speeds.
 */
public sealed interface ContactAngleLaw {
    /** θd = θs at any speed. */
    record Static() implements ContactAngleLaw {}

    /**
     * Shikhmurzaev's theory of flows with forming interfaces.
     *
     * @param speed U_cl [m/s]
     * @param surfaceDensity ρˢ₁ₑ, the equilibrium density of the free surface [dimensionless]
     */
    record InterfaceFormation(double speed, double surfaceDensity) implements ContactAngleLaw {
        public InterfaceFormation {
            Require.positive("speed", speed);
            Require.that(surfaceDensity > 0 && surfaceDensity < 1, "surface_density must be in (0, 1)", surfaceDensity);
        }
    }

    /**
     * Viscous bending: θd³ = θs³ + 9 (μu₁/σ) ln(lengthRatio), with angles in radians.
     *
     * @param lengthRatio the size of the meniscus over the microscopic cut-off length
     */
    record CoxVoinov(double lengthRatio) implements ContactAngleLaw {
        public CoxVoinov {
            Require.that(
                    Double.isFinite(lengthRatio) && lengthRatio > 1,
                    "length_ratio must be finite and > 1",
                    lengthRatio);
        }
    }

    /**
     * Activated jumps between adsorption sites: u₁ = 2κλ sinh(σλ² (cos θs − cos θd) / (2kT)).
     *
     * @param jumpFrequency κ [1/s]
     * @param jumpLength λ [m]
     * @param temperature T [K]
     */
    record MolecularKinetic(double jumpFrequency, double jumpLength, double temperature) implements ContactAngleLaw {
        public MolecularKinetic {
            Require.positive("jump_frequency", jumpFrequency);
            Require.positive("jump_length", jumpLength);
            Require.positive("temperature", temperature);
        }
    }

    /**
     * Measured angles, joined by straight lines. The point (0, θs) is implied.
     *
     * @param speeds u₁ [m/s], increasing
     * @param angles θd at each speed [degrees], increasing
     */
    record Table(double[] speeds, double[] angles) implements ContactAngleLaw {
        public Table {
            speeds = speeds.clone();
            angles = angles.clone();
            Require.that(angles.length == speeds.length, "angles must have as many entries as speeds");
            for (double speed : speeds) Require.nonNegative("speeds", speed);
            for (double angle : angles) Require.that(angle >= 0 && angle <= 180, "angles must be in [0, 180]", angle);
            Require.increasing("speeds", speeds);
            Require.increasing("angles", angles);
            Require.that(speeds.length > 0 && speeds[speeds.length - 1] > 0, "speeds must include one above 0");
        }

        @Override
        public double[] speeds() {
            return speeds.clone();
        }

        @Override
        public double[] angles() {
            return angles.clone();
        }

        void requireStartAt(double staticAngle) {
            boolean fromRest = speeds[0] == 0;
            String rule = fromRest ? "must equal static_angle at speed 0" : "must exceed static_angle above speed 0";
            Require.that(
                    fromRest ? Math.abs(angles[0] - staticAngle) < 1e-9 : angles[0] > staticAngle,
                    "contact_angle.angles " + rule + " (static_angle is " + Require.plain(staticAngle) + ")",
                    angles[0]);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Table that
                    && Arrays.equals(speeds, that.speeds)
                    && Arrays.equals(angles, that.angles);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(speeds) + Arrays.hashCode(angles);
        }

        @Override
        public String toString() {
            return "Table[speeds=" + Arrays.toString(speeds) + ", angles=" + Arrays.toString(angles) + "]";
        }
    }
}
