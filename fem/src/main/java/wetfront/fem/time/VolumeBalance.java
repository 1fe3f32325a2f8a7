package wetfront.fem.time;

import java.util.Arrays;

/**
 * Where the liquid of a run came from and where it went. All volumes are in m³.
 *
 * @param given the net volume that has come in through each boundary
 * @param seeded the liquid of the initial state
 * @param correction the sum of the sizes of all corrections to the volume
 */
public record VolumeBalance(double[] given, double seeded, double evaporated, double correction) {
    public double inflow() {
        double sum = 0;
        for (double volume : given) sum += volume;
        return sum;
    }

    /** How much more liquid there should be than there is. */
    public double imbalance(double wetVolume) {
        return seeded + inflow() - evaporated - wetVolume;
    }

    /** With the volumes of one more step. */
    public VolumeBalance plus(double[] moreGiven, double moreEvaporated, double moreCorrection) {
        double[] sums = new double[given.length];
        Arrays.setAll(sums, b -> given[b] + moreGiven[b]);
        return new VolumeBalance(sums, seeded, evaporated + moreEvaporated, correction + moreCorrection);
    }

    /** Books a volume that came in through the boundaries in proportion to these weights, whatever their signs. */
    public static void share(double volume, double[] weights, double[] accounts) {
        double total = 0;
        for (double weight : weights) total += Math.abs(weight);
        for (int b = 0; b < weights.length && total > 0; b++) accounts[b] += volume * Math.abs(weights[b]) / total;
    }
}
