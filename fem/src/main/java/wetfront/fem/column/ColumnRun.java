package wetfront.fem.column;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wetfront.core.Medium;
import wetfront.core.column.Imbibition;
import wetfront.fem.Case;
import wetfront.fem.Observer;
import wetfront.fem.Preview;
import wetfront.fem.Summary;
import wetfront.fem.model.PortChecks;
import wetfront.fem.solute.Dosing;

/** Runs a case whose domain is a box with one coordinate. It gives steps, which land on the output times, and no frames. */
public final class ColumnRun {
    /** Solutes get this many readings while the front moves, and as many over the whole run. */
    private static final int READINGS = 400;

    private ColumnRun() {}

    /** Throws {@link wetfront.fem.InvalidCaseException} if the case has a setting that a column cannot honour. */
    public static void check(Case setup) {
        ColumnCase.of(setup);
    }

    public static Preview preview(Case setup) {
        return new Preview(1, 0, 0, 0, 0, ColumnCase.of(setup).profile().poreVolume());
    }

    /** The case's own medium, or if that has fields, the one at the inlet with their means. */
    public static Medium typicalMedium(Case setup) {
        return setup.medium().fields().isEmpty()
                ? setup.medium()
                : ColumnCase.of(setup).column().strata().get(0).medium();
    }

    public static Summary run(Case setup, Observer observer) {
        ColumnCase problem = ColumnCase.of(setup);
        PortChecks.warnings(setup).forEach(observer::warning);
        if (setup.chemistry().solutes().isEmpty()) return new Relay(problem, null, observer).run(problem.request());
        // The flow does not depend on the solutes, so a run without them shows where and when they need resolving.
        Relay flow = new Relay(problem, null, new Observer() {});
        double moving = flow.run(problem.request()).time(), end = setup.timing().end();
        DoubleStream knots = DoubleStream.iterate(
                Dosing.nextBreak(setup, 0), time -> time < end, time -> Dosing.nextBreak(setup, time));
        DoubleStream dense = IntStream.range(1, READINGS)
                .mapToDouble(i -> (double) i / READINGS)
                .flatMap(share -> DoubleStream.of(moving * share * share, end * share));
        double[] outputs = Stream.of(Arrays.stream(setup.timing().outputs()), knots, dense)
                .flatMapToDouble(times -> times)
                .sorted()
                .distinct()
                .toArray();
        Imbibition.Request request = new Imbibition.Request(
                end, outputs, problem.request().probes(), problem.request().tolerance());
        return new Relay(problem, new ColumnSolutes(problem, flow.height()), observer).run(request);
    }
}
