package wetfront.fem.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;
import wetfront.core.Schedule;
import wetfront.core.column.Column;
import wetfront.core.column.Feed;
import wetfront.core.column.Imbibition;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Probe;
import wetfront.mesh.Box;
import wetfront.mesh.Shape;

/** A case in the terms of the column. Making one refuses every setting that a column cannot honour. */
record ColumnCase(Column column, Feed feed, Imbibition.Request request) {
    private static final double DEFAULT_TOLERANCE = 1e-9;
    private static final double FINEST_TOLERANCE = 1e-12;
    private static final int MAX_CORRELATION_LENGTHS = 10_000;

    static ColumnCase of(Case setup) {
        Box box = checkDomain(setup);
        Ends ends = Ends.of(box, setup.boundaries());
        Axis axis = ends.axis();
        for (int i = 0; i < setup.media().size(); i++) checkMedium(setup, i, axis);
        double[] gravity = setup.domain().gravity();
        Column column = new Column(
                setup.fluid(),
                strata(setup, axis),
                axis.inlet(),
                axis.direction(),
                gravity.length == 0 ? 0 : gravity[0] * axis.direction(),
                initialHeight(setup, axis),
                ends.vented() ? 0 : setup.gasPressure());
        double tolerance = setup.timing().tolerance() == 0
                ? DEFAULT_TOLERANCE
                : setup.timing().tolerance();
        require(
                tolerance >= FINEST_TOLERANCE,
                "time.tolerance",
                "must be at least " + FINEST_TOLERANCE + ", got " + tolerance);
        var request =
                new Imbibition.Request(setup.timing().end(), setup.timing().outputs(), probes(setup, axis), tolerance);
        return new ColumnCase(column, feed(setup.boundaries().get(ends.inlet()), ends.inlet(), column), request);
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
        String table = index == 0 ? "medium." : "region." + (index - 1) + ".";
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
            Medium medium = setup.medium();
            for (int i = 0; i < regions.size(); i++) {
                if (regions.get(i).stream().anyMatch(span -> span.holds(middle))) {
                    medium = setup.regions().get(i).medium();
                }
            }
            strata.add(new Column.Stratum(end, medium));
            start = end;
        }
        return strata;
    }

    private static double initialHeight(Case setup, Axis axis) {
        Shape initial = setup.initial();
        if (initial == null) return 0;
        List<Axis.Span> wet = axis.inside("initial.wet", initial);
        require(
                wet.size() == 1 && wet.get(0).from() == 0,
                "initial.wet",
                "a column has one front, so its wet part must be one piece that starts at the inlet");
        require(wet.get(0).to() < axis.length(), "initial.wet", "covers all of " + axis + ", so there is no front");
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

    private static Feed feed(Boundary inlet, int index, Column column) {
        double weight = column.fluid().density() * column.gravity() * column.direction(); // ρg along x
        require(
                inlet.control() != Boundary.Control.LEVEL || weight != 0,
                Ends.key(index, "level"),
                "needs domain.gravity");
        double area = column.strata().get(0).medium().thickness();
        double[] values = Arrays.stream(inlet.value().values())
                .map(value -> switch (inlet.control()) {
                    case PRESSURE, FLOW_RATE -> value;
                    case LEVEL -> Math.abs(weight) * value + weight * column.inletAt();
                    case FLUX -> value * area;
                })
                .toArray();
        Schedule schedule = Schedule.of(inlet.value().times(), values);
        return new Feed(inlet.control().isRate(), schedule, inlet.opens(), inlet.closes(), inlet.volume());
    }

    private static void require(boolean holds, String key, String problem) {
        if (!holds) throw new InvalidCaseException(key, problem);
    }
}
