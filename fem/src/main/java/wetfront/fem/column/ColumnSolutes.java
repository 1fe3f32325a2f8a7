package wetfront.fem.column;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wetfront.core.column.Profile;
import wetfront.core.column.Reading;
import wetfront.fem.Case;
import wetfront.fem.Deposit;
import wetfront.fem.Solute;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.model.NodalFields;
import wetfront.fem.solute.Carried;
import wetfront.fem.solute.ControlVolumes;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.solute.Transport;

/** The solutes of a column, on equal cells up to the height that its front reaches. They follow its readings. */
final class ColumnSolutes {
    /** Twenty times those of a usual mesh, so that a column can serve as its reference. */
    private static final int CELLS = 1000;

    private final Case setup;
    private final Profile profile;
    private final double width;
    private final double[] probes;
    private final int[] ends =
            IntStream.range(0, 2 * CELLS).map(i -> (i + 1) / 2).toArray();

    /** The pore volume up to each node [m³]. */
    private final double[] below;

    private Carried carried;
    private double[] volumes = new double[CELLS + 1];
    private double height;

    /** The start of the run: what is wet then has dissolved its deposits. */
    ColumnSolutes(ColumnCase problem, double reach) {
        setup = problem.setup();
        profile = problem.profile();
        width = (reach > 0 ? reach : profile.length()) / CELLS;
        probes = problem.request().probes();
        below = IntStream.rangeClosed(0, CELLS)
                .mapToDouble(node -> profile.volume(node * width))
                .toArray();
        NodalFields fields = new NodalFields(Map.of());
        for (Solute solute : setup.chemistry().solutes()) {
            fields = fields.with(NodalFields.CONCENTRATION + solute.name(), new double[CELLS + 1]);
        }
        for (Deposit deposit : setup.chemistry().deposits()) {
            String name = NodalFields.DEPOSIT + deposit.solute();
            double[] density = fields.byName().getOrDefault(name, new double[CELLS + 1]);
            add(deposit, problem.sides().axis().inside("deposit", deposit.shape()), density);
            fields = fields.with(name, density);
        }
        height = problem.column().initial();
        ControlVolumes initial = new ControlVolumes(volumes, hats(height), new int[0]);
        volumes = initial.after;
        carried = Transport.advance(setup, initial, new Carried(fields, SoluteAccount.empty(setup.chemistry())), 0, 0);
    }

    private void add(Deposit deposit, List<Axis.Span> spans, double[] density) {
        double total = spans.stream()
                .mapToDouble(span -> profile.volume(span.to()) - profile.volume(span.from()))
                .sum();
        double[] all = hats(CELLS * width);
        for (Axis.Span span : spans) {
            double[] from = hats(span.from()), to = hats(span.to());
            for (int node = 0; node <= CELLS; node++) {
                density[node] += deposit.amount() * (to[node] - from[node]) / (total * all[node]);
            }
        }
    }

    /** The wet share of a cell. */
    private double share(int cell, double wetVolume) {
        return Math.max(0, Math.min(1, (wetVolume - below[cell]) / (below[cell + 1] - below[cell])));
    }

    /** The pores that each node stands for, up to a height [m³]. */
    private double[] hats(double upTo) {
        double[] hats = new double[CELLS + 1];
        double wetVolume = profile.volume(upTo);
        for (int cell = 0; cell < CELLS; cell++) {
            double share = share(cell, wetVolume), pores = below[cell + 1] - below[cell];
            hats[cell] += pores * share * (1 - share / 2);
            hats[cell + 1] += pores * share * share / 2;
        }
        return hats;
    }

    /**
     * Goes from one reading to the next. Between them the square of the height is taken to be linear in time.
     *
     * @param ports the boundaries that hold the two ends meanwhile, or −1
     */
    void follow(Reading from, Reading to, int[] ports) {
        double duration = to.time() - from.time(), cells = (to.height() - from.height()) / width;
        for (double done = 0; done < 1; ) {
            double part = Math.min(
                    carried.account().proposal() / duration,
                    done == 0 && from.time() == 0 ? 1e-3 : 1 / Math.max(1, cells));
            double next = part >= 1 - done ? 1 : done + Math.min(part, (1 - done) / 2);
            double reached = next == 1
                    ? to.height()
                    : Math.sqrt((1 - next) * from.height() * from.height() + next * to.height() * to.height());
            ControlVolumes step = flows(
                    reached,
                    (next - done) * (to.evaporated() - from.evaporated()),
                    (next - done) * (to.drained() - from.drained()),
                    ports);
            carried = Transport.advance(
                    setup,
                    step,
                    carried,
                    from.time() + done * duration,
                    next == 1 ? to.time() : from.time() + next * duration);
            volumes = step.after;
            height = reached;
            done = next;
        }
    }

    private ControlVolumes flows(double reached, double evaporated, double drained, int[] ports) {
        ControlVolumes step = new ControlVolumes(volumes, hats(reached), ends);
        double first = profile.volume(height),
                last = profile.volume(reached),
                middle = (height + reached) / 2,
                flow = drained;
        step.ports[CELLS] = ports[1];
        step.inflows[CELLS] = -drained;
        for (int cell = CELLS - 1; cell >= 0; cell--) {
            flow += step.after[cell + 1] - volumes[cell + 1];
            double share = (share(cell, first) + share(cell, last)) / 2, pores = below[cell + 1] - below[cell];
            double beyond = evaporated > 0
                    ? evaporated * (1 - profile.loss(Math.min(middle, (cell + 0.5) * width)) / profile.loss(middle))
                    : 0;
            step.flows[cell] = flow + beyond;
            step.masses[cell] = share(cell, first) == 1 ? pores / 6 : 0;
            step.diffusive[cell] = share * pores / (width * width);
            step.dispersive[cell] = step.streamwise[cell] = share * step.flows[cell] / width;
            step.taylor[cell] = step.flows[cell] * step.flows[cell] / (2 * pores);
        }
        step.ports[0] = ports[0];
        step.inflows[0] = ports[0] < 0 ? 0 : flow + step.after[0] - volumes[0] + evaporated;
        return step;
    }

    boolean changeAtRest() {
        return Transport.changesAtRest(setup.chemistry(), carried.fields(), volumes);
    }

    List<Step.Species> readings() {
        double[] amounts = SoluteAccount.amounts(setup.chemistry(), carried.fields(), volumes);
        return IntStream.range(0, amounts.length)
                .mapToObj(s -> {
                    String name = setup.chemistry().solutes().get(s).name();
                    double[] c = carried.fields().get(NodalFields.CONCENTRATION + name);
                    return new Step.Species(
                            name,
                            amounts[s],
                            Arrays.stream(probes)
                                    .map(at -> height > 0 && at <= height ? interpolate(c, at) : 0)
                                    .toArray());
                })
                .toList();
    }

    private double interpolate(double[] field, double at) {
        int cell = Math.min(CELLS - 1, (int) (at / width));
        return field[cell] + Math.min(1, at / width - cell) * (field[cell + 1] - field[cell]);
    }

    Map<String, Summary.Species> totals() {
        return carried.account()
                .totals(setup.chemistry(), SoluteAccount.amounts(setup.chemistry(), carried.fields(), volumes));
    }
}
