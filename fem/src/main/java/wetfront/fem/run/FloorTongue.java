package wetfront.fem.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.front.DryRegions;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.StagnationField;

/**
 * Rising gas pressure pins a front from the top down, so its last moving part may be a tongue along a level floor. All that
 * this takes in lowers the obstacle further. It thus thins by a factor e over the length ρgV/(Pφw), for a width w and gas of
 * volume V and pressure P, and never stops. On a mesh it does, some way after it has become thinner than a cell.
 */
final class FloorTongue {
    /** Two places are level if their heights differ by less than this share of the cell size. */
    private static final double LEVEL = 1e-6;

    private FloorTongue() {}

    /** Whether a front that stands has stopped in such a tongue. */
    static boolean isCutShort(DryRegions regions, StagnationField stagnation) {
        FrontNodes front = stagnation.problem().front();
        return IntStream.range(0, regions.regions().size())
                .filter(region -> regions.absolutePressure(region) > 0)
                .mapToObj(region -> IntStream.range(0, front.size())
                        .filter(k -> regions.labels()[front.crossings.dryEnd(k)] == region && stagnation.isPinned(k))
                        .toArray())
                .anyMatch(pinned -> pinned.length > 0 && endsOnFloor(stagnation, pinned));
    }

    /**
     * Whether the last of some nodes to stop lies below others and was not climbing, as it is in a level pool. The obstacle must
     * be within a cell of it, which it is not where a barrier holds the front.
     */
    private static boolean endsOnFloor(StagnationField stagnation, int[] pinned) {
        FrontNodes front = stagnation.problem().front();
        int last = lastToStop(stagnation, pinned), behind = front.crossings.wetEnd(last);
        return stagnation.margin(last) > -front.domain.model.weightNorm * front.domain.model.resolution
                && !isAbove(front, front.crossings.dryEnd(last), behind)
                && Arrays.stream(pinned).anyMatch(k -> isAbove(front, front.crossings.dryEnd(k), behind));
    }

    /** The one whose p̄ is least far below its stop pressure. */
    private static int lastToStop(StagnationField stagnation, int[] pinned) {
        int last = pinned[0];
        for (int k : pinned) {
            if (stagnation.margin(k) > stagnation.margin(last)) last = k;
        }
        return last;
    }

    /** For two nodes of the background; never without gravity. */
    private static boolean isAbove(FrontNodes front, int node, int other) {
        MeshedCase model = front.domain.model;
        double[] points = front.domain.mesh.points();
        return model.hydrostatic(points, other) - model.hydrostatic(points, node)
                > LEVEL * model.resolution * model.weightNorm;
    }
}
