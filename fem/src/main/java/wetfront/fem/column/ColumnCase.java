package wetfront.fem.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;
import wetfront.core.column.Column;
import wetfront.core.column.Imbibition;
import wetfront.core.column.Profile;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Probe;
import wetfront.mesh.Box;
import wetfront.mesh.Shape;

/** A case in the terms of the column. Making one refuses every setting that a column cannot honour. */
record ColumnCase(Case setup, Sides sides, Column column, Profile profile, Imbibition.Request request) {
    private static final double DEFAULT_TOLERANCE = 1e-9;
    private static final double FINEST_TOLERANCE = 1e-12;
    private static final int MAX_CORRELATION_LENGTHS = 10_000;
    private static final int FIELD_SAMPLES = 4000;

    static ColumnCase of(Case setup) {
        Box box = checkDomain(setup);
        require(setup.layers().isEmpty(), "layer", "needs a 2D domain or a shell to lie on; in a column, use regions");
        Sides sides = Sides.of(
                box,
                setup.boundaries(),
                setup.initial() == null || setup.chemistry().solutes().isEmpty());
        Axis axis = sides.axis();
        for (int i = 0; i < setup.media().size(); i++) checkMedium(setup, i, axis);
        double[] gravity = setup.domain().gravity();
        Column column = new Column(
                setup.fluid(),
                strata(setup, axis),
                axis.inlet(),
                axis.direction(),
                gravity.length == 0 ? 0 : gravity[0] * axis.direction(),
                initialHeight(setup, axis),
                setup.gasPressure());
        double tolerance = setup.timing().tolerance() == 0
                ? DEFAULT_TOLERANCE
                : setup.timing().tolerance();
        require(
                tolerance >= FINEST_TOLERANCE,
                "time.tolerance",
                "must be at least " + FINEST_TOLERANCE + ", got " + tolerance);
        var request =
                new Imbibition.Request(setup.timing().end(), setup.timing().outputs(), probes(setup, axis), tolerance);
        for (int b = 0; b < setup.boundaries().size(); b++) {
            require(
                    setup.boundaries().get(b).control() != Boundary.Control.LEVEL || column.gravity() != 0,
                    Sides.key(b, "level"),
                    "needs domain.gravity");
        }
        for (int d = 0; d < setup.chemistry().deposits().size(); d++) {
            axis.inside(
                    "deposit." + d + ".shape",
                    setup.chemistry().deposits().get(d).shape());
        }
        return new ColumnCase(setup, sides, column, new Profile(column), request);
    }

    private static Box checkDomain(Case setup) {
        Domain domain = setup.domain();
        if (!(domain.geometry() instanceof Box box && box.axes() == 1 && box.side(0) > 0)) {
            throw new InvalidCaseException("domain.box", "a column needs one coordinate and a length above 0");
        }
        String noMesh = "has no meaning in a column, which has no mesh; leave it out, or set time.tolerance";
        require(domain.cellSize() == 0, "domain.cell_size", noMesh);
        require(domain.maxCellSize() == 0, "domain.max_cell_size", noMesh);
        require(!domain.axisymmetric(), "domain.axisymmetric", "needs a domain with two coordinates");
        require(domain.holes().isEmpty(), "hole", "a column cannot have holes");
        double[] gravity = domain.gravity();
        require(gravity.length <= 1, "domain.gravity", "must have one component in a column, got " + gravity.length);
        require(
                gravity.length == 0 || gravity[0] == 0 || setup.fluid().density() > 0,
                "fluid.density",
                "is needed with gravity");
        return box;
    }

    private static void checkMedium(Case setup, int index, Axis axis) {
        Medium medium = setup.media().get(index);
        String table = setup.mediumKey(index) + ".";
        require(
                medium.permeability().isotropic(),
                table + "permeability",
                "must be one value in a column: that along it");
        require(
                medium.pores() == null || setup.fluid().surfaceTension() > 0,
                "fluid.surface_tension",
                "is needed with pore_radius");
        Disorder disorder = medium.disorder();
        RandomField[] fields = {disorder.permeability(), disorder.poreRadius(), disorder.thresholdAngle()};
        String[] keys = {"permeability", "pore_radius", "threshold_angle"};
        for (int i = 0; i < fields.length; i++) {
            require(
                    fields[i] == null || axis.length() <= MAX_CORRELATION_LENGTHS * fields[i].correlationLength(),
                    table + keys[i] + ".correlation_length",
                    "must be at least 1/" + MAX_CORRELATION_LENGTHS + " of the length of the column");
        }
    }

    private static List<Column.Stratum> strata(Case setup, Axis axis) {
        List<List<Axis.Span>> regions = new ArrayList<>();
        Set<Double> borders = new TreeSet<>(List.of(axis.length()));
        for (int i = 0; i < setup.regions().size(); i++) {
            Shape shape = setup.regions().get(i).shape();
            if (shape == null) {
                throw new InvalidCaseException("region." + i + ".group", "a column has no groups; give a shape");
            }
            regions.add(axis.inside("region." + i + ".shape", shape));
            for (Axis.Span span : regions.get(i)) borders.addAll(List.of(span.from(), span.to()));
        }
        List<Column.Stratum> strata = new ArrayList<>();
        double start = 0;
        for (double end : borders) {
            // Regions that were meant to touch may leave a gap of rounding, which must not become a barrier.
            if (end - start < Axis.ROUNDING * axis.length() / 2) continue;
            double middle = (start + end) / 2;
            int source = 0;
            for (int i = 0; i < regions.size(); i++) {
                if (regions.get(i).stream().anyMatch(span -> span.holds(middle))) source = i + 1;
            }
            strata.add(new Column.Stratum(end, typical(setup, source, axis, new Axis.Span(start, end))));
            start = end;
        }
        return strata;
    }

    /** A medium with the mean of each of its fields over a span, all along which they must be in range. */
    private static Medium typical(Case setup, int source, Axis axis, Axis.Span span) {
        Medium medium = setup.media().get(source);
        return medium.withTypical(property -> IntStream.rangeClosed(0, FIELD_SAMPLES)
                .mapToDouble(i -> {
                    double x = axis.coordinate(span.from() + (span.to() - span.from()) * i / FIELD_SAMPLES);
                    double value = Objects.requireNonNull(medium.fields().get(property))
                            .at(x, 0, 0);
                    if (property.allows(value)) return value;
                    throw new InvalidCaseException(
                            setup.mediumKey(source) + "." + property.key(),
                            property.complaint(value, new double[] {x}));
                })
                .average()
                .orElseThrow());
    }

    private static double initialHeight(Case setup, Axis axis) {
        Shape initial = setup.initial();
        if (initial == null) return 0;
        List<Axis.Span> wet = axis.inside("initial.wet", initial);
        require(
                wet.size() == 1 && wet.get(0).from() == 0,
                "initial.wet",
                "a column has one front, so its wet part must be one piece that starts at the inlet");
        require(
                wet.get(0).to() < axis.length() || !setup.chemistry().solutes().isEmpty(),
                "initial.wet",
                "covers all of " + axis + ", so there is no front");
        return wet.get(0).to();
    }

    private static double[] probes(Case setup, Axis axis) {
        double[] heights = new double[setup.probes().size()];
        Set<String> names = new HashSet<>();
        for (int i = 0; i < heights.length; i++) {
            Probe probe = setup.probes().get(i);
            require(names.add(probe.name()), "probe." + i + ".name", "is already the name of another probe");
            require(probe.at().length == 1, "probe." + i + ".at", "must have one coordinate in a column");
            double height = axis.height(probe.at()[0]);
            heights[i] = axis.clamp(height);
            require(
                    Math.abs(heights[i] - height) <= Axis.ROUNDING * axis.length(),
                    "probe." + i + ".at",
                    "lies outside " + axis);
        }
        return heights;
    }

    private static void require(boolean holds, String key, String problem) {
        if (!holds) throw new InvalidCaseException(key, problem);
    }
}
