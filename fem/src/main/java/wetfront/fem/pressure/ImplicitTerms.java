package wetfront.fem.pressure;

import java.util.Arrays;

/**
 * What a front node's own advance over a step does to the front condition: the pressure there must be
 * p = closure's pressure + impedance · uₙ + offset, and uₙ may not exceed the cap.
 *
 * @param impedances [Pa s/m]
 * @param offsets [Pa]
 * @param caps [m/s]
 */
public record ImplicitTerms(double[] impedances, double[] offsets, double[] caps) {
    /** The front condition as it is at one instant. */
    public static ImplicitTerms none(int sites) {
        double[] caps = new double[sites];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        return new ImplicitTerms(new double[sites], new double[sites], caps);
    }
}
