package wetfront.cases.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.results.FolderLock;
import wetfront.io.results.Run;
import wetfront.io.text.FileNames;

/** A whole sweep: check all runs, do those that the folder lacks, and write the table. */
final class Sweep {
    private Sweep() {}

    /**
     * Returns the outcome of each row.
     *
     * @throws InputException before anything is run or changed, if a run is invalid or the folder is another study's
     */
    static List<Outcome> run(Study study, Path folder, int jobs, Runner runner, Monitor monitor) throws IOException {
        Plan plan = new Plan(study, new Workers(jobs, Runtime.getRuntime().maxMemory()), monitor);
        FolderLock lock = FolderLock.on(folder);
        try (lock) {
            RunIndex ledger = new RunIndex(folder);
            List<PlannedRun> trials = plan.trials(ledger);
            Map<Path, Outcome> outcomes = new HashMap<>();
            List<PlannedRun> missing = new ArrayList<>();
            Set<Path> seen = new HashSet<>();
            for (PlannedRun trial : trials) {
                if (!seen.add(trial.folder())) continue;
                Summary summary = Files.exists(trial.folder()) ? completed(study, trial, folder) : null;
                if (summary == null) missing.add(trial);
                else outcomes.put(trial.folder(), Outcome.of(summary, trial.folder()));
            }
            ledger.write();
            if (!outcomes.isEmpty()) monitor.say(outcomes.size() + " of " + seen.size() + " runs are done already");
            List<Outcome> fresh = missing.isEmpty() ? List.of() : runner.run(study, missing, monitor);
            for (int i = 0; i < missing.size(); i++) outcomes.put(missing.get(i).folder(), fresh.get(i));
            List<Outcome> rows = trials.stream()
                    .map(trial -> Objects.requireNonNull(outcomes.get(trial.folder())))
                    .toList();
            new Overview(study, trials, rows).write(folder);
            return rows;
        }
    }

    private static @Nullable Summary completed(Study study, PlannedRun trial, Path folder) {
        try {
            return Run.completed(trial.folder(), study.caseAt(trial.point()));
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + "\nThe runs in " + FileNames.text(folder)
                            + " cannot be mixed with those of this study;"
                            + " choose another folder with -o, or remove that run to have it done again",
                    e);
        }
    }
}
