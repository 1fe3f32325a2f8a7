package wetfront.cases.bench;

import java.util.Arrays;
import java.util.List;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Region;
import wetfront.fem.Solute;
import wetfront.fem.Timing;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Hole;

/** The cases that are timed. They are those of the verification, in its scaled units and with its default material. */
final class Workloads {
    /** The front's radius at the end of {@link #spreading}, from the ODE, by dimension. */
    static final double[] FINAL_RADIUS = {0, 0, 0.40521926, 0.42283712};

    private static final Medium PAPER = Medium.of(1)
            .withPores(
                    new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.InterfaceFormation(100, 0.6)));

    private Workloads() {}

    /** The blot, which needs both pressure problems solved at every stage. */
    static Case blot(double cellSize) {
        return fromSource(Domain.of(cube(2, -0.96, 0.96), cellSize).withGravity(0, -1), 2, 0.3);
    }

    /** A front that spreads from a round source in the corner of a square or cube, across most of it. */
    static Case spreading(int axes, int across, boolean uniform) {
        double cellSize = 0.5 / across;
        Domain domain = Domain.of(cube(axes, 0, 0.5), cellSize).withMaxCellSize(uniform ? cellSize : 0);
        return fromSource(domain, axes, axes == 2 ? 0.1 : 0.2);
    }

    /**
     * A wet ball around a source, to take one large linear system from.
     *
     * @param contrast one slab through it is this many times more permeable than the rest, and another as many less
     */
    static Case ball(int axes, int across, double contrast) {
        double cellSize = 1.0 / across;
        Domain domain = Domain.of(cube(axes, -0.5, 0.5), cellSize).withMaxCellSize(axes == 2 ? cellSize : 0);
        Case setup = fromSource(domain, axes, 1).withInitial(new Ball(new double[axes], 0.47));
        for (int axis = 0; axis < 2 && contrast != 1; axis++) {
            Box all = cube(axes, -1, 1);
            double[] lower = all.lower().clone(), upper = all.upper().clone();
            lower[axis] = 0.125 + 0.125 * axis;
            upper[axis] = lower[axis] + 0.125;
            Medium slab = Medium.of(axis == 0 ? contrast : 1 / contrast).withPores(PAPER.pores());
            setup = setup.with(Region.of(new Box(lower, upper), slab));
        }
        return setup;
    }

    /** The source gives one solute from a tenth of the time on, one that diffuses as a pulse, and one that disperses and is sorbed. */
    static Case withSolutes(Case plain) {
        double end = plain.timing().end();
        Schedule step = Schedule.of(new double[] {0.1 * end, 0.11 * end}, new double[] {0, 1});
        Schedule pulse = Schedule.of(new double[] {0.1 * end, 0.11 * end, 0.2 * end}, new double[] {0, 1, 0});
        Boundary source = plain.boundaries()
                .get(0)
                .withConcentration("step", step)
                .withConcentration("pulse", pulse)
                .withConcentration("sorbed", Schedule.constant(1));
        return Case.of(plain.fluid(), plain.medium(), plain.domain(), plain.timing())
                .with(source)
                .with(Solute.of("step"))
                .with(Solute.of("pulse").withDiffusivity(1e-3))
                .with(Solute.of("sorbed").withDispersivity(2e-3, 2e-4).withRetardation(2));
    }

    private static Case fromSource(Domain domain, int axes, double end) {
        Hole source = new Hole("source", new Ball(new double[axes], 0.1));
        return Case.of(new Fluid(1, 1, 0.5), PAPER, domain.withHoles(source), Timing.at(end))
                .with(Boundary.inlet("source", 0));
    }

    private static Box cube(int axes, double from, double to) {
        double[] lower = new double[axes], upper = new double[axes];
        Arrays.fill(lower, from);
        Arrays.fill(upper, to);
        return new Box(lower, upper);
    }
}
