package wetfront.fem.pressure;

import wetfront.fem.model.MeshedCase;
import wetfront.mesh.front.Cut;

/**
 * An outlet whose pressure is below what the front needs to move stops the front around the first place where it is touched.
 * The rest goes on and touches it again further along, so the front breaks into fingers. In the model each contact has no width,
 * and on a mesh it has that of a cell or so.
 */
public final class OutletContact {
    private OutletContact() {}

    /**
     * Whether the front has come to stand on such an outlet, part of which is still dry.
     *
     * @param arrivals at the nodes of the background [s]; what was wet from the start has a width of its own
     * @param near a difference of pressure that counts as none [Pa]
     */
    public static boolean pinsFront(PressureField pressure, double[] arrivals, double near) {
        WetProblem problem = pressure.problem();
        BoundaryConditions conditions = problem.conditions();
        if (conditions.outlets.length == 0) return false;
        MeshedCase model = problem.domain().model;
        boolean[] onOutlet = model.nodesOn(
                problem.domain().mesh, b -> model.boundary(b).type().drains());
        // A front that rises to the level of an outlet may pass it by a cell.
        double slack = near + model.weightNorm * model.resolution;
        Cut.Front front = problem.cut().front();
        for (int k = 0; k < front.size(); k++) {
            int wet = front.wetEnd(k), node = problem.cut().nodeOf()[wet], port = conditions.ports[node];
            if (port < 0 || model.isInlet(port) || !onOutlet[front.dryEnd(k)] || !(arrivals[wet] > 0)) continue;
            double given =
                    conditions.heads[node] + model.hydrostatic(problem.cut().points(), node);
            double needed = problem.gas().pressureAt(front.dryEnd(k))
                    + problem.front().closures[k].restPressure();
            boolean drains = problem.isFed(k) && pressure.head()[node] >= conditions.heads[node];
            if (drains && given < needed - slack && !pressure.moving()[k]) return true;
        }
        return false;
    }
}
