package wetfront.fem.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import wetfront.fem.Summary.Status;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.OutletContact;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetProblem;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.solute.Transport;
import wetfront.fem.time.State;

/** What a solved state says about the run: whether it has ended, and what the user must be warned of. */
final class Diagnosis {
    /** A node within this share of the pressure scale of its entry pressure has crept up to an equilibrium. */
    private static final double EQUILIBRIUM = 1e-3;

    /** A share of the liquid, or of the evaporation, that the user should know of. */
    private static final double NOTICEABLE = 0.02;

    private Diagnosis() {}

    static Optional<Status> ending(State state, PressureField pressure) {
        Optional<Status> ofFront = state.milestones().hasFrontEnded() ? Optional.empty() : endOfFront(state, pressure);
        return ofFront.isEmpty() && state.time() >= state.model().setup.timing().end()
                ? Optional.of(Status.FINISHED)
                : ofFront;
    }

    private static Optional<Status> endOfFront(State state, PressureField pressure) {
        if (state.regions().regions().isEmpty()) return Optional.of(Status.FILLED);
        return hasHalted(state, pressure) ? Optional.of(Status.HALTED) : Optional.empty();
    }

    /** Whether the front has halted or filled the domain before the end time, while solutes still flow or react. */
    static boolean outlivesFront(State state, PressureField pressure) {
        MeshedCase model = state.model();
        if (!model.hasSolutes()
                || state.time() >= model.setup.timing().end()
                || endOfFront(state, pressure).isEmpty()) {
            return false;
        }
        DoubleSummaryStatistics heads = Arrays.stream(pressure.head()).summaryStatistics();
        boolean flows = Arrays.stream(pressure.inflows()).anyMatch(flow -> flow != 0)
                && heads.getMax() - heads.getMin() > EQUILIBRIUM * model.pressureScale;
        return flows
                || pressure.evaporation() > 0
                || Double.isFinite(state.valves().nextChange())
                || Transport.changesAtRest(
                        model.setup.chemistry(),
                        state.fields(),
                        state.domain().wetVolumes(state.fields().levelSet()).atNodes());
    }

    /** The warnings about a state, which may be the last. */
    static List<String> warnings(State state, FrontSpeed speed, boolean last) {
        List<String> warnings = new ArrayList<>();
        if (fingers(speed)) {
            warnings.add(
                    "part of the front descends slower than gravity alone would move it, so it is unstable and forms"
                            + " fingers; nothing in the model sets their width, and their pattern depends on the mesh");
        }
        double near = EQUILIBRIUM * state.model().pressureScale;
        if (OutletContact.pinsFront(speed.pressure(), state.fields().arrival(), near)) {
            warnings.add(
                    "the front stops where it touches an outlet, whose pressure is below what the front needs to move, so it"
                            + " forms fingers; their pattern, the flow through the outlet and all later times depend on the mesh");
        }
        if (speed.pressure().problem().bodies().isChoked() && state.regions().dryVolume() > 0) {
            warnings.add("an inlet cannot deliver its rate, because the part that it feeds is full");
        }
        double missed = speed.pressure().problem().bodies().missedEvaporation();
        if (missed > NOTICEABLE * speed.pressure().evaporation()) {
            warnings.add(
                    "liquid that no inlet feeds enough would dry out, which the model cannot do; evaporation there is cut down to the supply");
        }
        if (last && RunFigures.volumeCorrection(state) > NOTICEABLE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%.1f %% of the wet volume had to be corrected, so the cells do not resolve parts of the front; compare with a smaller cell_size",
                    100 * RunFigures.volumeCorrection(state)));
        }
        if (last
                && speed.pressure().isStill()
                && FloorTongue.isCutShort(state.regions(), speed.pressure().stagnation())) {
            warnings.add(
                    "the front stopped in a tongue along the floor, which trapped gas thins but does not halt; its length and"
                            + " the halt time depend on the mesh, and if it reached finer pores the liquid would go on");
        }
        if (RunFigures.volumeError(state) > 1e-4) warnings.add("inflow and wet volume have differed by more than 1e-4");
        if (last) warnings.addAll(state.valves().unopened());
        if (last) warnings.addAll(SoluteAccount.warnings(RunFigures.soluteTotals(state)));
        return warnings;
    }

    /** A front that has only crept up to an equilibrium has not halted, since in the model it never gets there. */
    private static boolean hasHalted(State state, PressureField pressure) {
        if (!pressure.isStill() || Double.isFinite(state.valves().nextChange())) return false;
        if (state.model().evaporates()
                && state.model().setup.fluid().viscosityInTime().fallsAfter(state.time())) {
            return false;
        }
        WetProblem problem = pressure.problem();
        FrontNodes front = problem.front();
        double near = EQUILIBRIUM * state.model().pressureScale;
        for (int k = 0; k < front.size(); k++) {
            int node = front.crossings.nodes()[k];
            if (!problem.isFed(k)) {
                if (problem.bodies().sinks()[node] > 0) return false;
            } else if ((!pressure.stagnation().isPinned(k) || front.closures[k].creeps())
                    && pressure.head()[node] - problem.datum(k) > front.closures[k].restPressure() - near) {
                return false;
            }
        }
        return true;
    }

    /** Whether more than a stray part of the front descends at less than Kρg/(μφ). */
    private static boolean fingers(FrontSpeed speed) {
        FrontNodes front = speed.pressure().problem().front();
        double unstable = 0, all = 0;
        for (int k = 0; k < front.size(); k++) {
            double gradient = speed.at(k) * front.resistances[k];
            if (speed.pressure().moving()[k] && gradient < -front.gravityGradients[k]) unstable += front.areas[k];
            all += front.areas[k];
        }
        return unstable > 0.05 * all;
    }
}
