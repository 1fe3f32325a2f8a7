package wetfront.fem.solute;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Chemistry;
import wetfront.fem.Reaction;
import wetfront.fem.Solute;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;

/**
 * Takes the solutes through one step, in equal substeps: upwinding, spreading and the flux correction, with half of the
 * reactions before them and half after. Each part keeps the amounts, and keeps every concentration at or above zero.
 */
public final class Transport {
    /** The Courant number of a substep, as a root mean square over the liquid in which a concentration varies. */
    private static final double COURANT = 0.6;

    /** That of a step. The mesh is fitted between steps, so a solute must not get far in one. */
    private static final double STEP_COURANT = 3;

    /** Where the longest step that is allowed has less than this share of that, something else has limited it. */
    private static final double UNLIMITING = 0.75;

    /** Stiff spreading and reactions may change this share of a solute in a step. */
    private static final double STEP_CHANGE = 0.05;

    /** A step that they limit has at least this many substeps, as stiff spreading is of first order. */
    private static final int FEWEST_WHEN_LIMITING = 4;

    /** Beyond this the advection turns implicit, which smears but stays bounded. */
    private static final int MOST_SUBSTEPS = 200;

    private static final double MOST_GROWTH = 5;

    /** Concentrations that differ by less than this share are level. */
    private static final double LEVEL = 1e-6;

    private final Case setup;
    private final List<Solute> solutes;
    private final ControlVolumes volumes;
    private final NodalFields fields;
    private final SoluteAccount account;
    private final double[] outflows;
    private final double[][] concentrations;

    /** How much stiff spreading and reactions have moved of each solute [mol]. */
    private final double[] spread;

    private final double[] reacted;

    private Transport(Case setup, ControlVolumes volumes, Carried start) {
        this.setup = setup;
        this.volumes = volumes;
        solutes = setup.chemistry().solutes();
        fields = start.fields();
        account = SoluteAccount.of(start.account().toArray());
        outflows = volumes.outflows();
        concentrations = solutes.stream()
                .map(solute ->
                        fields.get(NodalFields.CONCENTRATION + solute.name()).clone())
                .toArray(double[][]::new);
        spread = new double[solutes.size()];
        reacted = new double[solutes.size()];
    }

    /** The solutes after a step from one time to another, in which no inlet's concentration has a knot. */
    public static Carried advance(Case setup, ControlVolumes volumes, Carried start, double from, double to) {
        return new Transport(setup, volumes, start).run(from, to - from);
    }

    /** Whether anything would diffuse or react in still liquid of these volumes. */
    public static boolean changesAtRest(Chemistry chemistry, NodalFields fields, double[] volumes) {
        int[] wet = IntStream.range(0, volumes.length)
                .filter(node -> volumes[node] > 0)
                .toArray();
        List<double[]> all = chemistry.solutes().stream()
                .map(solute -> fields.get(NodalFields.CONCENTRATION + solute.name()))
                .toList();
        for (int s = 0; s < all.size(); s++) {
            DoubleSummaryStatistics range =
                    Arrays.stream(Indices.pick(all.get(s), wet)).summaryStatistics();
            if (chemistry.solutes().get(s).diffusivity() > 0
                    && range.getMax() - range.getMin() > LEVEL * range.getMax()) {
                return true;
            }
        }
        Kinetics kinetics = new Kinetics(chemistry);
        return Arrays.stream(wet)
                .anyMatch(node ->
                        kinetics.acts(all.stream().mapToDouble(c -> c[node]).toArray()));
    }

    private Carried run(double time, double step) {
        Supplier<Upwinding> sorted = Parallel.meanwhile(() -> new Upwinding(volumes));
        double[] courants = new double[solutes.size()], after = courants.clone();
        Parallel.forEach(courants.length, s -> courants[s] = courant(s, time, step));
        double fastest = SoluteAccount.highest(courants);
        // A step that is near its limit, and not for its Courant number, is so for the stiff parts.
        boolean stiff =
                step > account.proposal() / 2 && fastest * account.proposal() < UNLIMITING * STEP_COURANT * step;
        if (setup.chemistry().reactions().isEmpty()) {
            // Solutes that do not react go their own ways, so one that is retarded takes fewer substeps.
            Parallel.forEach(courants.length, s -> {
                carry(
                        new int[] {s},
                        substeps(courants[s], stiff && Spreading.acts(solutes.get(s))),
                        sorted,
                        time,
                        step);
                after[s] = courant(s, time + step, step);
            });
        } else {
            carry(IntStream.range(0, solutes.size()).toArray(), substeps(fastest, stiff), sorted, time, step);
            Parallel.forEach(after.length, s -> after[s] = courant(s, time + step, step));
        }
        NodalFields result = fields;
        for (int s = 0; s < solutes.size(); s++) {
            account.peaks()[s] = Math.max(account.peaks()[s], SoluteAccount.highest(concentrations[s]));
            result = result.with(NodalFields.CONCENTRATION + solutes.get(s).name(), concentrations[s]);
        }
        if (step == 0) return new Carried(result, account);
        double pace = Math.max(SoluteAccount.highest(after) / STEP_COURANT, change(result) / STEP_CHANGE);
        double longest = Math.max(MOST_GROWTH * step, account.proposal() < Double.MAX_VALUE ? account.proposal() : 0);
        return new Carried(result, account.withProposal(Math.min(longest, step / pace)));
    }

    /** Takes some solutes through the step together, in so many substeps. */
    private void carry(int[] group, int count, Supplier<Upwinding> upwinding, double time, double step) {
        Spreading[] spreading = new Spreading[group.length];
        FluxCorrection[] corrections = new FluxCorrection[group.length];
        Parallel.forEach(group.length, i -> {
            Solute solute = solutes.get(group[i]);
            spreading[i] = Spreading.of(volumes, solute, 1.0 / count, step / count);
            corrections[i] = new FluxCorrection(volumes, solute.retardation(), spreading[i].weights);
        });
        double[] last = volumes.before;
        react(last, step / count / 2);
        for (int k = 1; k <= count; k++) {
            Substep part = Substep.of(volumes, 1.0 / count, step / count, last, between((double) k / count), outflows);
            double middle = time + (k - 0.5) * part.duration();
            Parallel.forEach(
                    group.length, i -> move(group[i], part, upwinding.get(), spreading[i], corrections[i], middle));
            last = part.last();
            react(last, k < count ? part.duration() : part.duration() / 2);
        }
    }

    private static int substeps(double courant, boolean stiff) {
        return (int) Math.min(MOST_SUBSTEPS, Math.max(stiff ? FEWEST_WHEN_LIMITING : 1, Math.ceil(courant / COURANT)));
    }

    private double[] between(double share) {
        if (share == 1) return volumes.after;
        double[] pores = new double[outflows.length];
        for (int node = 0; node < pores.length; node++) {
            pores[node] = volumes.before[node] + share * (volumes.after[node] - volumes.before[node]);
        }
        return pores;
    }

    private void move(
            int s, Substep part, Upwinding upwinding, Spreading spreading, FluxCorrection correction, double time) {
        Solute solute = solutes.get(s);
        double[] dosed = Dosing.at(setup, solute, time);
        double retardation = solute.retardation();
        double[] old = concentrations[s], amounts = new double[old.length], advected = new double[old.length];
        double[] deposit = fields.byName().get(NodalFields.DEPOSIT + solute.name());
        double entered = 0, dissolved = 0, total = 0;
        for (int node = 0; node < old.length; node++) {
            double enters =
                    volumes.inflows[node] > 0 ? part.share() * volumes.inflows[node] * dosed[volumes.ports[node]] : 0;
            double dissolves =
                    deposit == null ? 0 : deposit[node] * Math.max(0, part.last()[node] - part.first()[node]);
            amounts[node] = retardation * part.first()[node] * old[node] + enters + dissolves;
            entered += enters;
            dissolved += dissolves;
            total += amounts[node];
        }
        account.entered()[s] += entered;
        account.dissolved()[s] += dissolved;
        if (!solute.mobile() || total == 0) {
            Arrays.setAll(old, node -> part.last()[node] > 0 ? amounts[node] / (retardation * part.last()[node]) : 0);
            return;
        }
        account.left()[s] += upwinding.advect(part, retardation, old, amounts, advected);
        double[] next = advected.clone();
        spread[s] += spreading.apply(part, retardation, next);
        correction.apply(part, old, advected, next);
        concentrations[s] = next;
    }

    private void react(double[] pores, double duration) {
        if (setup.chemistry().reactions().isEmpty() || duration == 0) return;
        int count = solutes.size();
        double[] scales = Arrays.stream(concentrations)
                .mapToDouble(SoluteAccount::highest)
                .toArray();
        double[] changes = Parallel.sums(pores.length, 2 * count, (from, to, sums) -> {
            Kinetics kinetics = new Kinetics(setup.chemistry());
            double[] c = new double[count];
            for (int node = from; node < to; node++) {
                if (!(pores[node] > 0)) continue;
                for (int s = 0; s < count; s++) c[s] = concentrations[s][node];
                kinetics.advance(c, scales, duration);
                for (int s = 0; s < count; s++) {
                    double change = solutes.get(s).retardation() * pores[node] * (c[s] - concentrations[s][node]);
                    sums[s] += change;
                    sums[count + s] += Math.abs(change);
                    concentrations[s][node] = c[s];
                }
            }
        });
        for (int s = 0; s < count; s++) {
            account.produced()[s] += changes[s];
            reacted[s] += changes[count + s];
        }
    }

    /** The Courant number of the whole step for a solute, where it varies or is about to. */
    private double courant(int s, double time, double step) {
        if (!solutes.get(s).mobile()) return 0;
        double[] c = concentrations[s], now = Dosing.at(setup, solutes.get(s), time);
        double[] soon =
                Dosing.at(setup, solutes.get(s), Math.min(time + MOST_GROWTH * step, Dosing.nextBreak(setup, time)));
        double noticeable = account.noticeable(s, c), volume = 0, squares = 0;
        boolean[] varies = new boolean[c.length];
        for (int edge = 0; edge < volumes.flows.length; edge++) {
            int a = volumes.ends[2 * edge], b = volumes.ends[2 * edge + 1];
            if (Math.abs(c[a] - c[b]) > noticeable && volumes.masses[edge] > 0) varies[a] = varies[b] = true;
        }
        for (int node = 0; node < c.length; node++) {
            int port = volumes.inflows[node] > 0 ? volumes.ports[node] : -1;
            varies[node] |= port >= 0 && (now[port] != soon[port] || Math.abs(now[port] - c[node]) > noticeable);
            if (!varies[node] || !(volumes.after[node] > 0)) continue;
            volume += volumes.after[node];
            double outflow = volumes.widths[node] * outflows[node];
            squares += outflow * outflow / volumes.after[node];
        }
        return volume > 0 ? Math.sqrt(squares / volume) / solutes.get(s).retardation() : 0;
    }

    /** The greatest share that spreading took of a solute's unevenness, or a reaction of the most plentiful of its solutes. */
    private double change(NodalFields result) {
        double[] amounts = SoluteAccount.amounts(setup.chemistry(), result, volumes.after);
        double pores = Arrays.stream(volumes.after).sum(), most = 0;
        for (int s = 0; s < amounts.length; s++) {
            if (spread[s] == 0) continue;
            double mean = amounts[s] / (solutes.get(s).retardation() * pores),
                    uneven = pores * account.noticeable(s, concentrations[s]);
            for (int node = 0; node < outflows.length; node++) {
                uneven += volumes.after[node] * Math.abs(concentrations[s][node] - mean);
            }
            most = Math.max(most, spread[s] / uneven);
        }
        for (Reaction reaction : setup.chemistry().reactions()) {
            int[] members = Stream.concat(reaction.reactants().stream(), reaction.products().stream())
                    .mapToInt(setup.chemistry()::indexOf)
                    .toArray();
            double plenty = Arrays.stream(members)
                    .mapToDouble(s -> amounts[s] + Math.abs(account.produced()[s]))
                    .max()
                    .orElse(0);
            if (plenty > 0) {
                most = Math.max(
                        most,
                        Arrays.stream(members)
                                        .mapToDouble(s -> reacted[s])
                                        .min()
                                        .orElse(0)
                                / plenty);
            }
        }
        return most;
    }
}
