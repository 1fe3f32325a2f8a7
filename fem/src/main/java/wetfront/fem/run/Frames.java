package wetfront.fem.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.core.FrontState;
import wetfront.core.Meniscus;
import wetfront.fem.Frame;
import wetfront.fem.Frame.Grid;
import wetfront.fem.Solute;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.time.State;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/** Turns a solved state into the fields that users look at. */
final class Frames {
    private final State state;
    private final PressureField flow;
    private final FrontSpeed speed;
    private final Cut cut;
    private final double[] pressure;
    /** Null where the conjugate problem has no solution. */
    private final double @Nullable [] stagnation;

    private Frames(State state, FrontSpeed speed, double[] pressure, double @Nullable [] stagnation) {
        this.state = state;
        this.speed = speed;
        this.pressure = pressure;
        this.stagnation = stagnation;
        flow = speed.pressure();
        cut = flow.problem().cut();
    }

    static Frame of(State state, FrontSpeed speed, List<String> warnings) {
        PressureField flow = speed.pressure();
        Cut cut = flow.problem().cut();
        double[] head = flow.stagnation().headForOutput(flow.head());
        boolean bounded = Arrays.stream(head).noneMatch(h -> h >= StagnationField.UNBOUNDED);
        Frames frames = new Frames(
                state, speed, toPressure(state, cut, flow.head()), bounded ? toPressure(state, cut, head) : null);
        boolean onlyFilms = state.steps() == 0 && state.balance().seeded() == 0;
        Grid wet = onlyFilms || cut.cellCount() == 0 ? null : frames.wet();
        return new Frame(
                state.time(), wet, cut.front().size() == 0 ? null : frames.front(), Checkpoints.save(state, warnings));
    }

    private static double[] toPressure(State state, Cut cut, double[] head) {
        double[] pressure = new double[head.length];
        Arrays.setAll(pressure, node -> head[node] + state.model().hydrostatic(cut.points(), node));
        return pressure;
    }

    private Grid wet() {
        double[] arrival = cut.restrict(state.fields().arrival());
        for (int k = 0; k < flow.problem().front().size(); k++) {
            // The dry end of a front node's edge holds the last time at which the front moved towards it.
            arrival[cut.front().nodes()[k]] = flow.moving()[k]
                    ? state.time()
                    : Math.max(
                            state.fields().arrival()[cut.front().wetEnd(k)],
                            state.fields().arrival()[cut.front().dryEnd(k)]);
        }
        Map<String, double[]> fields = new LinkedHashMap<>();
        fields.put("pressure", pressure);
        if (stagnation != null) fields.put("stagnation_pressure", stagnation);
        fields.put("velocity", velocity());
        fields.put("arrival_time", arrival);
        for (Solute solute : state.model().setup.chemistry().solutes()) {
            String name = NodalFields.CONCENTRATION + solute.name();
            fields.put(name, cut.restrict(state.fields().get(name)));
        }
        return new Grid(cut.points(), state.domain().mesh.corners(), rightHanded(), fields);
    }

    /** The Darcy flux, as the mean by volume over the cells around each node. */
    private double[] velocity() {
        int n = state.domain().mesh.corners();
        int[] cells = cut.cells();
        double[] sums = Parallel.sums(cut.cellCount(), 4 * cut.nodeCount(), (from, to, part) -> {
            CellValues cellValues = new CellValues(flow.problem().system().coefficients());
            double[] flux = new double[3];
            for (int cell = from; cell < to; cell++) {
                double volume = cellValues.visit(cut, cell);
                cellValues.fluxOf(flow.head(), flux);
                for (int i = 0; i < n; i++) {
                    int at = 4 * cells[cell * n + i];
                    for (int k = 0; k < 3; k++) part[at + k] += volume * flux[k];
                    part[at + 3] += volume;
                }
            }
        });
        double[] velocity = new double[3 * cut.nodeCount()];
        for (int i = 0; i < velocity.length; i++) velocity[i] = sums[4 * (i / 3) + i % 3] / sums[4 * (i / 3) + 3];
        return velocity;
    }

    /** The cells with positive volume, or counter-clockwise seen from +z, as viewers expect. */
    private int[] rightHanded() {
        int n = state.domain().mesh.corners();
        int[] cells = cut.cells().clone();
        Parallel.forRange(cut.cellCount(), (from, to) -> {
            for (int first = from * n; first < to * n; first += n) {
                if (Simplex.orientation(cut.points(), cells, first, n) >= 0) continue;
                cells[first] = cut.cells()[first + 1];
                cells[first + 1] = cut.cells()[first];
            }
        });
        return cells;
    }

    private Grid front() {
        FrontNodes frontNodes = flow.problem().front();
        int size = frontNodes.size();
        int[] nodes = cut.front().nodes();
        double[] points = new double[3 * size], speeds = new double[size], angles = new double[size];
        double[] weights = new double[size], states = new double[size];
        Parallel.forRange(size, (from, to) -> {
            Meniscus point = new Meniscus();
            for (int k = from; k < to; k++) {
                System.arraycopy(cut.points(), 3 * nodes[k], points, 3 * k, 3);
                if (flow.moving()[k]) {
                    // Where the closure fixes the pressure it says nothing of the speed, and the raw one is noisy.
                    frontNodes.closures[k].atSpeed(
                            Math.max(0, flow.speeds()[k]), flow.stagnation().atFront()[k], point);
                    boolean raw = flow.speeds()[k] > 0
                            && point.slope() * frontNodes.cellSize(k) * frontNodes.resistances[k] < 1;
                    speeds[k] = raw ? flow.speeds()[k] : speed.at(k);
                }
                frontNodes.closures[k].atSpeed(
                        speeds[k], flow.moving()[k] ? flow.stagnation().atFront()[k] : Double.POSITIVE_INFINITY, point);
                FrontState kind = flow.moving()[k]
                        ? point.state()
                        : flow.stagnation().isPinned(k) ? FrontState.PINNED : FrontState.RESTING;
                angles[k] = point.dynamicAngle();
                weights[k] = flow.moving()[k]
                        ? point.thresholdWeight()
                        : flow.stagnation().isPinned(k) ? 1 : 0;
                states[k] = kind.code();
            }
        });
        Map<String, double[]> fields = new LinkedHashMap<>();
        fields.put("speed", speeds);
        fields.put("pressure", Indices.pick(pressure, nodes));
        if (stagnation != null) fields.put("stagnation_pressure", Indices.pick(stagnation, nodes));
        if (state.model().materials.stream()
                .anyMatch(material -> material.medium().pores() != null)) {
            fields.put("dynamic_angle", angles);
            fields.put("threshold_weight", weights);
        }
        fields.put("state", states);
        return new Grid(points, state.domain().mesh.dimension(), facingDry(), fields);
    }

    /** The facets of the front with their normals toward the dry side; a segment has the liquid on its left. */
    private int[] facingDry() {
        Cut.Front front = cut.front();
        int d = state.domain().mesh.dimension();
        int[] facets = front.facets().clone(), cone = new int[d + 1];
        for (int first = 0; first < facets.length; first += d) {
            for (int i = 0; i < d; i++) cone[i] = front.nodes()[facets[first + i]];
            cone[d] = cut.nodeOf()[front.wetEnd(facets[first])];
            if ((Simplex.orientation(cut.points(), cone, 0, d + 1) > 0) == (d == 2)) continue;
            facets[first] = front.facets()[first + 1];
            facets[first + 1] = front.facets()[first];
        }
        return facets;
    }
}
