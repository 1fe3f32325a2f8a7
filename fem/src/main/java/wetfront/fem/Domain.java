package wetfront.fem;

import static wetfront.fem.InvalidCaseException.require;

import java.util.List;
import wetfront.mesh.Geometry;
import wetfront.mesh.Hole;

/**
 * The porous body, how finely it is meshed and the gravity in it.
 *
 * @param geometry a box, a polygon or a mesh; a box with one coordinate is a column, solved as an ODE
 * @param cellSize edge length at the front [m], or 0 to choose it from the part; with 0 a mesh keeps its own, and is refined only where the error asks
 * @param maxCellSize edge length of the coarsest cells [m], or 0 to choose it from the size of the domain
 * @param gravity g [m/s²], one component for each axis, or none
 * @param axisymmetric whether a 2D domain is a meridian section, with x as the radius
 */
public record Domain(
        Geometry geometry,
        List<Hole> holes,
        double cellSize,
        double maxCellSize,
        double[] gravity,
        boolean axisymmetric) {
    public Domain {
        holes = List.copyOf(holes);
        gravity = gravity.clone();
        require(Double.isFinite(cellSize) && cellSize >= 0, "domain.cell_size", "must be finite and > 0", cellSize);
        require(
                maxCellSize == 0 || (Double.isFinite(maxCellSize) && maxCellSize >= cellSize),
                "domain.max_cell_size",
                "must be finite and at least cell_size",
                maxCellSize);
        for (double g : gravity) require(Double.isFinite(g), "domain.gravity", "must be finite", g);
    }

    /** A domain with no holes and no gravity. */
    public static Domain of(Geometry geometry, double cellSize) {
        return new Domain(geometry, List.of(), cellSize, 0, new double[0], false);
    }

    /** The same at the default cell size, or with a mesh as it is. */
    public static Domain of(Geometry geometry) {
        return of(geometry, 0);
    }

    public Domain withCellSize(double size) {
        return new Domain(geometry, holes, size, maxCellSize, gravity, axisymmetric);
    }

    public Domain withHoles(Hole... all) {
        return new Domain(geometry, List.of(all), cellSize, maxCellSize, gravity, axisymmetric);
    }

    public Domain withMaxCellSize(double size) {
        return new Domain(geometry, holes, cellSize, size, gravity, axisymmetric);
    }

    public Domain withGravity(double... components) {
        return new Domain(geometry, holes, cellSize, maxCellSize, components, axisymmetric);
    }

    public Domain asAxisymmetric() {
        return new Domain(geometry, holes, cellSize, maxCellSize, gravity, true);
    }
}
