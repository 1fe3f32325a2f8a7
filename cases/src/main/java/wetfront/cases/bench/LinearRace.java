package wetfront.cases.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.fem.linear.SpdSolver;
import wetfront.fem.pressure.PressureSystem;

/**
 * Our solver's time on one system, and that system in files for other solvers.
 *
 * @param seconds set-up plus solve from zero to a relative residual of 1e-8, the best of several tries
 */
record LinearRace(PressureSystem system, double seconds, int iterations) {
    private static final int TRIES = 6;

    static LinearRace of(PressureSystem system) {
        double[] rhs = system.rhs();
        double tolerance = 1e-8 * Math.sqrt(Arrays.stream(rhs).map(b -> b * b).sum()), best = Double.POSITIVE_INFINITY;
        int iterations = 0;
        System.gc();
        for (int i = 0; i < TRIES; i++) {
            long start = System.nanoTime();
            iterations = new SpdSolver(system.matrix()).solve(rhs, new double[rhs.length], tolerance);
            best = Math.min(best, (System.nanoTime() - start) * 1e-9);
        }
        return new LinearRace(system, best, iterations);
    }

    int unknowns() {
        return system.rhs().length;
    }

    /** Writes matrix.mtx and rhs.mtx in Matrix Market format, and timing.json. */
    void export(Path folder) throws IOException {
        Files.createDirectories(folder);
        DMatrixSparseCSC matrix = system.matrix();
        try (Writer out = Files.newBufferedWriter(folder.resolve("matrix.mtx"))) {
            out.write("%%MatrixMarket matrix coordinate real general\n");
            out.write(unknowns() + " " + unknowns() + " " + matrix.nz_length + "\n");
            for (int column = 0; column < unknowns(); column++) {
                for (int e = matrix.col_idx[column]; e < matrix.col_idx[column + 1]; e++) {
                    out.write((matrix.nz_rows[e] + 1) + " " + (column + 1) + " " + matrix.nz_values[e] + "\n");
                }
            }
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve("rhs.mtx"))) {
            out.write("%%MatrixMarket matrix array real general\n" + unknowns() + " 1\n");
            for (double value : system.rhs()) out.write(value + "\n");
        }
        Files.writeString(
                folder.resolve("timing.json"),
                String.format(
                        Locale.ROOT,
                        "{\"unknowns\": %d, \"iterations\": %d, \"threads\": %d, \"seconds\": %.4f}\n",
                        unknowns(),
                        iterations,
                        Runtime.getRuntime().availableProcessors(),
                        seconds));
    }
}
