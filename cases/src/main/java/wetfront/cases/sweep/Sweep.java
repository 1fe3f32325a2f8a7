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
import wetfront.cases.sweep.study.Study;
import wetfront.io.InputException;
import wetfront.io.results.FolderLock;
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
        FolderLock lock = FolderLock.on(folder, warning -> monitor.say("warning: " + warning));
        try (lock) {
            RunIndex index = new RunIndex(folder);
            List<PlannedRun> runs = plan.runs(index);
            Map<Path, Outcome> outcomes = new HashMap<>();
            List<PlannedRun> missing = new ArrayList<>();
            Set<Path> seen = new HashSet<>();
            for (PlannedRun run : runs) {
                if (!seen.add(run.folder())) continue;
                Outcome done = Files.exists(run.folder()) ? completed(study, run, folder) : null;
                if (done == null) missing.add(run);
                else outcomes.put(run.folder(), done);
            }
            index.write();
            if (!outcomes.isEmpty()) monitor.say(outcomes.size() + " of " + seen.size() + " runs are done already");
            List<Outcome> fresh = missing.isEmpty() ? List.of() : runner.run(study, missing, monitor);
            for (int i = 0; i < missing.size(); i++) outcomes.put(missing.get(i).folder(), fresh.get(i));
            List<Outcome> rows = runs.stream()
                    .map(run -> Objects.requireNonNull(outcomes.get(run.folder())))
                    .toList();
            new Overview(study, runs, rows).write(folder);
            return rows;
        }
    }

    private static @Nullable Outcome completed(Study study, PlannedRun run, Path folder) {
        try {
            return Outcome.ifComplete(study, run);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + "\nThe runs in " + FileNames.text(folder)
                            + " cannot be mixed with those of this study;"
                            + " choose another folder with -o, or remove that run to have it done again",
                    e);
        }
    }
}
