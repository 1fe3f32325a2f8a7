package wetfront.fem.adapt;

import java.util.Arrays;
import wetfront.fem.assembly.GradientRecovery;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Interior;

/**
 * How large the cells may be, by the error η with which they interpolate the heads. It finds the ends of gates, corners and
 * inserts alike, and knows of none of them. An error in a flow or a fill time is one of energy, so a cell's η counts by the
 * root of its conductance c, against the power P that the flow dissipates: η √(c/P).
 *
 * @param interior the cells that were judged
 * @param sizes the diameter that the cells around each wet node should not exceed [m]
 * @param needed whether the cells around each node would be too coarse without it
 * @param allowedAhead the η aimed at in cells that the front has yet to cross [Pa]
 */
record ErrorIndicator(Interior interior, double[] sizes, boolean[] needed, double allowedAhead) {
    /**
     * The error aimed at is this times (h/L)^((d + 2)/3) in a wet region of length L, by dimension d. With the deferred
     * correction a cell of size H leaves an error of order H³, which then falls as h². The factors are the largest at which
     * the bulk adds no more to the error of curved fronts and of gates than the front's own cells do.
     */
    private static final double[] ALLOWED = {0, 0, 0.06, 0.3};

    /** The most that it is where permeability varies at random, as no correction sees that within a cell. */
    private static final double ALLOWED_IN_DISORDER = 0.08;

    /** However little power a material takes, its η counts by this share of the head's deviation, as its own front depends on it. */
    private static final double LEAST_WEIGHT = 0.05;

    /** Ahead of the front nothing is corrected, and the η aimed at is this times (h/L)² of that deviation. */
    private static final double ALLOWED_AHEAD = 2;

    /** A cell is halved above this many times the error, and joined below as many times less, so that neither undoes the other. */
    private static final double HYSTERESIS = 2;

    /** Heads that differ by less than this share of the case's pressures are level. */
    private static final double LEVEL = 1e-3;

    /**
     * Judges the cells that are wet throughout.
     *
     * @param settled only cells that were wet by this time are halved [s]; the kinks of a moving front do not stay
     */
    static ErrorIndicator of(Coefficients coefficients, NodalFields fields, double settled) {
        MaterialMesh domain = coefficients.domain();
        Mesh mesh = domain.mesh;
        Interior interior = Interior.of(mesh, fields.levelSet());
        double h = domain.model.resolution,
                length = Math.max(h, domain.model.span(mesh, node -> fields.levelSet()[node] < 0));
        double spread = Math.max(deviation(domain, interior, fields.head()), LEVEL * domain.model.pressureScale);
        double[] errors = errors(coefficients, interior, fields, spread, length);
        ErrorIndicator indicator = new ErrorIndicator(
                interior,
                new double[mesh.nodeCount()],
                new boolean[mesh.nodeCount()],
                ALLOWED_AHEAD * h * h / (length * length) * spread);
        indicator.mark(domain, fields, errors, length, settled);
        return indicator;
    }

    /** Fills in the sizes and the needed nodes from the error of each cell, in a wet region of this length. */
    private void mark(MaterialMesh domain, NodalFields fields, double[] errors, double length, double settled) {
        Mesh mesh = domain.mesh;
        double h = domain.model.resolution;
        double allowed = allowed(domain.model, h / length), exponent = 2.0 / (mesh.dimension() + 2);
        // At the end of a gate the pressure goes as √r, so cells of size h²/L there leave an error of second order.
        double smallest = 0.25 * Math.sqrt(mesh.dimension()) * h * h / length;
        double[] arrival = fields.arrival();
        boolean[] onInlet = domain.model.nodesOn(mesh, domain.model::isInlet);
        Arrays.fill(sizes, Double.POSITIVE_INFINITY);
        for (int node = 0; node < needed.length; node++) needed[node] = !interior.surrounds()[node];
        FrontVicinity vicinity = new FrontVicinity(domain, interior, fields.levelSet());
        double atFront = Math.sqrt(mesh.dimension()) * h;
        for (int c = 0, n = mesh.corners(); c < errors.length; c++) {
            if (!(errors[c] > allowed / HYSTERESIS)) continue;
            int cell = interior.cells()[c];
            boolean atInlet = false, young = false;
            for (int i = 0; i < n; i++) {
                int node = mesh.cells()[cell * n + i];
                needed[node] = true;
                atInlet |= onInlet[node];
                young |= arrival[node] > settled || !interior.surrounds()[node];
            }
            if (errors[c] < HYSTERESIS * allowed || (young && !atInlet)) continue;
            double size = Math.max(
                    smallest,
                    domain.background.diameters()[cell] * Math.pow(HYSTERESIS * allowed / errors[c], exponent));
            // Steps are as short as the cells at the front are small. A front soon leaves an inlet, but may stay
            // elsewhere.
            if (size < atFront && !atInlet && vicinity.holds(mesh.cells()[cell * n])) size = atFront;
            for (int i = 0; i < n; i++) {
                sizes[mesh.cells()[cell * n + i]] = Math.min(sizes[mesh.cells()[cell * n + i]], size);
            }
        }
    }

    /** The size of the cells ahead of a front behind which the head has this curvature [m]. */
    double sizeAhead(double curvature) {
        return curvature > 0 ? Math.sqrt(8 * allowedAhead / curvature) : Double.POSITIVE_INFINITY;
    }

    /** Of each interior cell, for whichever of p and p̄ fares worse. */
    private static double[] errors(
            Coefficients coefficients, Interior interior, NodalFields fields, double spread, double length) {
        MaterialMesh domain = coefficients.domain();
        int[] cells = interior.cells();
        double[] errors = new double[cells.length], head = fields.head(), stagnation = fields.stagnation();
        if (!(spread > 0)) return errors;
        GradientRecovery[] gradients = deviation(domain, interior, stagnation) > LEVEL * spread
                ? GradientRecovery.of(coefficients, interior, head, stagnation)
                : GradientRecovery.of(coefficients, interior, head);
        double level = LEVEL * domain.model.pressureScale / length, viscosity = coefficients.relativeViscosity();
        double power = gradients[0].power()
                + level
                        * level
                        / viscosity
                        * Parallel.sum(cells.length, (from, to) -> {
                            double sum = 0;
                            for (int c = from; c < to; c++) {
                                sum += domain.poreVolumes[cells[c]]
                                        / domain.material(cells[c]).resistance();
                            }
                            return sum;
                        });
        Parallel.forRange(cells.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                int cell = cells[c];
                double error = 0, diameter = domain.background.diameters()[cell];
                for (GradientRecovery each : gradients) error = Math.max(error, each.interpolationError(cell));
                double factor = domain.model.hasFields ? domain.permeabilityFactor(cell) : 1;
                double conductance = domain.poreVolumes[cell]
                        / (viscosity * domain.material(cell).resistance() / factor * diameter * diameter);
                double least = LEAST_WEIGHT
                        * LEAST_WEIGHT
                        * (domain.mesh.dimension() == 2 ? 1 : diameter / length)
                        / (spread * spread);
                errors[c] = error * Math.sqrt(Math.max(conductance / power, least));
            }
        });
        return errors;
    }

    private static double allowed(MeshedCase model, double coarseness) {
        int d = model.base.mesh().dimension();
        boolean disordered = model.materials.stream()
                .anyMatch(material -> material.medium().disorder().permeability() != null);
        return (disordered ? ALLOWED_IN_DISORDER : ALLOWED[d]) * Math.pow(coarseness, (d + 2) / 3.0);
    }

    /** By pore volume. */
    private static double deviation(MaterialMesh domain, Interior interior, double[] head) {
        int[] cells = interior.cells(), corners = domain.mesh.cells();
        double[] sums = Parallel.sums(cells.length, 3, (from, to, part) -> {
            for (int c = from, n = domain.mesh.corners(); c < to; c++) {
                double weight = domain.poreVolumes[cells[c]], sum = 0, squares = 0;
                for (int i = 0; i < n; i++) {
                    double rise = head[corners[cells[c] * n + i]] - head[corners[cells[0] * n]];
                    sum += rise;
                    squares += rise * rise;
                }
                part[0] += weight * n;
                part[1] += weight * sum;
                part[2] += weight * squares;
            }
        });
        return sums[0] > 0 ? Math.sqrt(Math.max(0, sums[2] * sums[0] - sums[1] * sums[1])) / sums[0] : 0;
    }
}
