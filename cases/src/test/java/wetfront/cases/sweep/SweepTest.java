package wetfront.cases.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.cases.cli.Main;
import wetfront.io.results.FolderLock;

class SweepTest {
    private static final String PRESSURES = "vary.boundary.0.pressure = [0.5, '2 Pa', 8]";

    @TempDir
    Path folder;

    private Path results;
    private StringWriter said;

    @BeforeEach
    void nameTheResults() {
        results = folder.resolve("the results");
    }

    private int sweep(String lines, String... options) throws IOException {
        return sweep(Studies.write(folder, lines), options);
    }

    private int sweep(Path study, String... options) {
        List<String> args = new ArrayList<>(List.of("sweep", study.toString(), "-o", results.toString()));
        args.addAll(List.of(options));
        said = new StringWriter();
        return Main.execute(new PrintWriter(said), new PrintWriter(said), args.toArray(String[]::new));
    }

    @Test
    void givesEachRunAnErrorBarIfAsked() throws IOException {
        String study = "converge = '0.1%'\nvary.boundary.0.pressure = [0.5, 8]";
        assertThat(sweep(study)).isZero();
        double[] best = Studies.numbers(results, "best_wet_volume"),
                bars = Studies.numbers(results, "error_wet_volume");
        assertThat(Math.abs(best[1] - 4)).isLessThanOrEqualTo(bars[1]);
        assertThat(bars[1]).isLessThan(4e-3);
        assertThat(Studies.column(results, "error_arrival_=gate, 1").get(0)).isEmpty();
        assertThat(sweep(study)).isZero();
        assertThat(said.toString()).contains("2 of 2 runs are done already");
        assertThat(sweep(study.replace("0.1%", "1e-14"))).isOne();
        assertThat(Studies.column(results, "reason")).allMatch(reason -> reason.startsWith("not converged"));
        assertThat(sweep(study.replace("0.1%", "2 mm"))).isEqualTo(2);
        assertThat(said.toString()).contains("study.toml:2: converge:");
    }

    @Test
    void tabulatesEveryCombinationInSi() throws IOException {
        assertThat(sweep("vary.boundary.0.pressure = [8, '0.2 kPa']\nvary.fluid.viscosity = [1, 16]"))
                .isZero();

        assertThat(Files.readString(results.resolve("results.csv")))
                .startsWith("boundary.0.pressure,fluid.viscosity,status,time,wet_volume,volume_error,");
        assertThat(Studies.column(results, "boundary.0.pressure")).containsExactly("8", "8", "200", "200");
        assertThat(Studies.column(results, "status")).containsExactly("finished", "finished", "filled", "finished");
        assertThat(Studies.numbers(results, "x_max")).containsExactly(new double[] {4, 1, 10, 5}, within(1e-6));
        assertThat(Studies.numbers(results, "time")).containsExactly(new double[] {1, 1, 0.25, 1}, within(1e-6));
        List<String> arrivals = Studies.column(results, "arrival_=gate, 1");
        assertThat(Double.parseDouble(arrivals.get(0))).isCloseTo(9.0 / 16, within(1e-6));
        assertThat(arrivals.get(1)).isEmpty();
        assertThat(results.resolve("report.html")).content().contains("<figure class=\"explorer\">");
    }

    @Test
    void theBundledStudyHaltsAtTheHydrostaticHeights() throws IOException {
        assertThat(sweep(Path.of("examples/halt-study.toml")))
                .as(() -> said.toString())
                .isZero();
        double[] angles = Studies.numbers(results, "medium.threshold_angle");
        double[] radii = Studies.numbers(results, "medium.pore_radius");
        double[] heights = Studies.numbers(results, "x_max");
        assertThat(Studies.column(results, "status")).hasSize(30).containsOnly("halted");
        for (int run = 0; run < heights.length; run++) {
            assertThat(heights[run])
                    .isCloseTo(2 * 0.072 * Math.cos(Math.toRadians(angles[run])) / (9810 * radii[run]), within(1e-7));
        }
    }

    @Test
    void doesOnlyWhatIsMissingAlsoAfterTheStudyGrows() throws IOException {
        sweep(PRESSURES);
        Path kept = results.resolve("runs/run_0002/history.csv");
        Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
        Files.delete(results.resolve("runs/run_0001/summary.json"));

        assertThat(sweep("vary.boundary.0.pressure = [4.5, 8, 2, '8 Pa']", "--jobs", "1"))
                .isZero();

        assertThat(said.toString()).contains("1 of 3 runs are done already");
        assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
        assertThat(Studies.column(results, "run")).containsExactly("run_0003", "run_0002", "run_0001", "run_0002");
        assertThat(Studies.numbers(results, "x_max")).containsExactly(new double[] {3, 4, 2, 4}, within(1e-6));
    }

    @Test
    void aLaterEndExtendsTheRunsAndAnyOtherChangeIsRefused() throws IOException {
        sweep(PRESSURES);
        assertThat(sweep("set.time.end = 4\n" + PRESSURES)).isZero();
        assertThat(sweep("set.time.end = 4\nset.medium.porosity = 0.5\n" + PRESSURES))
                .isEqualTo(2);
        assertThat(said.toString()).contains("medium.porosity was 1.0 and is now 0.5");
        assertThat(Studies.numbers(results, "x_max")).containsExactly(new double[] {2, 4, 8}, within(1e-6));
    }

    @Test
    void oneInvalidRunStopsAllBeforeTheyStart() throws IOException {
        assertThat(sweep("vary.medium.porosity = [0.5, 35]\nvary.boundary.0.on = ['xmin', 'top']"))
                .isEqualTo(2);
        assertThat(said.toString()).contains("3 of the 4 runs", "medium.porosity = 35", "boundary.0.on = \"top\"");
        assertThat(results).doesNotExist();
    }

    @Test
    void aFailedRunIsARowAndIsTriedAgain() throws IOException {
        sweep("vary.boundary.0.pressure = [0.5]");
        FolderLock taken = FolderLock.on(results.resolve("runs/run_0001"), Assertions::fail);
        try (taken) {
            assertThat(sweep(PRESSURES)).isEqualTo(1);
        }
        assertThat(Studies.column(results, "status")).containsExactly("finished", "failed", "finished");
        assertThat(Studies.column(results, "reason").get(1)).contains("in use");

        assertThat(sweep(PRESSURES)).isZero();
        assertThat(Studies.numbers(results, "x_max")).containsExactly(new double[] {1, 2, 4}, within(1e-6));
    }

    @Test
    void textAndListsStayTextInTheTable() throws IOException {
        assertThat(sweep("vary.title = ['=1+1', '<b>\"x\", y']\nvary.domain.box = [[[0], ['5 m']]]"))
                .isZero();
        assertThat(Studies.column(results, "title")).containsExactly("'=1+1", "<b>\"x\", y");
        assertThat(Studies.column(results, "domain.box")).containsOnly("[[0], [\"5 m\"]]");
    }

    @Test
    void leavesOtherPeoplesFilesAlone() throws IOException {
        Path theirs = Files.writeString(Files.createDirectories(results).resolve("results.csv"), "mine");
        assertThat(sweep(PRESSURES)).isEqualTo(2);
        assertThat(said.toString()).contains("is not from a sweep");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void refusesZeroJobs() throws IOException {
        assertThat(sweep(PRESSURES, "--jobs", "0")).isEqualTo(2);
        assertThat(said.toString()).contains("--jobs must be from 1");
    }
}
