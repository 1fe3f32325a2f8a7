package wetfront.core;

import java.util.List;

/**
 * What a meniscus meets on the pore scale.
 *
 * @param radius a [m]
 * @param staticAngle θs [degrees]
 * @param thresholds kinds of barrier, met in series; the path that they leave is crossed in the wetting mode
 * @param law how the contact angle grows with the speed of the contact line
 */
public record Pores(double radius, double staticAngle, List<Threshold> thresholds, ContactAngleLaw law) {
    public Pores {
        Require.positive("pore_radius", radius);
        Require.angle("static_angle", staticAngle);
        thresholds = List.copyOf(thresholds);
        double held = thresholds.stream().mapToDouble(Threshold::fraction).sum();
        Require.that(held <= 1 + 1e-12, "thresholds must have fractions that add up to at most 1", held);
        if (law instanceof ContactAngleLaw.Table table) table.requireStartAt(staticAngle);
    }

    /** The highest θ* of the kinds that hold some of the path [degrees], or 0 if there is none. */
    public double thresholdAngle() {
        double highest = 0;
        for (Threshold kind : thresholds) {
            if (kind.fraction() > 0) highest = Math.max(highest, kind.angle());
        }
        return highest;
    }
}
