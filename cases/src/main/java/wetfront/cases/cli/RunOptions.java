package wetfront.cases.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wetfront.cases.console.CaseOptions;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Run;

/** The options that {@code run} and {@code converge} share: the case, its results folder and the threads. */
final class RunOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description =
                    "The results folder. Default for NAME.toml: NAME-results for a run and NAME-converged for a study, in the working directory.")
    private @Nullable Path output;

    @Mixin
    private CaseOptions source = new CaseOptions();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one a core. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--resume", description = "Go on from the last frame in the folder.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace the results in the folder.")
    private boolean overwrite;

    Run.Mode mode() {
        if (resume && overwrite) throw new InputException("--resume and --overwrite exclude each other");
        return resume ? Run.Mode.RESUME : overwrite ? Run.Mode.OVERWRITE : Run.Mode.NEW;
    }

    int threads() {
        if (threads >= 1 && threads <= MOST_THREADS) return threads;
        throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", got " + threads);
    }

    CaseFile read() {
        return source.read();
    }

    boolean canReadTwice() {
        return source.canReadTwice();
    }

    Path folder(String suffix) {
        return output != null ? output : Arguments.path(source.stem() + suffix);
    }
}
