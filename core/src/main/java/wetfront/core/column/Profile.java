package wetfront.core.column;

import java.util.ArrayList;
import java.util.List;

/** The layers of a column, and the pressures that its liquid and its gas take up. */
final class Profile {
    /** Shut-in gas is followed until this share of its volume is left. */
    static final double LEAST_GAS = 1e-6;

    final Column column;
    private final List<Layer> layers = new ArrayList<>();
    private final double initialVolume;
    private final double gasVolume;

    Profile(Column column) {
        this.column = column;
        Layer below = null;
        for (Column.Stratum stratum : column.strata()) {
            below = new Layer(column, stratum, below);
            layers.add(below);
        }
        initialVolume = layerAhead(column.initial()).volume(column.initial());
        gasVolume = column.poreVolume() - initialVolume;
    }

    /** The layer that a front at this height is in, or is about to enter. */
    Layer layerAhead(double height) {
        for (Layer layer : layers) {
            if (height < layer.end) return layer;
        }
        return layers.get(layers.size() - 1);
    }

    /** ρg along the column [Pa/m]. */
    double weight() {
        return column.fluid().density() * column.gravity();
    }

    /** The volume that the front has swept since t = 0 [m³]. */
    double swept(Layer layer, double height) {
        return layer.volume(height) - initialVolume;
    }

    /** The share of the initial gas volume that is left; 1 if the gas gets away. */
    double gasLeft(Layer layer, double height) {
        return column.gasPressure() == 0 ? 1 : 1 - swept(layer, height) / gasVolume;
    }

    /** Boyle's law, above the ambient pressure [Pa]. */
    double gasPressure(Layer layer, double height) {
        if (column.gasPressure() == 0) return 0;
        return column.gasPressure()
                * swept(layer, height)
                / gasVolume
                / Math.max(gasLeft(layer, height), LEAST_GAS / 2);
    }

    /** The pressure at the inlet less p̄ relative to the gas, with the front at this height [Pa]. */
    double backPressure(Layer layer, double height) {
        return gasPressure(layer, height) + layer.suction(height) - weight() * height;
    }

    /**
     * The pressure at a wet height less that at the inlet [Pa].
     *
     * @param inflow through the inlet [m³/s]
     * @param supplied the share of the evaporation that takes place
     */
    double rise(double height, double inflow, double supplied) {
        Layer layer = layerAhead(height);
        double resistance = layer.resistance(height);
        return weight() * height
                - inflow * resistance
                + supplied * (layer.loss(height) * resistance - layer.suction(height));
    }
}
