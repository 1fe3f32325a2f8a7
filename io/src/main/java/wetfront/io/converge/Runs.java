package wetfront.io.converge;

import wetfront.fem.Simulation;
import wetfront.fem.Summary;

/** How the levels of a study are run and kept. */
interface Runs {
    /** The case at a level, checked and meshed. */
    Simulation simulation(int level);

    default Summary run(int level, Watch watch) {
        return simulation(level).run(watch);
    }

    /** Told at the start, after each complete run and at the end. */
    default void keep(Convergence state) {}
}
