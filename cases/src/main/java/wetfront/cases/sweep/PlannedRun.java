package wetfront.cases.sweep;

import java.nio.file.Path;
import java.util.List;

/**
 * One run of a study, known to be valid. It does not hold its case, as a hundred thousand of those would fill the heap.
 *
 * @param point the value of each varied key, as the study gives it
 * @param cells the same for the table: a {@link Double} in SI, or else text
 * @param folder of its results
 * @param peakBytes estimate of the heap that it needs
 */
record PlannedRun(List<Object> point, List<Object> cells, Path folder, long peakBytes) {
    String name() {
        return folder.getFileName().toString();
    }
}
