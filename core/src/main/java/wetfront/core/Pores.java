package wetfront.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a meniscus meets on the pore scale.
 *
 * @param radius a [m]
 * @param staticAngle θs [degrees]
 * @param thresholds kinds of barrier, met in series; the path that they leave is crossed in the wetting mode
 * @param law how the contact angle grows with the speed of the contact line
 * @param creep how a front gets past the thresholds slowly, or null if it does not
 */
public record Pores(
        double radius,
        double staticAngle,
        List<Threshold> thresholds,
        ContactAngleLaw law,
        @Nullable Creep creep) {
    public Pores {
        Require.positive("pore_radius", radius);
        Require.angle("static_angle", staticAngle);
        thresholds = List.copyOf(thresholds);
        double held = thresholds.stream().mapToDouble(Threshold::fraction).sum();
        Require.that(held <= 1 + 1e-12, "thresholds must have fractions that add up to at most 1", held);
        if (law instanceof ContactAngleLaw.Table table) table.requireStartAt(staticAngle);
        if (creep != null) {
            double highest = highestAngle(thresholds);
            Require.that(
                    highest > staticAngle, "creep needs a threshold above static_angle that holds some of the path");
            Require.that(creep.angle() < highest, "creep.angle must be below the threshold angle", creep.angle());
        }
    }

    /** Pores with no creep. */
    public Pores(double radius, double staticAngle, List<Threshold> thresholds, ContactAngleLaw law) {
        this(radius, staticAngle, thresholds, law, null);
    }

    public Pores withCreep(Creep slowWay) {
        return new Pores(radius, staticAngle, thresholds, law, slowWay);
    }

    /** The highest θ* of the kinds that hold some of the path [degrees], or 0 if there is none. */
    public double thresholdAngle() {
        return highestAngle(thresholds);
    }

    private static double highestAngle(List<Threshold> thresholds) {
        double highest = 0;
        for (Threshold kind : thresholds) {
            if (kind.fraction() > 0) highest = Math.max(highest, kind.angle());
        }
        return highest;
    }
}
