package wetfront.cases.verify;

import static wetfront.fem.Summary.Status.FILLED;
import static wetfront.fem.Summary.Status.HALTED;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Probe;
import wetfront.fem.Region;
import wetfront.fem.Timing;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.Hole;

/** Layers, thin walls and shells. In the scaled units, a front in a straight channel is at √(2t). */
final class Parts {
    private static final Units UNITS = Units.SCALED;

    /** The resistance of a hairpin's bend in squares: finite volumes on 32² and 64² cells a square, extrapolated. */
    private static final double BEND_SQUARES = 0.939;

    private Parts() {}

    /** Two layers in series fill at ∫ (resistance behind the front) dx. */
    static List<Check> layers(int axes, double ratio) {
        double border = 0.437, rest = 1 - border;
        Case setup = Case.of(UNITS.fluid(), Medium.of(1), Domain.of(UNITS.column(axes, 0.1, 1), 0.025), Timing.at(1e3))
                .with(Region.of(Formula.parse(border + " - " + "xyz".charAt(axes - 1)), Medium.of(ratio)))
                .with(Boundary.inlet(Units.bottom(axes), 1));
        RecordedRun trial = RecordedRun.of(setup);
        double expected = border * border / 2 + border * rest + rest * rest / (2 * ratio);
        return trial.with(Check.relative("fill time", expected, trial.timeOf(FILLED), 5e-5));
    }

    /** The coarse pores could hold a column of 0.2 only, so the front stops where they begin, however it meets them. */
    static List<Check> barrier(int axes, double slope) {
        double cell = 0.02, border = 0.437;
        Medium coarse = Medium.of(25).withPores(new Pores(5, 0, List.of(), new ContactAngleLaw.Static()));
        Domain domain = Domain.of(UNITS.column(axes, 0.2, 0.8), cell).withGravity(UNITS.down(axes));
        RecordedRun trial = RecordedRun.of(Case.of(UNITS.fluid(), UNITS.washburn(), domain, Timing.at(10))
                .with(Region.of(Formula.parse(border + " + " + slope + "*x - " + "xyz".charAt(axes - 1)), coarse))
                .with(Boundary.inlet(Units.bottom(axes), 0)));
        Check stop = Check.worst(trial.lastFront().stream()
                .map(x -> Check.absolute("past the border", 0, x[axes - 1] - border - slope * x[0], cell / 20)));
        if (slope != 0) return trial.with(stop);
        return trial.with(stop, Check.relative("halt time", -border - Math.log1p(-border), trial.timeOf(HALTED), 2e-4));
    }

    /**
     * Two channels of width w on either side of a slit of length L, joined by a gap of w beyond its tip. Once the front
     * is on its way back, the liquid behind it has the resistance of its straight parts plus that of the bend, so
     * t = t₁ + ∫ R dV from the time t₁ at which it leaves the bend. Within the bend t has no closed form, but R there
     * lies between the two ends' values, and the mean of these is off by less than 0.1 % of the arrival time.
     */
    static List<Check> hairpin() {
        double width = 0.1, length = 2, cell = 0.02, slit = cell / 25, back = 1.9;
        Box box = new Box(new double[] {-width - slit / 2, 0}, new double[] {width + slit / 2, length + width});
        Hole wall = new Hole("slit", new Box(new double[] {-slit / 2, -1}, new double[] {slit / 2, length}));
        RecordedRun trial = RecordedRun.of(Case.of(
                        UNITS.fluid(), Medium.of(1), Domain.of(box, cell).withHoles(wall), Timing.at(10))
                .with(Boundary.inlet("ymin", 1).onlyWithin(new Box(new double[] {-1, -1}, new double[] {0, 1})))
                .with(Probe.of("behind", slit / 2 + cell / 10, length - back)));
        double bend = BEND_SQUARES * width + slit;
        double expected =
                length * length / 2 + (2 * width + slit) * (length + bend / 2) + back * (length + bend + back / 2);
        double arrival =
                Objects.requireNonNull(trial.summary().probes().get("behind")).orElse(Double.NaN);
        return trial.with(Check.relative("arrival behind the slit", expected, arrival, 2e-3));
    }

    /** A strip fills at t = 1/2 however it lies in space. */
    static List<Check> shells() {
        UnaryOperator<double[]> tilt =
                x -> new double[] {0.8 * x[0] - 0.36 * x[1], 0.6 * x[0] + 0.48 * x[1], 0.8 * x[1]};
        UnaryOperator<double[]> fold = x -> {
            // Up at a right angle, then back over itself at a sharp one.
            double up = Math.max(0, Math.min(x[1], 0.6) - 0.4), over = Math.max(0, x[1] - 0.6);
            return new double[] {x[0], Math.min(x[1], 0.4) - 0.96 * over, up - 0.28 * over};
        };
        return Stream.of(strip("flat", x -> x), strip("tilted", tilt), strip("folded", fold))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Check> strip(String name, UnaryOperator<double[]> map) {
        Domain domain = Domain.of(Lattices.mapped(Lattices.uniform(UNITS.column(2, 0.2, 1), 0.025), map), 0);
        RecordedRun trial =
                RecordedRun.of(Case.of(UNITS.fluid(), Medium.of(1).withThickness(1e-3), domain, Timing.at(1))
                        .with(Boundary.inlet("ymin", 1)));
        return trial.with(Check.relative("fill time, " + name, 0.5, trial.timeOf(FILLED), 3e-5));
    }
}
