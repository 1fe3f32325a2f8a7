package wetfront.mesh.front;

import wetfront.mesh.Mesh;

/**
 * A conforming mesh of the wet region {f &lt; 0}, with nodes on the front.
 *
 * @param level f at the nodes of the background
 * @param nodeOf the number here of each background node, or −1 if it is dry
 * @param points x, y and z of each node [m]
 * @param cells the nodes of each cell, in either orientation
 * @param parents the background cell that each cell lies in
 */
public record Cut(
        Background background, double[] level, int[] nodeOf, double[] points, int[] cells, int[] parents, Front front) {
    /**
     * The zero set of f. Each of its nodes lies on an edge of the background.
     *
     * @param nodes the number of each front node in the wet mesh
     * @param ends the wet and the dry end of its edge, as background nodes
     * @param fractions how far along that edge it lies, from the wet end
     * @param facets the front nodes of each segment or triangle
     * @param parents the background cell that each facet lies in
     * @param corners the background nodes of all crossed cells, ascending
     */
    public record Front(int[] nodes, int[] ends, double[] fractions, int[] facets, int[] parents, int[] corners) {
        public int size() {
            return nodes.length;
        }

        public int wetEnd(int node) {
            return ends[2 * node];
        }

        public int dryEnd(int node) {
            return ends[2 * node + 1];
        }

        /** The front node on the edge from a wet to a dry node of the background, which must be crossed. */
        public int on(int wet, int dry) {
            int low = 0, high = size() - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (wetEnd(middle) < wet || (wetEnd(middle) == wet && dryEnd(middle) < dry)) low = middle + 1;
                else high = middle;
            }
            return low;
        }

        /** The value at a front node of a P1 field on the background. */
        public double interpolate(double[] field, int node) {
            double wet = field[wetEnd(node)];
            return wet + fractions[node] * (field[dryEnd(node)] - wet);
        }
    }

    /** Cuts a mesh along the zero set of the level, which is kept and must not change afterwards. */
    public static Cut of(Background background, double[] level) {
        return new Cutter(background, level).cut();
    }

    public int nodeCount() {
        return points.length / 3;
    }

    public int cellCount() {
        return parents.length;
    }

    /** Whether the front crosses a cell of the background that is not dry throughout. */
    public boolean crosses(int cell) {
        Mesh mesh = background.mesh();
        for (int i = cell * mesh.corners(); i < (cell + 1) * mesh.corners(); i++) {
            if (level[mesh.cells()[i]] >= 0) return true;
        }
        return false;
    }

    /** The values that the wet nodes of the background have, at the nodes of the wet mesh; zero on the front. */
    public double[] load(double[] field) {
        double[] values = new double[nodeCount()];
        for (int node = 0; node < nodeOf.length; node++) {
            if (nodeOf[node] >= 0) values[nodeOf[node]] = field[node];
        }
        return values;
    }

    /** A P1 field of the background at the nodes of the wet mesh. */
    public double[] restrict(double[] field) {
        double[] values = load(field);
        for (int k = 0; k < front.size(); k++) values[front.nodes()[k]] = front.interpolate(field, k);
        return values;
    }

    /** Writes values at the nodes of the wet mesh into a field of the background, leaving its dry nodes alone. */
    public void store(double[] values, double[] field) {
        for (int node = 0; node < nodeOf.length; node++) {
            if (nodeOf[node] >= 0) field[node] = values[nodeOf[node]];
        }
    }

    /**
     * The pieces of the front, as labels of the corners of crossed cells. Pieces that face each other across a single
     * cell are one, since neither can move there without moving the other.
     */
    public DisjointSets.Labels pieces() {
        Mesh mesh = background.mesh();
        DisjointSets sets = new DisjointSets(level.length);
        boolean[] dry = new boolean[level.length];
        for (int i = 0, d = mesh.dimension(); i < front.facets().length; i++) {
            dry[front.dryEnd(front.facets()[i])] = true;
            sets.join(front.dryEnd(front.facets()[i]), front.dryEnd(front.facets()[i - i % d]));
        }
        if (sets.label(node -> dry[node]).count() > 1) sets.joinWithin(mesh, dry);
        DisjointSets.Labels labels = sets.label(node -> dry[node]);
        for (int k = 0; k < front.size(); k++) labels.of()[front.wetEnd(k)] = labels.of()[front.dryEnd(k)];
        return labels;
    }
}
