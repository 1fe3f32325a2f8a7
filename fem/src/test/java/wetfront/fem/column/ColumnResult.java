package wetfront.fem.column;

import java.util.ArrayList;
import java.util.List;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Threshold;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Observer;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.Timing;
import wetfront.mesh.Box;

/** A finished run of a column, and the parts to make one in the paper's units. */
record ColumnResult(Summary summary, List<Step> steps) {
    static final Medium PLAIN = Medium.of(1);
    static final Medium WASHBURN = PLAIN.withPores(new Pores(1, 0, List.of(), new ContactAngleLaw.Static()));

    /** Pins at a height of 0.5. */
    static final Medium PINNING = PLAIN.withPores(
            new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.InterfaceFormation(100, 0.6)));

    static Box span(double from, double to) {
        return new Box(new double[] {from}, new double[] {to});
    }

    static Case column(Medium medium, double length, double gravity, double... outputs) {
        return Case.of(
                new Fluid(1, 1, 0.5), medium, Domain.of(span(0, length), 0).withGravity(gravity), Timing.at(outputs));
    }

    static ColumnResult of(Case setup) {
        List<Step> steps = new ArrayList<>();
        Summary summary = ColumnRun.run(setup, new Observer() {
            @Override
            public void step(Step step) {
                steps.add(step);
            }
        });
        return new ColumnResult(summary, steps);
    }

    Step at(double time) {
        return steps.stream().filter(step -> step.time() == time).findFirst().orElseThrow();
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    double front(double time) {
        return at(time).extent()[1];
    }

    double lastFront() {
        return last().extent()[1];
    }
}
