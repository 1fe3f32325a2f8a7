package wetfront.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.io.InputException;
import wetfront.io.svg.SvgReader;
import wetfront.mesh.Polygon;

class LayersTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** From SVG with y upwards, in millimetres. */
    private Layers layers(String content, String layer, double cellSize) {
        String svg = "<svg viewBox='0 0 10 10'><g transform='matrix(1 0 0 -1 0 10)'>" + content + "</g></svg>";
        return new Layers(SvgReader.read(write(folder.resolve("a.svg"), svg)), layer, 1e-3, cellSize * 1e-3);
    }

    private double area(String path, double cellSize) {
        return layers("<path d='" + path + "'/>", null, cellSize)
                        .outline(warnings::add)
                        .area()
                * 1e6;
    }

    @ParameterizedTest
    @CsvSource({"M0 0A5 5 0 0 0 10 0Z, 39.269908169872", "M0 0C0 10 10 10 10 0Z, 60"})
    void meetsCurvesToSecondOrder(String path, double exact) {
        double[] errors = {exact - area(path, 0.4), exact - area(path, 0.2), exact - area(path, 0.1)};
        for (int i = 1; i < 3; i++) {
            assertThat(Math.log(errors[i - 1] / errors[i]) / Math.log(2)).isCloseTo(2, within(0.15));
        }
        assertThat(errors[2]).isBetween(0.0, 5e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M0 0H9V9H0Z M1 1H8V8H1Z M2 2H3V3H2Z          | 33 | an island in a hole
            M0 0H9V9H0Z M9 9V0H0V9Z M1 1H2V2H1Z          | 80 | a loop drawn twice
            M0 0H1V1H0Z M1.0000001 0H2V1H1.0000001Z      | 2  | loops that abut but for rounding
            m0 0h9v9h-9v-9.003z                          | 81 | a side that overshoots the start
            m0 0h9v9h-9l.003-9.003z                      | 80.9865 | a last side that crosses the first
            M0 0H9V9H0Z M0 1H2V2H0Z                      | 79 | a hole at the edge
            M0 0H9V9H0Z M1 1H3V2H1Z M5 5H6V6H5Z          | 78 | two holes
            M0 0H9 M9 9V0.0005 M9 9H0V0 M4 0V9           | 81 | a small gap and a dividing line
            M0 0H9V9 M9 9H0V0 M1 1H2V2 M1 1V2H2          | 80 | a hole of loose lines
            """)
    void findsWhatRoughLoopsEnclose(String path, double area, String what) {
        assertThat(area(path, 1)).as(what).isCloseTo(area, within(5e-3));
        assertThat(warnings).isEmpty();
    }

    @Test
    void unitesLoopsThatOverlapAndSaysSo() {
        assertThat(area("M0 0H2V2H0Z M1 1H3V3H1Z", 1)).isCloseTo(7, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("overlap at (1.5, 1.5) mm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M0 0H9V9H0V0.01                  | a gap between (0, 0) mm and (0, 0.01) mm
            M0 0H9V9H0Z M1 1H2V2H1V1.1 M5 5H7 | a gap between (1, 1) mm and (1, 1.1) mm, and 4 loose ends in all
            M0 0H9V9H0V-1                    | a loose end at (0, -1) mm
            M0 0L2 2V0L0 2Z                  | crosses or touches itself at (1, 1) mm
            """)
    void givesThePlaceOfAFault(String path, String message) {
        assertThatThrownBy(() -> area(path, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesMoreCornersThanTheLimit() {
        assertThatThrownBy(() -> area("M0 0A5 5 0 0 0 10 0Z", 1e-9)).hasMessageContaining("limit of 20000 corners");
    }

    @Test
    void layersThatShareAnArcShareItsCorners() {
        Layers layers = layers("<circle id='disc' r='5'/><path id='cap' d='M3 4A5 5 0 0 1-4 3Z'/>", "disc", 0.7);
        Polygon disc = layers.outline(warnings::add);
        double[] cap = layers.area("cap", warnings::add).rings().get(0);
        assertThat(cap).hasSizeGreaterThan(20);
        int sidesOnTheRim = 0;
        for (int i = 0; i < cap.length; i += 2) {
            int next = (i + 2) % cap.length;
            double middle = disc.distance((cap[i] + cap[next]) / 2, (cap[i + 1] + cap[next + 1]) / 2, 0);
            if (Math.abs(middle) < 1e-15) sidesOnTheRim++;
        }
        assertThat(sidesOnTheRim).isEqualTo(cap.length / 2 - 1);
    }
}
