package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Simulation;
import wetfront.fem.Step;
import wetfront.fem.Summary;

/** A run with all that it reported. */
record RecordedRun(List<Step> steps, List<Frame> frames, Summary summary) {
    static RecordedRun of(Case setup) {
        List<Step> steps = new ArrayList<>();
        List<Frame> frames = new ArrayList<>();
        Summary summary = Simulation.of(setup).run(new Observer() {
            @Override
            public void step(Step step) {
                steps.add(step);
            }

            @Override
            public void frame(Frame frame) {
                frames.add(frame);
            }
        });
        if (summary.status() == Summary.Status.FAILED) {
            throw new IllegalStateException(summary.warnings().toString());
        }
        return new RecordedRun(steps, frames, summary);
    }

    /** The state at an output time, or the last one if the run ended before it. */
    Step at(double time) {
        return steps.stream().filter(step -> step.time() == time).findFirst().orElseGet(this::last);
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    Frame frameAt(double time) {
        return frames.stream().filter(frame -> frame.time() == time).findFirst().orElseThrow();
    }

    /** x, y and z of each node of the front at an output time. */
    List<double[]> frontAt(double time) {
        return nodes(frameAt(time));
    }

    List<double[]> lastFront() {
        return nodes(frames.get(frames.size() - 1));
    }

    private static List<double[]> nodes(Frame frame) {
        double[] points = Objects.requireNonNull(frame.front()).points();
        List<double[]> nodes = new ArrayList<>();
        for (int i = 0; i < points.length; i += 3) nodes.add(new double[] {points[i], points[i + 1], points[i + 2]});
        return nodes;
    }

    /** The time at which the run ended, or NaN if it ended in another way. */
    double timeOf(Summary.Status status) {
        return summary.status() == status ? summary.time() : Double.NaN;
    }

    /** These checks, then those that every run must pass. */
    List<Check> with(Check... checks) {
        double initial = steps.get(0).wetVolume();
        Check balance = Check.worst(steps.stream()
                .map(s ->
                        Check.relative("volume balance", initial + s.inflow() - s.evaporated(), s.wetVolume(), 1e-4)));
        return Stream.concat(
                        Stream.of(checks),
                        Stream.of(
                                balance,
                                Check.note("volume correction", summary.volumeCorrection()),
                                Check.note("steps", summary.steps())))
                .toList();
    }
}
