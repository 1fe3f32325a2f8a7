package wetfront.fem.solute;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.front.Stars;

/**
 * What the liquid does in one step, as volumes that pass between the control volumes of the nodes. All but evaporation
 * balances exactly at each node, so a uniform concentration stays uniform. With N the hat functions and q the volume that
 * crosses a unit area in the step, the weights of an edge ij are integrals over the wet part of the cells around it.
 */
public final class ControlVolumes {
    /** The pores that each node stands for, at the start and at the end [m³]. */
    public final double[] before;

    public final double[] after;

    /** What comes in through the boundary at each node; negative if it goes out [m³]. */
    public final double[] inflows;

    /** The boundary that it comes through, or −1. */
    public final int[] ports;

    /** The size of each node's cells over the cell size, at most 1. A solute may cross more of those that are smaller. */
    final double[] widths;

    /** The two nodes of each edge. */
    public final int[] ends;

    /** From the first to the second [m³]. */
    public final double[] flows;

    /** ∫ φ Nᵢ Nⱼ, in cells that are wet throughout [m³]. */
    public final double[] masses;

    /** −∫ φ ∇Nᵢ·∇Nⱼ, for diffusion [m]. */
    public final double[] diffusive;

    /** −∫ |q| ∇Nᵢ·∇Nⱼ, for dispersion in all directions [m²]. */
    public final double[] dispersive;

    /** −∫ (q·∇Nᵢ)(q·∇Nⱼ)/|q|, for that along the flow [m²]. */
    public final double[] streamwise;

    /** −∫ (q·∇Nᵢ)(q·∇Nⱼ)/(2φ), the second term of Taylor's series in time [m³]. */
    public final double[] taylor;

    /** The edges at each node. */
    final Stars edges;

    /** With nothing flowing yet. */
    public ControlVolumes(double[] before, double[] after, int[] ends) {
        this.before = before;
        this.after = after;
        this.ends = ends;
        inflows = new double[after.length];
        widths = new double[after.length];
        Arrays.fill(widths, 1);
        ports = new int[after.length];
        Arrays.fill(ports, -1);
        flows = new double[ends.length / 2];
        masses = new double[flows.length];
        diffusive = new double[flows.length];
        dispersive = new double[flows.length];
        streamwise = new double[flows.length];
        taylor = new double[flows.length];
        edges = Stars.of(ends, 2, after.length);
    }

    /** What comes in through each of so many boundaries [m³]. */
    public double[] byBoundary(int count) {
        double[] sums = new double[count];
        for (int node = 0; node < ports.length; node++) {
            if (ports[node] >= 0) sums[ports[node]] += inflows[node];
        }
        return sums;
    }

    int other(int edge, int node) {
        return ends[2 * edge] + ends[2 * edge + 1] - node;
    }

    /** The upstream node of an edge. */
    int giver(int edge) {
        return giver(edge, flows[edge]);
    }

    /** The same for any flow along it. The sign bit stands for a branch, which would be mispredicted half of the time. */
    int giver(int edge, double flow) {
        return ends[2 * edge + (int) (Double.doubleToRawLongBits(flow) >>> 63)];
    }

    /** All that leaves each node along its edges and through the boundary [m³]. */
    double[] outflows() {
        double[] out = new double[after.length];
        for (int node = 0; node < out.length; node++) out[node] = Math.max(0, -inflows[node]);
        for (int edge = 0; edge < flows.length; edge++) {
            out[giver(edge)] += Math.abs(flows[edge]);
        }
        return out;
    }

    /** The matrix of these weights on the edges, with this added to its diagonal. It has a row for each of some nodes. */
    DMatrixSparseCSC laplacian(double[] weights, double[] diagonal, int[] nodes) {
        int[] rowOf = new int[after.length], start = edges.start();
        int most = nodes.length, end = 0;
        for (int row = 0; row < nodes.length; row++) {
            rowOf[nodes[row]] = row;
            most += start[nodes[row] + 1] - start[nodes[row]];
        }
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(nodes.length, nodes.length, most);
        for (int row = 0; row < nodes.length; matrix.col_idx[++row] = end) {
            int node = nodes[row], first = end++;
            double sum = diagonal[node];
            for (int s = start[node]; s < start[node + 1]; s++) {
                int edge = edges.members()[s];
                matrix.nz_rows[end] = rowOf[other(edge, node)];
                matrix.nz_values[end] = -weights[edge];
                end += weights[edge] != 0 ? 1 : 0;
                sum += weights[edge];
            }
            matrix.nz_rows[first] = row;
            matrix.nz_values[first] = sum;
        }
        matrix.nz_length = end;
        return matrix;
    }
}
