package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Threshold;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;

/** All that a run reported, and the parts from which tests build cases in the paper's scaled units. */
final class Recording implements Observer {
    static final Fluid LIQUID = new Fluid(1, 1, 0.5);
    static final Medium PLAIN = Medium.of(1);
    static final Medium WASHBURN = PLAIN.withPores(new Pores(1, 0, List.of(), new ContactAngleLaw.Static()));
    static final Medium PAPER = PLAIN.withPores(
            new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.InterfaceFormation(100, 0.6)));

    final List<Step> steps = new ArrayList<>();
    final List<Frame> frames = new ArrayList<>();
    Summary summary;

    /** Runs a case, which must not fail and must keep its volume at every step. */
    static Recording of(Case setup) {
        Recording run = new Recording();
        run.summary = Simulation.of(setup).run(run);
        assertThat(run.summary.status()).as("%s", run.summary.warnings()).isNotEqualTo(Summary.Status.FAILED);
        for (Step step : run.steps) {
            double expected = run.steps.get(0).wetVolume() + step.inflow() - step.evaporated();
            assertThat(step.wetVolume()).isCloseTo(expected, within(1e-4 * expected));
        }
        return run;
    }

    /** From its least coordinates and then its greatest. */
    static Box box(double... corners) {
        return new Box(
                Arrays.copyOf(corners, corners.length / 2),
                Arrays.copyOfRange(corners, corners.length / 2, corners.length));
    }

    static Ball disc(double x, double y, double radius) {
        return new Ball(new double[] {x, y}, radius);
    }

    /** A channel of length 1 along x, 0.1 wide and, in 3D, as deep. */
    static Case channel(int axes, Medium medium, double... outputs) {
        Box box = axes == 2 ? box(0, 0, 1, 0.1) : box(0, 0, 0, 1, 0.1, 0.1);
        return Case.of(LIQUID, medium, Domain.of(box, 0.025), Timing.at(outputs));
    }

    static Case square(Medium medium, double... outputs) {
        return Case.of(LIQUID, medium, Domain.of(box(0, 0, 1, 1), 0.025), Timing.at(outputs));
    }

    @Override
    public void step(Step step) {
        steps.add(step);
    }

    @Override
    public void frame(Frame frame) {
        frames.add(frame);
    }

    Step at(double time) {
        return steps.stream().filter(step -> step.time() == time).findFirst().orElseThrow();
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    Frame lastFrame() {
        return frames.get(frames.size() - 1);
    }
}
