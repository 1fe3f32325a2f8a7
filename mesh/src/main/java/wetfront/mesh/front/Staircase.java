package wetfront.mesh.front;

import java.util.ArrayList;
import java.util.List;

/**
 * The staircase triangulation of a product of two simplices. Its vertices form a table of rows × columns, and its
 * simplices are the paths from the first entry to the last that go one row down or one column right at each step.
 * It restricts to the staircase triangulation of every face, which is why neighbouring cells match.
 */
final class Staircase {
    /** An entry of the table is numbered row · STRIDE + column. */
    static final int STRIDE = 4;

    private static final int[][][] PATHS = new int[STRIDE + 1][STRIDE + 1][0];

    static {
        for (int rows = 1; rows <= STRIDE; rows++) {
            for (int columns = 1; rows + columns <= STRIDE + 1; columns++) {
                List<Integer> entries = new ArrayList<>();
                walk(new int[rows + columns - 1], 0, 0, rows, columns, entries);
                PATHS[rows][columns] = new int[entries.size()];
                for (int i = 0; i < entries.size(); i++) PATHS[rows][columns][i] = entries.get(i);
            }
        }
    }

    private Staircase() {}

    /** The entries of all paths, one path after another; none if the table is empty. */
    static int[] paths(int rows, int columns) {
        return PATHS[rows][columns];
    }

    private static void walk(int[] path, int row, int column, int rows, int columns, List<Integer> entries) {
        path[row + column] = row * STRIDE + column;
        if (row + 1 < rows) walk(path, row + 1, column, rows, columns, entries);
        if (column + 1 < columns) walk(path, row, column + 1, rows, columns, entries);
        if (row + column + 1 == path.length) {
            for (int entry : path) entries.add(entry);
        }
    }
}
