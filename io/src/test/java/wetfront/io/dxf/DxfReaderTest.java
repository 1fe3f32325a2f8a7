package wetfront.io.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.Formats;
import wetfront.io.InputException;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.Layers;
import wetfront.mesh.Polygon;

class DxfReaderTest {
    /** A rectangle and half a disc, less four ellipses [mm²]. */
    private static final double DEVICE = 40 * 20 + 50 * Math.PI - 4 * 2 * Math.PI;

    @TempDir
    Path folder;

    private static Polygon outline(Path file, String layer, double cellSize) {
        return new Layers(DxfReader.read(file), layer, 1, cellSize).outline(warning -> {});
    }

    /** A file from its codes and values, parted by spaces. */
    private Path file(String blocks, String entities) {
        String tags = "0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
        return write(folder.resolve("part.dxf"), tags.replaceAll(" +", "\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"device-r12.dxf", "device-r12-binary.dxf", "device-binary.dxf"})
    void joinsLooseLinesAndCutsOutBlocks(String name) {
        Layers layers = new Layers(DxfReader.read(fixture(name)), "cut", 1, 0.02);
        List<String> warnings = new ArrayList<>();
        Polygon device = layers.outline(warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(device.area()).isCloseTo(DEVICE, within(2e-3));
        for (double[] pin : new double[][] {{20, 6}, {20, 12}, {10, 6}, {10, 12}}) {
            assertThat(device.distance(pin[0], pin[1], 0)).isCloseTo(1, within(1e-4));
            assertThat(device.distance(pin[0] + 2, pin[1], 0)).isCloseTo(0, within(1e-3));
        }
        assertThat(layers.area("pad", warnings::add).area()).isCloseTo(50 * Math.PI, within(1e-3));
        assertThat(layers.patch("вход", warnings::add).bounds().side(1)).isCloseTo(10, within(1e-9));
    }

    @Test
    void takesItsUnitFromTheHeader() {
        assertThat(DxfReader.read(fixture("device-binary.dxf")).unit()).isEqualTo(1e-3);
        assertThat(DxfReader.read(fixture("curves.dxf")).unit()).isEqualTo(0.0254);
        assertThat(DxfReader.read(fixture("device-r12.dxf")).unit()).isNaN();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/wetfront/io/formats/curves.csv")
    void findsTheCurvesThatEzdxfFinds(String layer, double area, double x0, double y0, double x1, double y1) {
        Polygon polygon = outline(fixture("curves.dxf"), layer, 0.004);
        assertThat(polygon.area()).isCloseTo(area, within(1e-4));
        assertThat(polygon.bounds().lower()).containsExactly(new double[] {x0, y0}, within(2e-5));
        assertThat(polygon.bounds().upper()).containsExactly(new double[] {x1, y1}, within(2e-5));
    }

    /**
     * Through (-1, 0), (0, 1) and (1, 0), x is linear in the parameter. The natural spline y = 1 - 3x²/2 + |x|³/2 then
     * encloses 5/4. With unit tangents along y at the ends, the area is that of SciPy's CubicSpline.
     */
    @Test
    void passesASplineThroughItsFitPoints() {
        String chord = " 0 LINE 10 -1 20 0 11 1 21 0";
        String spline = "0 SPLINE 11 -1 21 0 11 0 21 1 11 1 21 0";
        assertThat(outline(file("", spline + chord), null, 0.002).area()).isCloseTo(1.25, within(1e-5));
        assertThat(outline(file("", spline + " 12 0 22 1 13 0 23 -1" + chord), null, 0.002)
                        .area())
                .isCloseTo(1.512132, within(1e-5));
        // Closed through the corners of a square, it is four Bézier curves with handles half as long as the radius.
        assertThat(outline(file("", spline + " 11 0 21 -1 70 1"), null, 0.002).area())
                .isCloseTo(3.05, within(1e-5));
    }

    @Test
    void tellsWhatItLeavesOut() {
        List<String> warnings = new ArrayList<>();
        Drawing drawing = DxfReader.read(
                file("", "0 CIRCLE 10 0 20 0 40 1 0 REGION 0 CIRCLE 10 0 20 0 40 .5 210 1 230 0 0 HATCH 8 shading"));
        Layers layers = new Layers(drawing, null, 1, 0.1);
        layers.outline(warnings::add);
        assertThat(warnings).hasSize(2).anyMatch(w -> w.contains("'REGION'")).anyMatch(w -> w.contains("tilted"));
        assertThatThrownBy(() -> layers.area("shading", warnings::add))
                .hasMessageContaining("no lines or curves; 'HATCH'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                            | 0 LINE 10 0 20 0 11 1        | line 12: 'LINE': group code 21 is missing
            ''                                            | 0 CIRCLE 10 0 20 0 40 1,5    | expected a number, found '1,5'
            ''                                            | 0 CIRCLE 10 0 20 0 40 1e99   | not at a finite place
            ''                                            | 0 SPLINE 71 3 10 0 20 0      | do not make a spline
            ''                                            | 0 INSERT 2 a 10 0 20 0       | there is no block 'a'
            ''                                            | ten LINE                     | line 11: expected a group code
            0 BLOCK 2 a 0 INSERT 2 a 10 0 20 0 0 ENDBLK   | 0 INSERT 2 A 10 0 20 0       | block 'a' holds itself
            0 BLOCK 2 a 0 ENDBLK              | 0 INSERT 2 a 10 0 20 0 70 32767 71 32767 | limit of 500000
            """)
    void namesTheFault(String blocks, String entities, String message) {
        assertThatThrownBy(() -> DxfReader.read(file(blocks, entities)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesFilesThatAreCutShortTooLargeOrDwg() throws IOException {
        Path file = write(folder.resolve("a.dxf"), "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n1\n");
        assertThatThrownBy(() -> DxfReader.read(file)).hasMessageContaining("cut short");
        assertThatThrownBy(() -> DxfReader.read(write(file, "AC1032\0\0"))).hasMessageContaining("a DWG file");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((100 << 20) + 1);
        }
        assertThatThrownBy(() -> DxfReader.read(file)).hasMessageContaining("limit of 100 MB");
    }

    @Test
    void readsAnyEncodingAndLineEnd() throws IOException {
        String text = Files.readString(file("", "0 LWPOLYLINE 8 d\\U+00E9coupée 70 1 10 0 20 0 10 2 20 0 10 0 20 1"));
        for (Path file : Formats.savedAgain(text, folder, ".dxf")) {
            assertThat(outline(file, "découpée", 1).area()).as("%s", file).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"device-r12.dxf, cut", "device-r12-binary.dxf, cut", "curves.dxf, rational"})
    void answersDamageWithAnOutlineOrAClearError(String name, String layer) throws IOException {
        Formats.assertAnswersDamage(
                fixture(name), folder, damaged -> outline(damaged, layer, 1).area());
    }
}
