package wetfront.fem.time;

import wetfront.fem.Trigger;
import wetfront.fem.front.Barriers;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.MovingFront;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.PressureField;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Location;

/**
 * A moment at which the problem changes, and whose time is not known beforehand. All are located in one way: steps go most of
 * the way to the nearest one, and a step may pass it only if it is shorter than the {@link #resolution}.
 */
enum Event {
    /** The last part of the front that moves reaches an obstacle or a barrier. */
    HALT {
        @Override
        double timeLeft(State state, MovingFront start) {
            if (state.valves().varies()) return Double.POSITIVE_INFINITY;
            // A pocket's instant speed says little, as its gas stiffens at once. That of the last step includes it.
            double landing = lastLanding(
                    start,
                    state.model().hasGas()
                            ? state.fields().speed()
                            : start.speed().values());
            // The last step has to pass it, as a front only lands on what it would have passed.
            return landing > resolution(state) ? landing : resolution(state);
        }

        /** Gas or an obstacle that closes in brings a halt that was not foreseen. The second stage then stands. */
        @Override
        double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
            double offered = stages.step() * stages.first().frontFlow();
            if (state.valves().varies() || stages.overran() || !stages.second().isStill() || !(offered > 0)) {
                return 1;
            }
            return Math.max(trial.gain() / offered, resolution(state) / trial.duration());
        }
    },

    /** Nothing is left dry. */
    FILL {
        @Override
        double timeLeft(State state, MovingFront start) {
            double flow = start.pressure().frontFlow();
            return flow > 0 ? state.regions().dryVolume() / flow : Double.POSITIVE_INFINITY;
        }
    },

    /** An inlet has given its volume. */
    SPENT_INLET {
        @Override
        double timeLeft(State state, MovingFront start) {
            double left = Double.POSITIVE_INFINITY;
            double[] inflows = start.pressure().inflows();
            for (int b = 0; b < inflows.length; b++) {
                if (inflows[b] > 0) left = Math.min(left, state.valves().remaining(b) / inflows[b]);
            }
            return left;
        }

        @Override
        double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
            double share = 1;
            for (int b = 0; b < trial.given().length; b++) {
                double remaining = state.valves().remaining(b);
                if (trial.given()[b] > Math.max(0, remaining) && !state.valves().isFinished(b)) {
                    share = Math.min(share, remaining / trial.given()[b]);
                }
            }
            return share;
        }
    },

    /** A valve that waits for the front is due. */
    VALVE {
        @Override
        double timeLeft(State state, MovingFront start) {
            double left = Double.POSITIVE_INFINITY;
            Valves valves = state.valves();
            for (Trigger trigger : valves.pending()) {
                Location at = state.domain().probe(valves.probe(trigger));
                double speed = at.interpolate(state.fields().speed());
                if (speed > 0) {
                    left = Math.min(
                            left, Math.max(0, at.interpolate(start.fields().levelSet())) / speed + trigger.delay());
                }
            }
            // The last step must get past the probe, if only just.
            return left + JUST_PAST * resolution(state);
        }

        @Override
        double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
            double share = 1;
            Valves valves = state.valves();
            for (Trigger trigger : valves.pending()) {
                double arrival = Arrivals.atProbes(state, stages.start(), stages.step(), trial.levelSet())[
                        valves.probe(trigger)];
                if (arrival != Valves.NOT_YET) {
                    share = Math.min(share, (arrival + trigger.delay() - state.time()) / stages.step());
                }
            }
            return share;
        }
    },

    /** An inlet at a given rate reaches its limit of pressure. */
    PRESSURE_LIMIT {
        @Override
        double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
            PressureField before = stages.start().pressure(), middle = stages.first();
            double share = 1;
            for (int b = 0; b < trial.given().length; b++) {
                if (Double.isInfinite(state.model().boundary(b).maxPressure()) || before.refused(b) != 0) continue;
                if (middle.refused(b) > tolerance(state) * middle.inflows()[b]) return 0.5;
                // With the layer that it sweeps, the first stage has the pressure of the middle of the step.
                double headroom = before.headroom(b), rise = 2 * (headroom - middle.headroom(b));
                double scale = Math.max(
                        state.model().pressureScale,
                        Math.abs(state.model().boundary(b).maxPressure()));
                if (rise - headroom > tolerance(state) * scale) share = Math.min(share, Math.max(headroom, 0) / rise);
            }
            return share;
        }
    },

    /** The front closes around gas, which counts as trapped from the end of that step. */
    SEALING {
        @Override
        double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
            if (!state.model().hasGas()) return 1;
            DryRegions before = state.regions(),
                    after = before.follow(state.domain(), trial.levelSet(), before.labels(), state.valves());
            for (int r = 0; r < after.regions().size(); r++) {
                DryRegions.Region region = after.regions().get(r);
                boolean sealed = region.id() > before.lastId() && region.parent() == 0;
                if (sealed && after.volumes()[r] > LARGE_POCKET * before.wetVolume()) return 0.5;
            }
            return 1;
        }
    };

    /** Steps go this share of the way, which leaves room for a front that speeds up. */
    static final double APPROACH = 0.8;

    /** A step aims this share of the resolution beyond a probe, so that rounding cannot leave it short. */
    private static final double JUST_PAST = 0.01;

    /** A pocket with less than this share of the liquid's volume is not worth shortening a step for. */
    private static final double LARGE_POCKET = 0.005;

    /** When it comes, at the present rates [s]; infinite if it cannot be foreseen. */
    double timeLeft(State state, MovingFront start) {
        return Double.POSITIVE_INFINITY;
    }

    /** The share of a trial step after which it came, as far as can be told; 1 if it did not. */
    double passedAt(State state, Ros2Stages stages, VolumeProjection trial) {
        return 1;
    }

    /** How closely events are located [s]. */
    static double resolution(State state) {
        return tolerance(state) * state.valves().elapsed();
    }

    private static double tolerance(State state) {
        return state.model().tolerances.eventTolerance(state.model().resolution / state.model().span);
    }

    /** The longest step towards the next event [s]. */
    static double approach(State state, MovingFront start) {
        double left = Double.POSITIVE_INFINITY;
        for (Event event : values()) left = Math.min(left, event.timeLeft(state, start));
        return left > resolution(state) ? APPROACH * left : left;
    }

    /** The factor by which a trial step must be shortened so that it passes no event by more than the resolution, or 1. */
    static double shortening(State state, Ros2Stages stages, VolumeProjection trial) {
        double share = 1;
        for (Event event : values()) share = Math.min(share, event.passedAt(state, stages, trial));
        return share < 1 && trial.duration() > resolution(state) ? APPROACH * share : 1;
    }

    /** When the last moving node would reach an obstacle or a barrier at these speeds [s]; infinite if it has. */
    private static double lastLanding(MovingFront start, double[] speeds) {
        Cut.Front front = start.pressure().problem().cut().front();
        double[] maxFall = start.maxFall();
        double last = 0;
        for (int k = 0; k < front.size(); k++) {
            if (!start.pressure().moving()[k] || start.pressure().stagnation().isPinned(k)) continue;
            int dry = front.dryEnd(k), wet = front.wetEnd(k);
            boolean barrier = start.domain().border[dry]
                    && Barriers.isHarder(
                            start.pressure().problem().system().coefficients(), dry, start.materials(), speeds);
            double way = barrier ? Math.min(maxFall[dry], start.fields().levelSet()[dry]) : maxFall[dry];
            if (speeds[dry] > 0) last = Math.max(last, way / speeds[dry]);
            if (speeds[wet] > 0 && !barrier) last = Math.max(last, maxFall[wet] / speeds[wet]);
        }
        return last > 0 ? last : Double.POSITIVE_INFINITY;
    }
}
