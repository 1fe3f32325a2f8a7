package wetfront.fem.engine;

import java.util.Arrays;

/**
 * What a site's own advance over a step does to the front condition: the pressure there must be
 * p = closure's pressure + impedance · uₙ + offset, and uₙ may not exceed the cap.
 *
 * @param impedances [Pa s/m]
 * @param offsets [Pa]
 * @param caps [m/s]
 */
record Lookahead(double[] impedances, double[] offsets, double[] caps) {
    /** The front condition as it is at one instant. */
    static Lookahead none(int sites) {
        double[] caps = new double[sites];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        return new Lookahead(new double[sites], new double[sites], caps);
    }
}
