package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import wetfront.fem.Frame;
import wetfront.io.results.Results;

/** Whole results folders. */
final class Folders {
    private Folders() {}

    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        for (String name : files(from)) {
            Files.createDirectories(to.resolve(name).getParent());
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }

    /** The same files, with the same bytes in each table, series and summary and the same values in each frame. */
    static void assertSame(Path actual, Path expected) throws IOException {
        assertThat(files(actual)).isEqualTo(files(expected));
        for (String name : files(expected)) {
            if (name.matches(".*\\.(csv|json|xdmf|toml)")) {
                assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
            }
        }
        Results these = Results.open(actual);
        Results those = Results.open(expected);
        for (int frame = 0; frame < those.frameCount(); frame++) {
            assertThat(arrays(these.wet(frame))).isEqualTo(arrays(those.wet(frame)));
            assertThat(arrays(these.front(frame))).isEqualTo(arrays(those.front(frame)));
        }
    }

    private static Object[] arrays(Frame.Grid grid) {
        if (grid == null) return new Object[0];
        return new Object[] {grid.points(), grid.cells(), grid.fields().values().toArray()};
    }
}
