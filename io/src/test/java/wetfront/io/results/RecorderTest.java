package wetfront.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Checkpoint;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Pocket;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.io.Blot;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.Csv;

/** The files, written from a made-up run in which step n is at t = n and every second step has a frame. */
class RecorderTest {
    private static final String NAME = "=1+1,\"é\"/<b>";
    private static final CaseFile CASE = Blot.with().with("probe.0.name", NAME);

    private final List<String> warnings = new ArrayList<>();
    private final Observer listener = new Observer() {
        @Override
        public void warning(String message) {
            warnings.add(message);
        }
    };

    @TempDir
    private Path folder;

    @BeforeEach
    void writeCase() {
        CASE.write(folder.resolve("case.toml"));
    }

    private static Step step(int n) {
        List<Pocket> pockets = n < 3 ? List.of() : List.of(new Pocket(1, 0, 3, new double[] {1, 2, 0}, 1.0 / n, 5));
        return new Step(n, 0.1 * n, 0.1 * n, 0.1, 1, 0, pockets, new double[] {-0.0, 1, 0, n}, new double[] {-7}, 0);
    }

    private static Frame frame(int n) {
        Frame.Grid wet = new Frame.Grid(
                new double[] {0, 0, 0, 1, 0, 0, 0, n, 0},
                3,
                new int[] {0, 1, 2},
                Map.of("pressure", new double[] {0, -n, -2}, "velocity", new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}));
        Frame.Grid front = new Frame.Grid(
                new double[] {1, 0, 0, 0, n, 0}, 2, new int[] {0, 1}, Map.of("state", new double[] {0, 3}));
        Checkpoint state = new Checkpoint(
                n,
                n,
                List.of("two\nlines", "é".repeat(70_000)),
                Map.of("level", new double[] {0.1, n}, "none", new double[0]),
                Map.of("cells", new int[] {n}, "none", new int[0]));
        return new Frame(n, n == 0 ? null : wet, front, state);
    }

    private void record(int keptFrames, int from, int to) {
        Recorder recorder = new Recorder(folder, CASE.toCase(), keptFrames, listener);
        try {
            for (int n = from; n <= to; n++) {
                recorder.step(step(n));
                if (n % 2 == 0) recorder.frame(frame(n));
            }
        } finally {
            recorder.finish();
        }
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (String name : List.of("history.csv", "pockets.csv", "wet.xdmf", "front.xdmf")) {
            texts.add(Files.readString(folder.resolve(name)));
        }
        return texts;
    }

    @Test
    void whatIsWrittenIsReadBackExactly() {
        record(0, 0, 4);
        Results results = Results.open(folder);
        assertThat(results.frameCount()).isEqualTo(3);
        assertThat(results.frameTime(2)).isEqualTo(4);
        assertThat(results.wet(0)).isNull();
        assertThat(results.wet(2)).usingRecursiveComparison().isEqualTo(frame(4).wet());
        assertThat(results.front(2)).usingRecursiveComparison().isEqualTo(frame(4).front());
        assertThat(FrameFile.checkpoint(folder.resolve("frames/frame_0002.h5")))
                .usingRecursiveComparison()
                .isEqualTo(frame(4).checkpoint());
        assertThat(results.history().column("wet_volume")).containsExactly(0, 0.1, 0.2, 0.1 * 3, 0.4);
        assertThat(results.history().column("pressure_" + NAME)).containsOnly(-7);
        assertThat(results.summary().status()).isEqualTo(Summary.Status.INTERRUPTED);
    }

    @Test
    void theTablesHaveTheColumnsOfTheManual() throws IOException {
        record(0, 0, 4);
        assertThat(Files.readAllLines(folder.resolve("history.csv")))
                .startsWith(
                        "time,wet_volume,inflow,inflow_rate,front_area,pinned_fraction,pockets,x_min,x_max,y_min,"
                                + "y_max,\"pressure_=1+1,\"\"é\"\"/<b>\"",
                        "0.0,0.0,0.0,0.1,1.0,0.0,0,0.0,1.0,0.0,0.0,-7.0");
        assertThat(Files.readAllLines(folder.resolve("pockets.csv")))
                .startsWith("time,pocket,parent,formed_at,x,y,z,volume,pressure")
                .endsWith("4.0,1,0,3.0,1.0,2.0,0.0,0.25,5.0");
        assertThat(Csv.text("=1+1")).isEqualTo("\"'=1+1\"");
    }

    @Test
    void theSummarySurvivesItsFile() {
        Summary summary = new Summary(
                Summary.Status.HALTED,
                1.5,
                2e-9,
                1e-7,
                3e-5,
                12,
                List.of("a \"quoted\" word"),
                Map.of(NAME, OptionalDouble.of(0.25), "dry", OptionalDouble.empty()));
        SummaryFile.write(folder, summary);
        assertThat(SummaryFile.read(folder)).isEqualTo(summary);
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"format_version\": 1", "\"status\": \"halted\"", "\"dry\": null");
    }

    @Test
    void aRestartPassesOverADamagedFrameAndHalfARow() throws IOException {
        record(0, 0, 7);
        List<String> unbroken = texts();
        Files.writeString(folder.resolve("frames/frame_0003.h5"), "lost");
        Files.writeString(folder.resolve("history.csv"), "8.0,0.", StandardOpenOption.APPEND);
        Restart restart = Restart.find(folder, listener);
        assertThat(restart.checkpoint().time()).isEqualTo(4);
        assertThat(warnings).singleElement().asString().contains("frame_0003.h5 is damaged");
        restart.rewindTables(folder);
        record(restart.frames(), 5, 7);
        assertThat(texts()).isEqualTo(unbroken);
        assertThat(Results.open(folder).frameTime(3)).isEqualTo(6);
    }

    @Test
    void aFrameThatCannotBeWrittenEndsTheRunAndLeavesNoGap() throws IOException {
        Files.createDirectories(folder.resolve("frames/frame_0002.h5.partial/in the way"));
        assertThatThrownBy(() -> record(0, 0, 8))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("frame_0002.h5");
        assertThat(Results.open(folder).frameCount()).isEqualTo(2);
        assertThat(folder.resolve("wet.xdmf")).content().contains("frame_0001").doesNotContain("frame_0002");
    }

    @Test
    void aNumberThatIsNotFiniteNeverReachesAFile() {
        TableFile table = new TableFile(folder.resolve("history.csv"), List.of("time", "inflow"));
        assertThatThrownBy(() -> table.add(new double[] {1, Double.NaN})).hasMessageContaining("inflow");
        table.flush();
        assertThat(folder.resolve("history.csv")).hasContent("time,inflow");
    }
}
