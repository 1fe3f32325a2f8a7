package wetfront.io.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Case;
import wetfront.fem.Step;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Results;
import wetfront.io.results.Run;
import wetfront.io.results.Run.Mode;

class ConvergeTest {
    /** The front is at x = √(2t). */
    static final String CHANNEL = """
            fluid.viscosity = 1
            medium.permeability = 1
            domain = { box = [[0, 0], [1, 0.5]], cell_size = 0.0625 }
            boundary = [{ on = "xmin", pressure = 1 }]
            probe = [{ name = "p", at = [0.6, 0.2] }]
            time = { end = 1, frames = 10 }
            """;

    private static final LevelObserver SILENT = new LevelObserver() {};

    @TempDir
    Path folder;

    private CaseFile channel(String... assignments) {
        CaseFile file = CaseFile.parse(CHANNEL, folder.resolve("channel.toml"));
        for (String assignment : assignments) file = file.withAssignment(assignment);
        return file;
    }

    /** A quarter of a source of radius 0.1, whose front is at r when t = r²/2 (ln(r/0.1) − 1/2) + 0.0025. */
    private CaseFile source() {
        return channel(
                "domain.box=[[0, 0], [0.6, 0.6]]",
                "domain.cell_size=0.04",
                "hole=[{ name = 'well', shape.ball = { center = [0, 0], radius = 0.1 } }]",
                "boundary.0.on=well",
                "probe.0.at=[0.24, 0.18]",
                "time.end=" + radialTime(0.5));
    }

    private static double radialTime(double radius) {
        return radius * radius / 2 * (Math.log(radius / 0.1) - 0.5) + 0.0025;
    }

    private static Estimate get(Convergence study, String name) {
        return Objects.requireNonNull(study.quantities().get(name));
    }

    private static void assertHolds(Convergence study, String name, double exact) {
        assertThat(study.reason()).isEmpty();
        Estimate estimate = get(study, name);
        assertThat(estimate.value()).as(name).isCloseTo(exact, within(estimate.error()));
        assertThat(estimate.error()).as(name).isLessThanOrEqualTo(study.accuracy() * estimate.value());
    }

    @Test
    void theBarsOfARadialFrontHoldItsClosedForm() {
        Convergence study = Converge.of(source().toCase(), Goal.within(0.005), 1, SILENT);
        assertHolds(study, "arrival_p", radialTime(0.3));
        assertHolds(study, "wet_volume", Math.PI / 4 * (0.25 - 0.01));
        assertThat(study.quantities()).doesNotContainKey("time");
    }

    @Test
    void aColumnIsRefinedInTime() {
        CaseFile rise = channel(
                "domain={ box = [[0], [0.9]], gravity = [-1] }", "fluid.density=1", "probe.0.at=[0.5]", "time.end=9");
        Convergence study = Converge.into(folder, rise, Goal.within(1e-6), Mode.NEW, 1, SILENT);
        assertHolds(study, "time", -0.9 - Math.log(0.1));
        assertHolds(study, "arrival_p", -0.5 - Math.log(0.5));
        assertThat(study.levels()).extracting(Level::tolerance).isSortedAccordingTo((a, b) -> Double.compare(b, a));
    }

    @Test
    void everyLevelOfAnImportedMeshIsFinerThanItsCells() throws IOException {
        Files.writeString(folder.resolve("part.inp"), """
                *Node
                1, 0, 0
                2, 1, 0
                3, 1, 0.5
                4, 0, 0.5
                *Element, type=S4
                1, 1, 2, 3, 4
                """);
        CaseFile file = channel(
                "domain={ mesh = 'part.inp', cell_size = 4 }",
                "boundary.0={ on = 'outline', within.box = [[0, 0], [0, 0.5]], pressure = 1 }");
        Path out = folder.resolve("out");
        Convergence study = Converge.into(out, file, Goal.within(0.01), Mode.NEW, 1, SILENT);
        assertHolds(study, "time", 0.5);
        assertThat(study.levels().get(0).cellSize()).isLessThan(1);
        assertThat(Results.open(out).caseFile().hasMesh()).isTrue();
    }

    @Test
    void theCasesOwnToleranceAndCoarsestCellShrinkWithTheCells() {
        CaseFile file = channel("time.tolerance=1e-3", "domain.max_cell_size=0.25");
        Ladder ladder = new Ladder(file.toCase());
        for (Case finer : List.of(ladder.at(5, file).toCase(), ladder.at(5, file.toCase()))) {
            assertThat(finer.domain().cellSize()).isEqualTo(0.03125);
            assertThat(finer.domain().maxCellSize()).isEqualTo(0.125);
            assertThat(finer.timing().tolerance()).isEqualTo(2.5e-4);
        }
    }

    @Test
    void aProbeThatTheFrontEndsOnGetsNoBarAndOneFarOffStaysDry() {
        CaseFile file =
                channel("time.end=0.18", "probe.0.at=[0.602, 0.2]", "probe.1={ name = 'far', at = [0.9, 0.2] }");
        Convergence study = Converge.into(folder, file, Goal.within(0.01), Mode.NEW, 1, SILENT);
        assertThat(study.reason()).contains("does not settle");
        assertThat(get(study, "arrival_p").doubt()).contains("within a cell");
        assertThat(get(study, "arrival_far").staysDry()).isTrue();
        assertThat(Converge.read(folder)).contains(study);
    }

    @Test
    void aFrontThatFingersGetsNoBar() {
        CaseFile file = channel(
                "fluid.density=1",
                "domain.gravity=[1, 0]",
                "boundary.0={ on = 'xmin', flux = 0.3 }",
                "medium.pore_radius=1",
                "fluid.surface_tension=0.5");
        Convergence study = Converge.of(file.toCase(), Goal.within(0.01), 1, SILENT);
        assertThat(study.converged()).isFalse();
        assertThat(get(study, "wet_volume").doubt()).contains("fingers");
    }

    @Test
    void aTongueOnTheFloorLeavesTheHaltTimeWithNoBarAndTheVolumeWithOne() {
        CaseFile file = channel(
                "fluid={ viscosity = 1, density = 1, surface_tension = 0.5 }",
                "medium={ permeability = 1, pore_radius = 1, threshold_angle = 60, wetting_fraction = 0.5 }",
                "domain.gravity=[0, -1]",
                "boundary.0={ on = 'ymin', pressure = 0, within.box = [[0, 0], [0.125, 0]] }",
                "gas.pressure=10",
                "probe=[]",
                "time.end=100");
        Convergence study = Converge.into(folder, file, Goal.within(0.01), Mode.NEW, 1, SILENT);
        assertThat(get(study, "time").doubt()).contains("tongue");
        // The last part stops at the floor, where the gas has gained the stop pressure of 0.5.
        assertThat(get(study, "wet_volume").value()).isCloseTo(0.5 * 0.5 / 10.5, withinPercentage(0.1));
        assertThat(get(study, "wet_volume").isSettled()).isTrue();
        assertThat(Converge.read(folder)).contains(study);
    }

    @Test
    void aStudyStoppedInARunKeepsTheOneBeforeAndResumesToTheSameEnd() {
        Goal goal = Goal.within(9e-5); // below the noise of the fourth run, so there is a fifth
        Convergence unbroken = Converge.into(folder.resolve("whole"), channel("probe=[]"), goal, Mode.NEW, 1, SILENT);
        Path out = folder.resolve("broken");
        Stopper stopper = new Stopper(4);
        Convergence stopped = Converge.into(out, channel("probe=[]"), goal, Mode.NEW, 1, stopper);
        assertThat(stopped.reason()).isEqualTo(Converge.INTERRUPTED);
        assertThat(Results.open(out).summary().time())
                .isEqualTo(stopped.levels().get(3).value("time"));

        Stopper never = new Stopper(-1);
        assertThat(Converge.into(out, channel("probe=[]"), goal, Mode.RESUME, 1, never))
                .isEqualTo(unbroken);
        assertThat(never.levels).startsWith(4);
        assertThat(never.firstTime).isGreaterThan(0.1);
        assertThat(out.resolve("history.csv")).hasSameTextualContentAs(folder.resolve("whole/history.csv"));
        assertThat(out.resolve(".wetfront-next")).doesNotExist();
    }

    @Test
    void limitsEndAStudyUnconverged() {
        Case setup = channel().toCase();
        assertThat(Converge.of(setup, Goal.within(0.01).withMaxBytes(1000), 1, SILENT)
                        .reason())
                .contains("memory");
        assertThat(Converge.of(setup, Goal.within(0.01).withMaxSeconds(1e-12), 1, SILENT)
                        .reason())
                .contains("time limit");
    }

    @Test
    void resultsAreNeverMixed() {
        Goal goal = Goal.within(0.01);
        Converge.into(folder, channel(), goal, Mode.NEW, 1, SILENT);
        assertThatThrownBy(() -> Converge.into(folder, channel(), goal, Mode.NEW, 1, SILENT))
                .hasMessageContaining("already holds");
        assertThatThrownBy(() -> Converge.into(folder, channel("fluid.viscosity=2"), goal, Mode.RESUME, 1, SILENT))
                .hasMessageContaining("differs in fluid.viscosity");
        Run.into(folder, channel(), Mode.OVERWRITE, 1, SILENT);
        assertThat(Converge.read(folder)).isEmpty();
        assertThatThrownBy(() -> Converge.into(folder, channel(), goal, Mode.RESUME, 1, SILENT))
                .hasMessageContaining("single run");
    }

    @Test
    void aUsersFileOfTheSameNameIsKept() throws IOException {
        Path mine = Files.writeString(folder.resolve("convergence.json"), "mine");
        assertThatThrownBy(() -> Converge.into(folder, channel(), Goal.within(0.01), Mode.OVERWRITE, 1, SILENT))
                .hasMessageContaining("did not write it");
        Run.into(folder, channel(), Mode.OVERWRITE, 1, SILENT);
        assertThat(mine).hasContent("mine");
    }

    /** Stops one level at t = 0.1. */
    private static final class Stopper implements LevelObserver {
        private final int stopAt;
        private final List<Integer> levels = new ArrayList<>();
        private double firstTime = Double.NaN;
        private boolean stop;

        Stopper(int stopAt) {
            this.stopAt = stopAt;
        }

        @Override
        public void starting(int level, double cellSize, double tolerance) {
            levels.add(level);
        }

        @Override
        public void step(Step step) {
            if (Double.isNaN(firstTime)) firstTime = step.time();
            stop |= levels.contains(stopAt) && step.time() > 0.1;
        }

        @Override
        public boolean stopRequested() {
            return stop;
        }
    }
}
