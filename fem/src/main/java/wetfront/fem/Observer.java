package wetfront.fem;

/** Receives a run as it goes, on the thread that runs it. A step always comes before the frame of the same time. */
public interface Observer {
    default void step(Step step) {}

    default void frame(Frame frame) {}

    default void warning(String message) {}

    /** Whether {@link #frame} is of any use. If not, the run spares itself the work of making frames. */
    default boolean wantsFrames() {
        return true;
    }

    /** Asked before each step; true ends the run as interrupted, with no further frame. */
    default boolean stopRequested() {
        return false;
    }
}
