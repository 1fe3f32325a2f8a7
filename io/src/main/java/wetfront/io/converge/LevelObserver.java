package wetfront.io.converge;

import wetfront.fem.Observer;

/** Follows a convergence study: the steps and warnings of each run, and where the study stands between runs. */
public interface LevelObserver extends Observer {
    /**
     * A run begins.
     *
     * @param level counted from 0
     * @param cellSize [m], or 0 for a column
     * @param tolerance the time tolerance
     */
    default void starting(int level, double cellSize, double tolerance) {}

    /** A run has ended, and is the last level of this. */
    default void refined(Convergence soFar) {}

    /** No frames are passed on. */
    @Override
    default boolean wantsFrames() {
        return false;
    }
}
