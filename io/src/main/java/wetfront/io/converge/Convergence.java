package wetfront.io.converge;

import java.util.List;
import java.util.Map;

/**
 * The outcome of a convergence study, or its state so far.
 *
 * @param accuracy the relative width of the bars that was asked for
 * @param quantities {@code time} if the runs halt or fill, {@code wet_volume}, and {@code arrival_NAME} for each probe
 * @param levels the runs, the coarsest first
 * @param reason why the study ended short of that accuracy, or empty if it has reached it
 */
public record Convergence(double accuracy, Map<String, Estimate> quantities, List<Level> levels, String reason) {
    /** Whether every quantity is within the accuracy. */
    public boolean converged() {
        return reason.isEmpty();
    }
}
