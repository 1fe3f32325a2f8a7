package wetfront.io.casefile;

import static wetfront.io.casefile.Range.POSITIVE;
import static wetfront.io.text.Quantity.TIME;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Chemistry;
import wetfront.fem.Domain;
import wetfront.fem.Layer;
import wetfront.fem.Probe;
import wetfront.fem.Region;
import wetfront.fem.Timing;
import wetfront.io.text.Quantity;
import wetfront.mesh.Shape;

/** Reads a whole case, table by table. A part that is null was faulty, and the findings say why. */
final class CaseReader {
    private static final int MOST_FRAMES = 10_000;
    private static final int DEFAULT_FRAMES = 20;

    /** A valid case, with what was found on the way and the file of its mesh or drawing. */
    record Reading(Case setup, Findings findings, @Nullable DomainFile file) {}

    private final Section root;
    private final DomainReader domainReader;
    private boolean capillary;

    private CaseReader(Section root, DomainFiles files) {
        this.root = root;
        domainReader = new DomainReader(files);
    }

    /** The case in a document; throws all its faults together. */
    static Reading read(TomlTable document, Findings findings, DomainFiles files) {
        CaseReader reader = new CaseReader(new Section(findings, "", document, Keys.CASE), files);
        Case setup = reader.setup();
        findings.requireNoFaults();
        return new Reading(
                reader.domainReader.withCellSize(Objects.requireNonNull(setup)), findings, reader.domainReader.file());
    }

    private @Nullable Case setup() {
        String title = root.has("title") ? root.get("title").text("a title") : "";
        Section fluidTable = root.get("fluid").section(Keys.FLUID);
        Fluid fluid = fluid(fluidTable);
        Section mediumTable = root.get("medium").section(Keys.MEDIUM);
        Domain domain = domainReader.read(root);
        boolean onlyShared =
                root.has("layer") && MediumReader.CONDUCTION.stream().noneMatch(mediumTable::has);
        Medium own = onlyShared ? null : MediumReader.medium(mediumTable, mediumTable, domainReader, fluid);
        capillary = mediumTable.has("pore_radius");
        List<Layer> layers = layers(mediumTable, fluid);
        Medium medium = onlyShared && !layers.isEmpty() ? layers.get(0).medium() : own;
        if (onlyShared && root.repeated("layer").isEmpty()) {
            mediumTable.get("permeability").missing("there is no layer to give one");
        }
        List<Region> regions = regions(mediumTable, fluid, !layers.isEmpty());
        if (capillary && !fluidTable.has("surface_tension")) {
            fluidTable.get("surface_tension").missing("pore_radius needs it, for example \"72 mN/m\"");
        }
        if (domainReader.hasGravity() && !fluidTable.has("density")) {
            fluidTable.get("density").missing("gravity needs it, for example \"1000 kg/m3\"");
        }
        List<Boundary> boundaries = boundaries();
        List<Probe> probes = probes();
        Shape initial = root.has("initial")
                ? domainReader
                        .shapes()
                        .shape(root.get("initial").section(Keys.INITIAL).get("wet"))
                : null;
        double gas = root.has("gas") ? gasPressure(root.get("gas").section(Keys.GAS)) : 0;
        Chemistry chemistry = ChemistryReader.read(root, domainReader.shapes());
        Timing timing = timing(root.get("time").section(Keys.TIME));
        if (title == null || fluid == null || medium == null || domain == null || timing == null) return null;
        Case setup = root.make(() -> new Case(
                title, fluid, medium, domain, timing, regions, boundaries, probes, initial, gas, layers, chemistry));
        if (setup != null) requireDistinctColumns(setup);
        return setup;
    }

    private void requireDistinctColumns(Case setup) {
        Set<String> seen = new HashSet<>();
        for (String column : NamedColumns.all(setup)) {
            if (!seen.add(column)) {
                root.get("probe")
                        .fault("two columns of the history would be called " + column
                                + "; rename a probe, a boundary or a solute");
            }
        }
    }

    private List<Layer> layers(Section base, @Nullable Fluid fluid) {
        List<Layer> layers = new ArrayList<>();
        for (Entry item : root.repeated("layer")) {
            Section table = item.section(Keys.LAYER);
            Shape shape = table.has("shape") ? domainReader.shapes().shape(table.get("shape")) : null;
            if (!table.has("thickness") && !base.has("thickness")) {
                table.get("thickness").missing("a layer needs it, for example \"3 mm\"");
            }
            Medium medium = inheriting(table, base, fluid);
            if (medium != null && table.sound()) layers.add(new Layer(medium, shape));
        }
        return layers;
    }

    private @Nullable Medium inheriting(Section table, Section base, @Nullable Fluid fluid) {
        capillary |= table.has("pore_radius");
        if (!base.mayHave("pore_radius") && !table.mayHave("pore_radius")) MediumReader.requireNoCapillaryKeys(table);
        return MediumReader.medium(table, base, domainReader, fluid);
    }

    private static @Nullable Fluid fluid(Section fluid) {
        Schedule viscosity = fluid.get("viscosity").schedule(Quantity.VISCOSITY, POSITIVE);
        double density = fluid.get("density").positiveOrZero(Quantity.DENSITY);
        double tension = fluid.get("surface_tension").positiveOrZero(Quantity.SURFACE_TENSION);
        return viscosity == null ? null : fluid.make(() -> new Fluid(viscosity.at(0), density, tension, viscosity));
    }

    private static double gasPressure(Section gas) {
        return gas.get("pressure").number(Quantity.PRESSURE, POSITIVE);
    }

    private List<Region> regions(Section base, @Nullable Fluid fluid, boolean layered) {
        List<Region> regions = new ArrayList<>();

        for (Entry item : root.repeated("region")) {
            Section table = item.section(Keys.REGION);
            String selector = table.oneOf(List.of("shape", "group"));
            Shape shape = selector.equals("shape") ? domainReader.shapes().shape(table.get("shape")) : null;
            String group = selector.equals("group") ? table.get("group").name("the name of a group") : null;
            Medium medium = inheriting(table, base, fluid);
            // The thickness in [medium] is then that of the layers.
            if (medium != null && layered && !table.has("thickness")) medium = medium.inSolid();
            if (medium != null && table.sound()) regions.add(new Region(shape, group, medium));
        }
        if (!base.mayHave("pore_radius") && !capillary) MediumReader.requireNoCapillaryKeys(base);
        return regions;
    }

    private List<Boundary> boundaries() {
        List<Boundary> boundaries = new ArrayList<>();
        for (Entry item : root.repeated("boundary")) {
            Boundary boundary = BoundaryReader.boundary(item.section(Keys.BOUNDARY), domainReader);
            if (boundary != null) boundaries.add(boundary);
        }
        return boundaries;
    }

    private List<Probe> probes() {
        List<Probe> probes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Entry item : root.repeated("probe")) {
            Section probe = item.section(Keys.PROBE);
            String name = probe.get("name").name("a name");
            if (name != null && !names.add(name)) probe.get("name").fault("another probe has this name already");
            double[] at = probe.get("at").vector(Quantity.LENGTH, domainReader.axes());
            if (name != null && probe.sound()) probes.add(new Probe(name, at));
        }
        return probes;
    }

    private static @Nullable Timing timing(Section time) {
        double end = time.get("end").number(TIME, POSITIVE);
        double tolerance =
                time.has("tolerance") ? time.get("tolerance").number(Quantity.NUMBER, Range.PROPER_FRACTION) : 0;
        if (time.has("output")) {
            time.refuse(List.of("frames"), "cannot go with output; expected only one of them");
            double[] outputs = time.get("output").numbers(TIME, Range.NOT_NEGATIVE);
            if (outputs.length > MOST_FRAMES) {
                time.get("output").fault("has " + outputs.length + " times; the limit is " + MOST_FRAMES);
            }
            return time.make(() -> new Timing(end, outputs, tolerance));
        }
        Entry entry = time.get("frames");
        int frames = entry.present()
                ? (int) entry.whole(1, MOST_FRAMES)
                : (int) entry.number(Quantity.NUMBER, Range.ANY, DEFAULT_FRAMES);
        return time.make(() -> Timing.evenly(end, frames).withTolerance(tolerance));
    }
}
