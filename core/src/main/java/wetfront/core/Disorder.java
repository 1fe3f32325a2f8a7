package wetfront.core;

import org.jspecify.annotations.Nullable;

/**
 * The properties of a medium that vary at random; null where one is uniform. Fields with the same seed and correlation
 * length rise and fall together, and fields with different seeds are independent.
 *
 * @param permeability log-normal [m²]
 * @param poreRadius log-normal [m]
 * @param thresholdAngle uniform within √3 deviations of its mean [degrees]
 */
public record Disorder(
        @Nullable RandomField permeability,
        @Nullable RandomField poreRadius,
        @Nullable RandomField thresholdAngle) {
    /** A uniform medium. */
    public static final Disorder NONE = new Disorder(null, null, null);

    public Disorder {
        if (thresholdAngle != null) {
            double room = Math.min(thresholdAngle.mean(), 180 - thresholdAngle.mean());
            Require.that(
                    thresholdAngle.halfRange() < room,
                    "threshold_angle varies by 1.73 deviations either side of its mean and must stay in (0, 180),"
                            + " so its deviation must be below "
                            + Require.plain(Math.floor(100 * room / Math.sqrt(3)) / 100),
                    thresholdAngle.deviation());
        }
    }

    /** Whether nothing varies. */
    public boolean isNone() {
        return permeability == null && poreRadius == null && thresholdAngle == null;
    }
}
