package wetfront.core.column;

import java.util.ArrayList;
import java.util.List;

/** The layers of a column, and the volumes and pressures of its liquid. */
public final class Profile {
    final Column column;
    private final List<Layer> layers = new ArrayList<>();
    private final double initialVolume;

    public Profile(Column column) {
        this.column = column;
        Layer below = null;
        for (Column.Stratum stratum : column.strata()) {
            below = new Layer(column, stratum, below);
            layers.add(below);
        }
        initialVolume = volume(column.initial());
    }

    /** The layer that a front at this height is in, or is about to enter. */
    Layer layerAhead(double height) {
        for (Layer layer : layers) {
            if (height < layer.end) return layer;
        }
        return layers.get(layers.size() - 1);
    }

    /** [m] */
    public double length() {
        return column.length();
    }

    /** Of the pores up to a height [m³]. */
    public double volume(double height) {
        return layerAhead(height).volume(height);
    }

    /** What evaporates up to a height [m³/s]. */
    public double loss(double height) {
        return layerAhead(height).loss(height);
    }

    /** The cross-section at a height [m²]. */
    public double area(double height) {
        return layerAhead(height).area(height);
    }

    /** [m³] */
    public double poreVolume() {
        return volume(column.length());
    }

    /** ρg along the column [Pa/m]. */
    double weight() {
        return column.fluid().density() * column.gravity();
    }

    /** The volume that the front has swept since t = 0 [m³]. */
    double swept(Layer layer, double height) {
        return layer.volume(height) - initialVolume;
    }

    /**
     * The pressure at a wet height less that at the inlet [Pa].
     *
     * @param inflow through the inlet [m³/s]
     * @param supplied the share of the evaporation that takes place
     */
    double rise(double height, double inflow, double supplied, double time) {
        Layer layer = layerAhead(height);
        double resistance = layer.resistance(height);
        double viscous = inflow * resistance - supplied * (layer.loss(height) * resistance - layer.suction(height));
        return weight() * height - column.fluid().relativeViscosity(time) * viscous;
    }
}
