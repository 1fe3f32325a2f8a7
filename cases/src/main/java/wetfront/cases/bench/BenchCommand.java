package wetfront.cases.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.fem.Case;
import wetfront.fem.run.PreparedCase;

/** {@code wetfront bench}: where the time of a run goes, and how it grows. */
@Command(name = "bench", description = "Time each phase of a run and the linear solver, or how the cost grows.")
@SuppressWarnings("NullAway.Init")
public final class BenchCommand implements Callable<Integer> {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** What can be measured. */
    enum Part {
        phases,
        linear,
        scaling,
        uniform,
        large,
        solutes
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PART",
            description = "Any of ${COMPLETION-CANDIDATES}. The default is the first two; the others take minutes.")
    private List<Part> parts = List.of(Part.phases, Part.linear);

    @Option(names = "--export", paramLabel = "DIR", description = "Write the large linear systems there.")
    private @Nullable Path export;

    @Override
    public Integer call() throws IOException {
        if (export != null) Files.createDirectories(export);
        if (parts.contains(Part.phases)) {
            phases("blot, cell size 0.01", Workloads.blot(0.01), 3);
            phases("spreading in 3D, 64 across", Workloads.spreading(3, 64, false), 1);
        }
        if (parts.contains(Part.linear) || export != null) {
            print("Linear set-up and solve to 1e-8, on %d threads", CORES);
            linear("disc", Workloads.ball(2, 640, 1));
            linear("ball", Workloads.ball(3, 160, 1));
            linear("ball-contrast", Workloads.ball(3, 160, 100));
        }
        if (parts.contains(Part.scaling)) scaling();
        if (parts.contains(Part.uniform)) {
            // The first run alone would pay for compiling.
            Timed.of(Workloads.spreading(3, 64, false), CORES);
            double graded = spreading(3, 128, false, CORES, 1), uniform = spreading(3, 128, true, CORES, 1);
            print("uniform over graded: %.1f", uniform / graded);
        }
        if (parts.contains(Part.large)) {
            spreading(3, 256, false, CORES, 1);
            print("within a heap of %.1f GB", Runtime.getRuntime().maxMemory() / 1e9);
        }
        if (parts.contains(Part.solutes)) solutes();
        return ExitStatus.DONE;
    }

    private void phases(String name, Case setup, int runs) {
        Timed timed = Timed.best(setup, CORES, runs);
        print("%s: %s%n%s", name, timed.totals(), PhaseSampler.sample(() -> Timed.of(setup, CORES)));
    }

    private void linear(String name, Case setup) throws IOException {
        LinearRace race = LinearRace.of(PreparedCase.of(setup).firstSystem());
        print(
                "    %-14s %7d unknowns %3d iterations %7.3f s",
                name, race.unknowns(), race.iterations(), race.seconds());
        if (export != null) race.export(export.resolve(name));
    }

    private void solutes() {
        for (int axes = 2; axes <= 3; axes++) {
            Case plain = axes == 2 ? Workloads.blot(0.01) : Workloads.spreading(3, 48, false),
                    dyed = Workloads.withSolutes(plain);
            // The first runs would pay for compiling.
            for (int run = 0; run < 3; run++) Timed.of(dyed, CORES);
            Turns turns = Turns.of(axes == 2 ? 15 : 9, () -> Timed.of(plain, CORES), () -> Timed.of(dyed, CORES));
            print(
                    "%dD without solutes: %s%nwith three: %s%nratio: %s",
                    axes, turns.first().totals(), turns.second().totals(), turns.summary());
        }
    }

    private void scaling() {
        for (int axes = 2; axes <= 3; axes++) {
            double coarse = spreading(axes, 64, false, CORES, axes == 2 ? 40 : 2);
            double fine = spreading(axes, 128, false, CORES, axes == 2 ? 10 : 2);
            print("halving the cell size in %dD: %.1f", axes, fine / coarse);
            if (axes == 2) print("and once more: %.1f", spreading(2, 256, false, CORES, 4) / fine);
        }
        Case setup = Workloads.spreading(3, 128, false);
        Turns turns = Turns.of(3, () -> Timed.of(setup, CORES), () -> Timed.of(setup, 1));
        print("one thread over %d: %s", CORES, turns.summary());
    }

    private double spreading(int axes, int across, boolean uniform, int threads, int runs) {
        Timed timed = Timed.best(Workloads.spreading(axes, across, uniform), threads, runs);
        print(
                "%dD, %d across, %s, %d threads: %s, largest error in radius %.1e",
                axes,
                across,
                uniform ? "uniform" : "graded",
                threads,
                timed.totals(),
                timed.errorInRadius(Workloads.FINAL_RADIUS[axes]));
        return timed.seconds();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String format, Object... values) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
