package wetfront.fem.meshing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import wetfront.core.Field;
import wetfront.core.Medium;
import wetfront.core.Property;
import wetfront.fem.Case;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.model.CaseChecks;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.adapt.Regrading;

/** Looks at the fields of the materials all over a mesh: checks them, finds typical values, and refines cells until they resolve them. */
final class FieldSurvey {
    /**
     * The logarithm of a property may vary in a cell by this many times the cell size over the part's length. A cell takes the
     * mean, which leaves an error of about a twentieth of the square of that.
     */
    private static final double VARIATION = 4;

    /** Of an edge, which bounds the cost of sampling a large cell. */
    private static final int MOST_DIVISIONS = 16;

    /** Points stay this share of the way inside their cell, where a field that jumps has one value. */
    private static final double INSIDE = 1e-3;

    private static final List<Property> RESOLVED =
            List.of(Property.PERMEABILITY, Property.POROSITY, Property.THICKNESS);

    private final double spacing;
    private final double length;
    private final int axes;

    FieldSurvey(Case setup) {
        length = CaseChecks.length(setup.domain().geometry());
        axes = CaseChecks.axes(setup);
        spacing = setup.domain().cellSize() > 0 ? setup.domain().cellSize() : length / MeshedCase.CELLS_ALONG;
    }

    /**
     * The medium with the mean of each field over some cells as its typical value.
     *
     * @throws InvalidCaseException at the first place where one is out of range
     */
    Medium typical(Medium medium, String table, Mesh mesh, IntPredicate cells) {
        return medium.withTypical(property -> {
            Field field = Objects.requireNonNull(medium.fields().get(property));
            boolean geometric = property == Property.PERMEABILITY || property == Property.PORE_RADIUS;
            double sum = 0, total = 0;
            for (int cell = 0, n = mesh.corners(); cell < mesh.cellCount(); cell++) {
                if (!cells.test(cell)) continue;
                DoubleSummaryStatistics values = new DoubleSummaryStatistics();
                forPoints(mesh.points(), mesh.cells(), cell * n, n, field.isContinuous() ? 0 : INSIDE, at -> {
                    double value = field.at(at[0], at[1], at[2]);
                    if (!property.allows(value)) {
                        throw new InvalidCaseException(
                                table + "." + property.key(), property.complaint(value, Arrays.copyOf(at, axes)));
                    }
                    values.accept(geometric ? Math.log(value) : value);
                });
                sum += mesh.measure(cell) * values.getAverage();
                total += mesh.measure(cell);
            }
            // A medium that later regions cover is never asked.
            if (total == 0) {
                return property == Property.THRESHOLD_ANGLE
                        ? Objects.requireNonNull(medium.pores()).thresholdAngle()
                        : 1;
            }
            return geometric
                    ? Math.exp(sum / total)
                    : Math.min(sum / total, property == Property.POROSITY ? 1 : Double.MAX_VALUE);
        });
    }

    /** The mesh with cells that resolve the fields which each tag has, down to the cell size. */
    Mesh refine(Mesh mesh, IntFunction<Map<Property, Field>> fields) {
        int n = mesh.corners();
        Regrading regrading = new Regrading(GradedMesh.of(mesh));
        regrading.refine(
                (points, cells, first, tag) ->
                        Simplex.diameter(points, cells, first, n) > MeshedCase.diagonal(n - 1, spacing)
                                && RESOLVED.stream()
                                        .map(fields.apply(tag)::get)
                                        .filter(Objects::nonNull)
                                        .anyMatch(field -> varies(field, points, cells, first, n)),
                created -> {});
        return regrading.finish().graded().mesh();
    }

    private boolean varies(Field field, double[] points, int[] cells, int first, int n) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        forPoints(points, cells, first, n, INSIDE, at -> values.accept(field.at(at[0], at[1], at[2])));
        return Math.log(values.getMax() / values.getMin()) > VARIATION * spacing / length;
    }

    /** Visits a lattice in a cell, about a cell size apart and with the corners among its points. */
    private void forPoints(double[] points, int[] cells, int first, int n, double inset, Consumer<double[]> visit) {
        int m = (int) Math.min(MOST_DIVISIONS, Math.ceil(Simplex.diameter(points, cells, first, n) / spacing));
        double[] at = new double[3];
        for (int a = 0; a <= m; a++) {
            for (int b = 0; a + b <= m; b++) {
                for (int c = 0; c <= (n == 4 ? m - a - b : 0); c++) {
                    int[] counts = {m - a - b - c, a, b, c};
                    Arrays.fill(at, 0);
                    for (int i = 0; i < 3 * n; i++) {
                        at[i % 3] += ((1 - inset) * counts[i / 3] / m + inset / n)
                                * points[3 * cells[first + i / 3] + i % 3];
                    }
                    visit.accept(at);
                }
            }
        }
    }
}
