package wetfront.cases.cli;

import wetfront.fem.Case;
import wetfront.fem.model.CaseChecks;
import wetfront.io.casefile.CaseFile;

/**
 * A run that is over before Java's optimising compiler could pay for itself. The launcher offers each run to a Java
 * without that compiler first, which declines any but a short one before it has written or printed anything.
 */
final class ShortRun {
    /** The exit status that declines. The launcher then starts the run anew, and never shows it. */
    static final int DECLINED = 75;

    /** A run costs about as much as its bounding box has cells. The two compilers draw level at two to four times this. */
    private static final double MOST_CELLS = 40_000;

    /** Solutes keep the cells fine behind the front, which makes a run up to this many times as long. */
    private static final double WITH_SOLUTES = 3;

    /** Each frame costs a step and a file. */
    private static final int MOST_FRAMES = 100;

    private ShortRun() {}

    /** Whether this is the Java that takes short runs only. */
    static boolean isRequired() {
        return Boolean.getBoolean("wetfront.shortRun");
    }

    /**
     * Plies, regions in a solid, disorder and a tolerance make cells and steps that the box does not show, so with them it says no.
     * It does too for a mesh or a drawing, which would take too long to read twice.
     */
    static boolean isLikely(CaseFile file) {
        if (file.namesDomainFile()) return false;
        Case setup = file.toCase();
        boolean plain = setup.layers().isEmpty()
                && (setup.regions().isEmpty() || CaseChecks.axes(setup) < 3)
                && setup.media().stream().allMatch(medium -> medium.disorder().isNone())
                && setup.timing().tolerance() == 0;
        double cells = cellsInBox(setup) * (setup.chemistry().solutes().isEmpty() ? 1 : WITH_SOLUTES);
        return plain && setup.timing().outputs().length <= MOST_FRAMES && cells <= MOST_CELLS;
    }

    /** Of the cases that name no mesh, only a column has no cell size. */
    private static double cellsInBox(Case setup) {
        double[] bounds = CaseChecks.bounds(setup.domain().geometry());
        double size = setup.domain().cellSize(), cells = 1;
        for (int k = 0; k < 3 && size > 0; k++) cells *= Math.max(1, (bounds[3 + k] - bounds[k]) / size);
        return cells;
    }
}
