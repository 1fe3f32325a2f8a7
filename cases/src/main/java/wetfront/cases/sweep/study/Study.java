package wetfront.cases.sweep.study;

import java.util.List;
import java.util.Map;
import wetfront.io.casefile.CaseFile;

/**
 * What a study file asks for.
 *
 * @param base the case that every run starts from
 * @param keys the varied keys, in the order of the file
 * @param points for each run, the value of each varied key
 * @param slurm options for sbatch, by their long names
 * @param text the file as it was written
 */
public record Study(
        String title,
        CaseFile base,
        List<String> keys,
        List<List<Object>> points,
        Map<String, String> slurm,
        String text) {
    public CaseFile caseAt(List<Object> point) {
        CaseFile file = base;
        for (int k = 0; k < keys.size(); k++) file = file.with(keys.get(k), point.get(k));
        return file;
    }
}
