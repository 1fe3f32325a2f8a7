package wetfront.core;

/**
 * One kind of pore-scale barrier, which holds a contact line until the meniscus has bent to an angle.
 *
 * @param angle θ* [degrees]; it has no effect unless it exceeds the static angle
 * @param fraction share of the path through the pores that this kind holds; 1 − s₁₀ if it is the only kind
 */
public record Threshold(double angle, double fraction) {
    public Threshold {
        Require.angle("threshold_angle", angle);
        Require.that(fraction >= 0 && fraction <= 1, "fraction must be in [0, 1]", fraction);
    }
}
