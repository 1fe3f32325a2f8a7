package wetfront.fem.pressure;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.assembly.Stiffness;
import wetfront.fem.assembly.WetSystem;
import wetfront.mesh.front.DisjointSets;

/**
 * The connected parts of the wet region, and what feeds each. A front cannot recede, so a body that is fed too little
 * loses no more than it gets; a full one takes no more.
 *
 * @param labels the body of each node
 * @param surplus what the inlets offer each body at a given rate, less what could evaporate from it [m³/s]
 * @param sources what each node takes in from those inlets [m³/s]
 * @param sinks what evaporates at each node [m³/s]
 * @param rates what each boundary brings at a given rate [m³/s]
 * @param offered what it would bring to bodies that are not full [m³/s]
 */
public record WetBodies(
        int[] labels,
        Feed[] feeds,
        double[] surplus,
        double[] sources,
        double[] sinks,
        double[] rates,
        double[] offered) {
    /** What feeds a wet body. */
    public enum Feed {
        /** An inlet at a given pressure. */
        PRESSURE,
        /** Only inlets at a given rate, which bring more than evaporates. */
        RATE,
        /** Nothing that could move its front. */
        NONE
    }

    public static WetBodies of(WetSystem system, BoundaryConditions conditions) {
        DisjointSets.Labels bodies = label(system.stiffness(), conditions);
        int[] body = bodies.of();
        double[] sources = conditions.sources.clone(),
                sinks = system.stiffness().sinks().clone();
        double[] given = new double[bodies.count()], lost = given.clone(), surplus = given.clone();
        for (int node = 0; node < body.length; node++) {
            given[body[node]] += sources[node];
            lost[body[node]] += sinks[node];
        }
        boolean[] hasExit = new boolean[bodies.count()];
        for (int node : system.cut().front().nodes()) hasExit[body[node]] = true;
        for (int node : conditions.outlets) hasExit[body[node]] = true;
        Feed[] feeds = new Feed[bodies.count()];
        for (int b = 0; b < feeds.length; b++) {
            surplus[b] = given[b] - lost[b];
            feeds[b] = surplus[b] > 0 && hasExit[b] ? Feed.RATE : Feed.NONE;
        }
        for (int node : conditions.fixed) feeds[body[node]] = Feed.PRESSURE;
        double[] rates = new double[conditions.boundaryCount()], offered = rates.clone();
        for (int node = 0; node < body.length; node++) {
            int b = body[node];
            if (feeds[b] == Feed.NONE && surplus[b] < 0) sinks[node] *= given[b] / lost[b];
            if (feeds[b] == Feed.NONE && surplus[b] > 0) sources[node] *= lost[b] / given[b];
            if (conditions.ports[node] >= 0) {
                rates[conditions.ports[node]] += sources[node];
                offered[conditions.ports[node]] += conditions.sources[node];
            }
        }
        return new WetBodies(body, feeds, surplus, sources, sinks, rates, offered);
    }

    /** An inlet at a given flow rate joins all the liquid that it feeds. */
    private static DisjointSets.Labels label(Stiffness stiffness, BoundaryConditions conditions) {
        DisjointSets sets = stiffness.bodies();
        int[] firstNode = new int[conditions.boundaryCount()], ports = conditions.ports;
        Arrays.fill(firstNode, -1);
        for (int node = 0; node < ports.length; node++) {
            if (!conditions.isTied(node)) continue;
            if (firstNode[ports[node]] < 0) firstNode[ports[node]] = node;
            sets.join(firstNode[ports[node]], node);
        }
        return sets.label(node -> true);
    }

    public int count() {
        return feeds.length;
    }

    public Feed feedAt(int node) {
        return feeds[labels[node]];
    }

    public boolean any(Feed feed) {
        return Arrays.asList(feeds).contains(feed);
    }

    /** Whether some inlet cannot deliver its rate, because the part that it feeds is full. */
    public boolean isChoked() {
        return IntStream.range(0, count()).anyMatch(this::isChoked);
    }

    public boolean isChoked(int body) {
        return feeds[body] == Feed.NONE && surplus[body] > 0;
    }

    /** The evaporation that is left out, because the bodies would have to dry to give it [m³/s]. */
    public double missedEvaporation() {
        return IntStream.range(0, count())
                .mapToDouble(b -> feeds[b] == Feed.NONE ? Math.max(0, -surplus[b]) : 0)
                .sum();
    }
}
