package wetfront.fem.pressure;

import java.util.Arrays;

/**
 * What a front node's own advance over a step does to the front condition: the pressure there must be
 * p = closure's pressure + impedance · uₙ + quadratic · uₙ² + offset, and uₙ may not exceed the cap.
 *
 * @param step its length [s]
 * @param impedances [Pa s/m]
 * @param quadratics [Pa s²/m²]
 * @param offsets [Pa]
 * @param caps [m/s]
 */
public record ImplicitTerms(double step, double[] impedances, double[] quadratics, double[] offsets, double[] caps) {
    /** The front condition as it is at one instant. */
    public static ImplicitTerms none(int nodes) {
        return blank(0, nodes);
    }

    /** For a stage to fill in. */
    public static ImplicitTerms blank(double step, int nodes) {
        double[] caps = new double[nodes];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        return new ImplicitTerms(step, new double[nodes], new double[nodes], new double[nodes], caps);
    }
}
