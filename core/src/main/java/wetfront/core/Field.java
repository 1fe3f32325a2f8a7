package wetfront.core;

/** A property that is given at every place, in SI and degrees. It is asked from several threads at once. */
public interface Field {
    /** The value at a point [m], or NaN if there is none. */
    double at(double x, double y, double z);

    /** False for one that jumps between the cells of a mesh, and so has no one value at their nodes. */
    default boolean isContinuous() {
        return true;
    }
}
