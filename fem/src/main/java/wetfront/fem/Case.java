package wetfront.fem;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.mesh.Shape;

/**
 * Everything that defines a run, in SI units. Start from {@link #of} and add to it.
 *
 * @param medium the material wherever no region lies
 * @param regions other materials; later regions win
 * @param boundaries inlets, outlets and vents; the rest of the boundary is wall
 * @param initial what is wet at t = 0, or null for an empty start
 * @param gasPressure absolute ambient pressure [Pa] if trapped gas is compressed, or 0 if gas always gets away
 * @param layers plies that are stacked on the domain, from the bottom up. They take the place of {@code medium}
 */
public record Case(
        String title,
        Fluid fluid,
        Medium medium,
        Domain domain,
        Timing timing,
        List<Region> regions,
        List<Boundary> boundaries,
        List<Probe> probes,
        @Nullable Shape initial,
        double gasPressure,
        List<Layer> layers,
        Chemistry chemistry) {
    public Case {
        layers = List.copyOf(layers);
        regions = List.copyOf(regions);
        boundaries = List.copyOf(boundaries);
        probes = List.copyOf(probes);
        InvalidCaseException.require(
                Double.isFinite(gasPressure) && gasPressure >= 0,
                "gas.pressure",
                "must be finite and > 0",
                gasPressure);
    }

    /** A case with no layers and no solutes. */
    public Case(
            String title,
            Fluid fluid,
            Medium medium,
            Domain domain,
            Timing timing,
            List<Region> regions,
            List<Boundary> boundaries,
            List<Probe> probes,
            @Nullable Shape initial,
            double gasPressure) {
        this(
                title,
                fluid,
                medium,
                domain,
                timing,
                regions,
                boundaries,
                probes,
                initial,
                gasPressure,
                List.of(),
                Chemistry.NONE);
    }

    /** A dry domain with walls all round. */
    public static Case of(Fluid fluid, Medium medium, Domain domain, Timing timing) {
        return new Case("", fluid, medium, domain, timing, List.of(), List.of(), List.of(), null, 0);
    }

    public Case with(Boundary boundary) {
        List<Boundary> all = append(boundaries, boundary);
        return new Case(
                title, fluid, medium, domain, timing, regions, all, probes, initial, gasPressure, layers, chemistry);
    }

    public Case with(Region region) {
        List<Region> all = append(regions, region);
        return new Case(
                title, fluid, medium, domain, timing, all, boundaries, probes, initial, gasPressure, layers, chemistry);
    }

    public Case with(Probe probe) {
        List<Probe> all = append(probes, probe);
        return new Case(
                title,
                fluid,
                medium,
                domain,
                timing,
                regions,
                boundaries,
                all,
                initial,
                gasPressure,
                layers,
                chemistry);
    }

    public Case with(Layer layer) {
        List<Layer> all = append(layers, layer);
        return new Case(
                title,
                fluid,
                medium,
                domain,
                timing,
                regions,
                boundaries,
                probes,
                initial,
                gasPressure,
                all,
                chemistry);
    }

    public Case with(Solute solute) {
        return with(new Chemistry(append(chemistry.solutes(), solute), chemistry.deposits(), chemistry.reactions()));
    }

    public Case with(Deposit deposit) {
        return with(new Chemistry(chemistry.solutes(), append(chemistry.deposits(), deposit), chemistry.reactions()));
    }

    public Case with(Reaction reaction) {
        return with(new Chemistry(chemistry.solutes(), chemistry.deposits(), append(chemistry.reactions(), reaction)));
    }

    public Case with(Chemistry other) {
        return new Case(
                title, fluid, medium, domain, timing, regions, boundaries, probes, initial, gasPressure, layers, other);
    }

    /** With what an operation makes of each of its media. */
    public Case withMedia(UnaryOperator<Medium> change) {
        List<Region> inserts = regions.stream()
                .map(it -> new Region(it.shape(), it.group(), change.apply(it.medium())))
                .toList();
        List<Layer> plies = layers.stream()
                .map(it -> new Layer(change.apply(it.medium()), it.shape()))
                .toList();
        return new Case(
                title,
                fluid,
                change.apply(medium),
                domain,
                timing,
                inserts,
                boundaries,
                probes,
                initial,
                gasPressure,
                plies,
                chemistry);
    }

    public Case withDomain(Domain other) {
        return new Case(
                title,
                fluid,
                medium,
                other,
                timing,
                regions,
                boundaries,
                probes,
                initial,
                gasPressure,
                layers,
                chemistry);
    }

    public Case withTiming(Timing other) {
        return new Case(
                title,
                fluid,
                medium,
                domain,
                other,
                regions,
                boundaries,
                probes,
                initial,
                gasPressure,
                layers,
                chemistry);
    }

    public Case withInitial(Shape wet) {
        return new Case(
                title, fluid, medium, domain, timing, regions, boundaries, probes, wet, gasPressure, layers, chemistry);
    }

    public Case withGas(double absolutePressure) {
        return new Case(
                title,
                fluid,
                medium,
                domain,
                timing,
                regions,
                boundaries,
                probes,
                initial,
                absolutePressure,
                layers,
                chemistry);
    }

    /** The case's own medium, then that of each region, then that of each layer. */
    public List<Medium> media() {
        return Stream.of(
                        Stream.of(medium),
                        regions.stream().map(Region::medium),
                        layers.stream().map(Layer::medium))
                .flatMap(part -> part)
                .toList();
    }

    /** The table of a case file that one of the {@link #media} stands in, such as {@code region.0}. */
    public String mediumKey(int index) {
        if (index == 0) return "medium";
        return index <= regions.size() ? "region." + (index - 1) : "layer." + (index - 1 - regions.size());
    }

    /** The indices of the boundaries that have a name, and so are reported. */
    public int[] namedBoundaries() {
        return IntStream.range(0, boundaries.size())
                .filter(b -> !boundaries.get(b).name().isEmpty())
                .toArray();
    }

    private static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
