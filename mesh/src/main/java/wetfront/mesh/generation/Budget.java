package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;

/** Refuses a mesh that is too large before it is made. */
final class Budget {
    static final int MAX_CELLS = 50_000_000;
    /** The heap that meshing needs for each cell: the background, the workpiece and their lists of neighbours. */
    private static final int BYTES_PER_CELL = 250;
    /** The number of cells that stand for a generation in a forecast. */
    static final int SAMPLE = 2000;

    private Budget() {}

    static void require(double cells) {
        if (!(cells <= MAX_CELLS)) {
            throw new IllegalArgumentException(
                    need(cells) + " or more, and the limit is " + MAX_CELLS + "; raise cell_size or max_cell_size");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (cells * BYTES_PER_CELL > heap) {
            throw new IllegalArgumentException(
                    need(cells) + " and " + (long) (cells * BYTES_PER_CELL / 1e6) + " MB, but Java has "
                            + heap / 1_000_000 + " MB; raise cell_size or max_cell_size, or give Java more with -Xmx");
        }
    }

    private static String need(double cells) {
        return String.format(
                Locale.ROOT, "cell_size is too small for this geometry: its mesh needs about %.2g cells", cells);
    }

    /**
     * Forecasts a refinement by bisecting a sample of each generation of cells, as Knuth estimates the size of a tree.
     *
     * @param sample some of the cells
     * @param count how many there are in all
     */
    static void requireRefinement(List<Vec[]> sample, int count, Predicate<Vec[]> tooLarge) {
        Random random = new Random(1);
        double total = count;
        double weight = (double) count / sample.size();
        for (List<Vec[]> generation = sample; !generation.isEmpty() && total < 1e3 * MAX_CELLS; ) {
            List<Vec[]> parents =
                    new ArrayList<>(generation.stream().filter(tooLarge).toList());
            total += weight * parents.size();
            weight *= Math.max(1, (double) parents.size() / SAMPLE);
            Collections.shuffle(parents, random);
            generation = parents.stream()
                    .limit(SAMPLE)
                    .flatMap(cell -> halves(cell).stream())
                    .toList();
        }
        require(total);
    }

    private static List<Vec[]> halves(Vec[] cell) {
        int a = 0;
        int b = 1;
        for (int i = 0; i < cell.length; i++) {
            for (int j = 0; j < i; j++) {
                if (cell[i].distance(cell[j]) <= cell[a].distance(cell[b])) continue;
                a = i;
                b = j;
            }
        }
        Vec[] first = cell.clone();
        Vec[] second = cell.clone();
        first[a] = cell[a].towards(cell[b], 0.5);
        second[b] = first[a];
        return List.of(first, second);
    }
}
