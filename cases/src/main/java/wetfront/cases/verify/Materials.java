package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Creep;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.Property;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Layer;
import wetfront.fem.Probe;
import wetfront.fem.Summary.Status;
import wetfront.fem.Timing;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.generation.Mesher;

/** Plies, properties that vary, and materials that are given by a measurement. */
final class Materials {
    private static final int PANELS = 2000;

    private Materials() {}

    /**
     * A ply on a quarter of a cylinder, fed along its axis. The flow stays in the ply, so it fills at φμL²/(2k₁Δp) however
     * tight it is through the thickness.
     */
    static List<Check> pliesOnShell() {
        Box box = new Box(new double[2], new double[] {1, 0.5});
        Mesh flat = Mesher.build(box, List.of(), List.of(), List.of(), new Resolution(0.0625, 0.0625, Set.of()));
        double[] points = flat.points().clone();
        for (int i = 0; i < points.length; i += 3) {
            double turn = Math.PI * points[i + 1];
            points[i + 1] = 0.3 * Math.sin(turn);
            points[i + 2] = 0.3 * Math.cos(turn);
        }
        Mesh shell = new Mesh(2, points, flat.cells(), flat.cellTags(), flat.facets(), flat.facetTags(), flat.groups());
        Medium fabric = Processes.MAT.withPermeability(
                Permeability.principal(new double[] {0.25, 1, 0.001}, new double[] {1, 0, 0}, new double[] {0, 1, 0}));
        Case setup = Case.of(Processes.LIQUID, fabric, Domain.of(shell, 0.0625), Timing.at(9))
                .with(Layer.of(fabric, 0.002));
        RecordedRun along = RecordedRun.of(setup.with(Boundary.inlet("xmin", 1))),
                around = RecordedRun.of(setup.with(Boundary.inlet("ymin", 1)));
        double arc = 2 * along.last().wetVolume() / 0.002;
        return around.with(
                Check.relative("arc, from the volume", 8 * 0.6 * Math.sin(Math.PI / 32), arc, 0.005),
                Check.relative("fill time along", 1, along.timeOf(Status.FILLED), 2e-3),
                Check.relative("fill time around", arc * arc / 4, around.timeOf(Status.FILLED), 5e-3));
    }

    /** A lower ply ends half way, and the upper one drops. The part is thin, so it fills as a strip with a step in its thickness. */
    static List<Check> plyDrop() {
        Case setup = Case.of(Processes.LIQUID, Processes.MAT, Space.SHEET.strip(0.125, 0.04), Timing.at(1))
                .with(Layer.of(Processes.MAT, 0.001).onlyWithin(Space.SHEET.slab(0, 0.5)))
                .with(Layer.of(Processes.MAT, 0.0003))
                .with(Boundary.inlet("xmin", 1));
        RecordedRun run = RecordedRun.of(setup);
        return run.with(
                Check.relative("volume", 0.5 * 0.125 * 0.0008, run.last().wetVolume(), 1e-9),
                Check.relative(
                        "fill time",
                        fillTime(x -> 0.5, x -> x < 0.5 ? 1.3 : 0.3, x -> 1),
                        run.timeOf(Status.FILLED),
                        5e-3));
    }

    /** In a solid the thickness is that of a ply. */
    static List<Check> varying(Space space) {
        DoubleUnaryOperator porosity = x -> 0.3 + 0.4 * x,
                thickness = x -> 0.002 * (1.5 + Math.cos(5 * x)),
                permeability = x -> Math.exp(-2 * x);
        Medium medium = Medium.of(1)
                .withField(Property.POROSITY, (x, y, z) -> porosity.applyAsDouble(x))
                .withField(Property.THICKNESS, (x, y, z) -> thickness.applyAsDouble(x))
                .withField(Property.PERMEABILITY, (x, y, z) -> permeability.applyAsDouble(x));
        Case setup = Processes.strip(space == Space.SOLID ? Space.SHEET : space, medium, Timing.at(9))
                .with(Boundary.inlet("xmin", 1));
        RecordedRun run = RecordedRun.of(space == Space.SOLID ? setup.with(new Layer(medium, null)) : setup);
        return run.with(Check.relative(
                "fill time", fillTime(porosity, thickness, permeability), run.timeOf(Status.FILLED), 2e-3));
    }

    /** ∫ φ d (∫ dξ/(K d)) dx, by the midpoint rule. */
    private static double fillTime(
            DoubleUnaryOperator porosity, DoubleUnaryOperator thickness, DoubleUnaryOperator permeability) {
        double resistance = 0, time = 0;
        for (int i = 0; i < PANELS; i++) {
            double x = (i + 0.5) / PANELS,
                    d = thickness.applyAsDouble(x),
                    own = 1 / (permeability.applyAsDouble(x) * d * PANELS);
            time += porosity.applyAsDouble(x) * d * (resistance + own / 2) / PANELS;
            resistance += own;
        }
        return time;
    }

    /** A rise halts where x = cos θ*(x)/a(x). With a = 1 + x and θ* = 30° + 40° x, that is found by iteration. */
    static List<Check> varyingPores(Space space) {
        Medium medium = Units.SCALED
                .medium(60, 0.5)
                .withPorosity(0.5)
                .withField(Property.PORE_RADIUS, (x, y, z) -> 1 + x)
                .withField(Property.THRESHOLD_ANGLE, (x, y, z) -> 30 + 40 * x);
        double height = DoubleStream.iterate(0.5, x -> (x + Math.cos(Math.toRadians(30 + 40 * x)) / (1 + x)) / 2)
                .skip(60)
                .findFirst()
                .orElseThrow();
        RecordedRun run = RecordedRun.of(Case.of(
                        Processes.LIQUID,
                        medium,
                        space.strip(Processes.WIDTH, Processes.CELL_SIZE).withGravity(space.along(-1)),
                        Timing.at(100))
                .with(Boundary.inlet("xmin", 0)));
        return run.with(Check.relative("halt height", height, Processes.front(space, run.last()), 1e-3));
    }

    static List<Check> measured(Space space) {
        Medium paper = Processes.MAT.withPores(new Pores(0.7, 40, List.of(), new ContactAngleLaw.Static()));
        Boundary edge = Boundary.inlet("xmin", 0);
        RecordedRun wicking =
                RecordedRun.of(Processes.strip(space, paper.withWicking(Processes.LIQUID, 0.63, 135), Timing.at(200))
                        .with(edge)
                        .with(Probe.of("mark", space.along(0.63))));
        RecordedRun soaking =
                RecordedRun.of(Processes.strip(space, paper.withSorptivity(Processes.LIQUID, 0.03), Timing.at(100))
                        .with(edge));
        return soaking.with(
                Check.relative("wicking time", 135, Processes.arrival(wicking, "mark"), 1e-3),
                Check.relative("sorptivity", 0.03, soaking.last().inflow() / (space.area(Processes.WIDTH) * 10), 1e-3));
    }

    /**
     * The paper's curve 3 halts at 0.5 within a time of 1, and then creeps with a speed of 1e-4 and an exponent of 4. It follows
     * the integral of the law of Delker, Pengra and Wong from t = 10³ to 10⁷.
     */
    static List<Check> creep(Space space) {
        Medium held = Units.SCALED.medium(60, 0.5).withPorosity(0.5);
        Medium medium = held.withPores(Objects.requireNonNull(held.pores()).withCreep(new Creep(1e-4, 4, 0)));
        Timing timing = Timing.at(1e3, 1e4, 1e5, 1e6, 1e7);
        RecordedRun run = RecordedRun.of(Case.of(
                        Processes.LIQUID,
                        medium,
                        space.strip(Processes.WIDTH, Processes.CELL_SIZE).withGravity(space.along(-1)),
                        timing)
                .with(Boundary.inlet("xmin", 0)));
        return run.with(
                Check.worst(Arrays.stream(timing.outputs())
                        .mapToObj(t -> Check.relative(
                                "height", 1 - 0.5 / Math.cbrt(1 + 6e-4 * t), Processes.front(space, run.at(t)), 2e-3))),
                Check.atMost(
                        "steps taken",
                        space == Space.COLUMN ? 1000 : 500,
                        run.summary().steps()));
    }
}
