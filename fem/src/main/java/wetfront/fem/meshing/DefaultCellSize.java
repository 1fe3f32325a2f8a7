package wetfront.fem.meshing;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.model.CaseChecks;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;

/**
 * The cell size of a box or an outline that is given none. Thin plates, layers, gates, corners and inserts do not
 * count, as the mesher and the error indicator resolve those where they are.
 */
public final class DefaultCellSize {
    /** Cells along the longest side, by the number of axes: as a rule, and at the most. */
    private static final int[] USUAL = {0, 0, 50, 24};

    private static final int[] MOST = {0, 0, 400, 64};
    /** Cells across a channel, or across the liquid at the start. */
    private static final int ACROSS = 4;

    /** The fewest cells that still show a random field. */
    private static final int PER_CORRELATION_LENGTH = 2;

    private DefaultCellSize() {}

    /** The case with a cell size, unless it is a column or an imported mesh, where none has a meaning of its own. */
    public static Case appliedTo(Case setup) {
        Domain domain = setup.domain();
        boolean column = domain.geometry() instanceof Box box && box.axes() == 1;
        if (domain.cellSize() > 0 || column || domain.geometry() instanceof Mesh) return setup;
        return setup.withDomain(domain.withCellSize(of(setup)));
    }

    /** The default, whatever size the case gives [m]. The case must have two or three axes. */
    public static double of(Case setup) {
        Domain domain = setup.domain();
        int axes = CaseChecks.axes(setup);
        double length = CaseChecks.length(domain.geometry());
        double size = Math.min(length / USUAL[axes], initialWidth(setup) / ACROSS);
        if (CaseChecks.axes(domain.geometry()) == 2 && !(domain.geometry() instanceof Mesh)) {
            size = Math.min(size, ChannelWidth.of(domain) / ACROSS);
        }
        for (Medium medium : setup.media()) {
            Disorder random = medium.disorder();
            for (RandomField field :
                    Arrays.asList(random.permeability(), random.poreRadius(), random.thresholdAngle())) {
                if (field != null) size = Math.min(size, field.correlationLength() / PER_CORRELATION_LENGTH);
            }
        }
        size = Math.max(size, length / MOST[axes]);
        return domain.maxCellSize() > 0 ? Math.min(size, domain.maxCellSize()) : size;
    }

    /** The size of a drop. A thin layer that is wet at the start is no smaller a feature than its length. */
    private static double initialWidth(Case setup) {
        if (setup.initial() instanceof Ball ball) return 2 * ball.radius();
        if (!(setup.initial() instanceof Box box)) return Double.POSITIVE_INFINITY;
        return IntStream.range(0, box.axes()).mapToDouble(box::side).max().orElseThrow();
    }
}
