package wetfront.core.column;

import java.util.List;
import wetfront.core.Fluid;
import wetfront.core.Medium;

/**
 * A column with its inlet at one end. Heights are distances from that end, whichever way it points.
 *
 * @param strata its materials, starting from the inlet; the cross-section of each is its thickness × 1 m
 * @param inletAt the coordinate x of the inlet, which places the column in random fields [m]
 * @param direction dx/dh: 1 or −1
 * @param gravity the component of g that points away from the inlet [m/s²]
 * @param initial the height that is wet at t = 0 [m]
 * @param gasPressure absolute ambient pressure if gas that is shut in is compressed [Pa], or else 0
 */
public record Column(
        Fluid fluid,
        List<Stratum> strata,
        double inletAt,
        int direction,
        double gravity,
        double initial,
        double gasPressure) {
    /** A material that reaches from the end of the one before up to the height {@code end} [m]. */
    public record Stratum(double end, Medium medium) {}

    public Column {
        strata = List.copyOf(strata);
    }

    public double length() {
        return strata.get(strata.size() - 1).end();
    }

    /** The coordinate x at a height. */
    public double coordinate(double height) {
        return inletAt + direction * height;
    }
}
