package wetfront.io.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import wetfront.fem.Case;
import wetfront.fem.Summary.Status;
import wetfront.io.casefile.CaseFile;

/** Runs that agree in their figures, and yet must not be given a bar. */
class QuantitiesTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Map<String, Double> ALL = Map.of("time", 3.0, "wet_volume", 2.0, "arrival_p", 1.0);
    private static final Level HALTED = new Level(1, 0, Status.HALTED, 9, ALL, List.of(), NEVER);

    private static Map<String, Estimate> of(Level coarser, Level finest) {
        Case setup = CaseFile.parse(ConvergeTest.CHANNEL, Path.of("case.toml")).toCase();
        List<Level> levels = new ArrayList<>(Collections.nCopies(3, coarser));
        levels.add(finest);
        return new Quantities(new Ladder(setup), setup.probes(), 0.01).of(levels);
    }

    private static Estimate get(Map<String, Estimate> estimates, String name) {
        return estimates.getOrDefault(name, Estimate.DRY);
    }

    @Test
    void aStatusThatChangesLeavesOnlyTheArrivals() {
        Map<String, Estimate> estimates = of(HALTED, new Level(1, 0, Status.FILLED, 9, ALL, List.of(), NEVER));
        assertThat(get(estimates, "time").doubt()).contains("halted, filled");
        assertThat(get(estimates, "wet_volume").error()).isNaN();
        assertThat(get(estimates, "arrival_p").error()).isLessThan(0.01);
    }

    @Test
    void fingersSpoilWhatComesAfterThem() {
        Map<String, Estimate> estimates = of(HALTED, new Level(1, 0, Status.HALTED, 9, ALL, List.of(), 2));
        assertThat(get(estimates, "time").doubt()).contains("fingers");
        assertThat(get(estimates, "wet_volume").doubt()).contains("fingers");
        assertThat(get(estimates, "arrival_p").error()).isLessThan(0.01);
    }

    @Test
    void aProbeMustBeWetInAllRunsOrInNone() {
        Level dry = new Level(1, 0, Status.HALTED, 9, Map.of("time", 3.0, "wet_volume", 2.0), List.of(), NEVER);
        assertThat(get(of(dry, HALTED), "arrival_p").doubt()).contains("only some");
        assertThat(get(of(HALTED, dry), "arrival_p").doubt()).contains("only some");
        assertThat(of(dry, dry)).containsEntry("arrival_p", Estimate.DRY);
    }

    @Test
    void aFailedRunDoesNotCount() {
        Level failed = new Level(1, 0, Status.FAILED, 0, Map.of(), List.of(), NEVER);
        assertThat(of(failed, HALTED).values()).hasSize(3).noneMatch(Estimate::isSettled);
    }
}
