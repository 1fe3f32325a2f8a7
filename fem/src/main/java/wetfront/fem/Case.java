package wetfront.fem;

import java.util.List;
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
        double gasPressure) {
    public Case {
        regions = List.copyOf(regions);
        boundaries = List.copyOf(boundaries);
        probes = List.copyOf(probes);
        InvalidCaseException.require(
                Double.isFinite(gasPressure) && gasPressure >= 0,
                "gas.pressure",
                "must be finite and > 0",
                gasPressure);
    }

    /** A dry domain with walls all round. */
    public static Case of(Fluid fluid, Medium medium, Domain domain, Timing timing) {
        return new Case("", fluid, medium, domain, timing, List.of(), List.of(), List.of(), null, 0);
    }

    public Case with(Boundary boundary) {
        List<Boundary> all = append(boundaries, boundary);
        return new Case(title, fluid, medium, domain, timing, regions, all, probes, initial, gasPressure);
    }

    public Case with(Region region) {
        List<Region> all = append(regions, region);
        return new Case(title, fluid, medium, domain, timing, all, boundaries, probes, initial, gasPressure);
    }

    public Case with(Probe probe) {
        List<Probe> all = append(probes, probe);
        return new Case(title, fluid, medium, domain, timing, regions, boundaries, all, initial, gasPressure);
    }

    public Case withDomain(Domain other) {
        return new Case(title, fluid, medium, other, timing, regions, boundaries, probes, initial, gasPressure);
    }

    public Case withTiming(Timing other) {
        return new Case(title, fluid, medium, domain, other, regions, boundaries, probes, initial, gasPressure);
    }

    public Case withInitial(Shape wet) {
        return new Case(title, fluid, medium, domain, timing, regions, boundaries, probes, wet, gasPressure);
    }

    public Case withGas(double absolutePressure) {
        return new Case(title, fluid, medium, domain, timing, regions, boundaries, probes, initial, absolutePressure);
    }

    /** The case's own medium, then that of each region. */
    public List<Medium> media() {
        return Stream.concat(Stream.of(medium), regions.stream().map(Region::medium))
                .toList();
    }

    private static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
