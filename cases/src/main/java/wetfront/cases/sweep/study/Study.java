package wetfront.cases.sweep.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.io.casefile.CaseFile;
import wetfront.io.converge.Goal;

/**
 * What a study file asks for.
 *
 * @param base the case that every run starts from
 * @param keys the varied keys, in the order of the file
 * @param points for each run, the value of each varied key
 * @param slurm options for sbatch, by their long names
 * @param goal of a convergence study in place of each run, or null for plain runs
 * @param text the file as it was written
 */
public record Study(
        String title,
        CaseFile base,
        List<String> keys,
        List<List<Object>> points,
        Map<String, String> slurm,
        @Nullable Goal goal,
        String text) {
    public CaseFile caseAt(List<Object> point) {
        CaseFile file = base;
        for (int k = 0; k < keys.size(); k++) file = file.with(keys.get(k), point.get(k));
        return file;
    }
}
