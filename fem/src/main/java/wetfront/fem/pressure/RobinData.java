package wetfront.fem.pressure;

/**
 * The flow out of the wet region at each node, linearised: F = outflow + conductance · (H − head). An infinite
 * conductance holds the node at that head, and the flow is then whatever the bulk brings.
 */
final class RobinData {
    /** [m³/s] */
    final double[] outflow;
    /** [m³/(s Pa)] */
    final double[] conductance;
    /** [Pa] */
    final double[] head;

    RobinData(int size) {
        outflow = new double[size];
        conductance = new double[size];
        head = new double[size];
    }

    void set(int node, double atHead, double flow, double slope) {
        head[node] = atHead;
        outflow[node] = flow;
        conductance[node] = slope;
    }

    void hold(int node, double atHead) {
        set(node, atHead, 0, Double.POSITIVE_INFINITY);
    }

    boolean isHeld(int node) {
        return conductance[node] == Double.POSITIVE_INFINITY;
    }
}
