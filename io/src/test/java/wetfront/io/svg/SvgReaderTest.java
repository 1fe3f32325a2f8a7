package wetfront.io.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.Formats;
import wetfront.io.InputException;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.Layers;
import wetfront.mesh.Polygon;

class SvgReaderTest {
    @TempDir
    Path folder;

    private static Polygon outline(Path file, String layer, double cellSize) {
        return new Layers(SvgReader.read(file), layer, 1, cellSize).outline(warning -> {});
    }

    private Path page(String content) {
        return write(folder.resolve("part.svg"), "<svg viewBox='0 0 10 10'>" + content + "</svg>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"device.svg", "device-paths.svg"})
    void readsWhatInkscapeSavesFromTheFootOfThePage(String name) {
        Drawing drawing = SvgReader.read(fixture(name));
        Layers layers = new Layers(drawing, "Cut", drawing.unit() * 1000, 0.02);
        List<String> warnings = new ArrayList<>();
        Polygon device = layers.outline(warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(device.area()).isCloseTo(40 * 20 + 50 * Math.PI - 4 * 2 * Math.PI, within(2e-3));
        assertThat(device.bounds().lower()).containsExactly(0, 0);
        for (double[] pin : new double[][] {{20, 6}, {20, 12}, {10, 6}, {10, 12}}) {
            assertThat(device.distance(pin[0], pin[1], 0)).isCloseTo(1, within(1e-4));
        }
        assertThat(layers.area("pad", warnings::add).area()).isCloseTo(50 * Math.PI, within(1e-3));
        assertThat(layers.patch("вход", warnings::add).bounds().lower()[1]).isCloseTo(5, within(1e-9));
    }

    /** A parabola encloses 2/3 of its box, the cubic here 3/5 of the box of its handles, and the arcs parts of discs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <path d='M1,1h2v.5.5H1z'/>                                      | 2        | 1 | 8
            <path d='m1 1 2 0 0 1e0-2 0z m.5.25h1v.5h-1z'/>                 | 1.5      | 1 | 8
            <path d='M0 4Q1 2 2 4T4 4V6H0Z'/>                               | 8        | 0 | 4
            <path d='M0 4c0-2 3-2 3 0z'/>                                   | 3.6      | 0 | 6
            <path d='M0 4C0 2 3 2 3 4S6 6 6 4h1v3H0z'/>                     | 21       | 0 | 3
            <path d='M2 2h1a1 1 0 01-1 1z'/>                                | 0.785398 | 2 | 7
            <path d='M2 2h1a1 1 0 10-1 1z'/>                                | 2.356194 | 1 | 7
            <path d='M2 2h1a1 1 0 00-1 1z'/>                                | 0.214602 | 2 | 7
            <path d='M3 2a.2.1 90 0 0 0 4z'/>                               | 3.141593 | 2 | 4
            <rect x='10%' width='4' height='2' ry='1'/>                     | 7.141593 | 1 | 8
            <circle cx='3' cy='3' r='.75pt'/>                               | 3.141593 | 2 | 6
            <polyline points='0,0 2,0 0,1'/><line y2='1'/>                  | 1        | 0 | 9
            <polygon points='0 0 1 0 1 1 0 1' transform='skewX(-45)'/>      | 1        | -1 | 9
            <rect width='1' height='2' transform='translate(5),rotate(90) scale(2 1)'/> | 4 | 3 | 8
            <rect width='1' height='1' transform='matrix(1 0 1 2 3 4)'/>    | 2        | 3 | 4
            <svg x='1' width='4' height='2' viewBox='0 0 1 1'><rect width='1' height='1'/></svg> | 4 | 2 | 8
            <symbol id='s'><rect width='1' height='1'/></symbol><use href='#s' x='2' y='3'/> | 1 | 2 | 6
            <style>.a,.b{display:none}</style><circle class='b' r='9'/><rect width='1' height='1'/> | 1 | 0 | 9
            """)
    void readsEachShapeCommandAndTransform(String content, double area, double left, double foot) {
        Polygon polygon = outline(page(content), null, 0.004);
        assertThat(polygon.area()).isCloseTo(area, within(5e-5));
        assertThat(polygon.bounds().lower()).containsExactly(new double[] {left, foot}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            width='2in' height='1in' viewBox='0 0 200 100'  | 0.000254       | false
            width='4cm' height='1cm' viewBox='0 0 10 10'    | 0.001          | false
            width='100%' height='72pt' viewBox='0 0 10 10'  | 0.00254        | false
            width='96' height='96' viewBox='0 0 10 10'      | 0.00254        | true
            """)
    void takesItsUnitFromThePage(String size, double unit, boolean assumed) {
        Drawing drawing = SvgReader.read(write(folder.resolve("a.svg"), "<svg " + size + "/>"));
        assertThat(drawing.unit()).isCloseTo(unit, withinPercentage(1e-10));
        assertThat(drawing.isUnitAssumed()).isEqualTo(assumed);
    }

    /** If any of the other files were read, there would be a second square, or a fault in the DTD. */
    @Test
    void readsNoOtherFileAndExpandsNoEntity() {
        String square = "<rect id='a' x='5' width='1' height='1'/>";
        Path other = write(folder.resolve("other.svg"), "<svg viewBox='0 0 9 9'>" + square + "</svg>");
        Path dtd = write(folder.resolve("other.dtd"), "<!ENTITY more \"" + square + "\"> <!BROKEN");
        String start = "<!DOCTYPE svg SYSTEM '" + dtd.toUri() + "'><svg viewBox='0 0 9 9'><rect width='1' height='1'/>";
        Path file = write(folder.resolve("a.svg"), start + "<use href='" + other.toUri() + "#a'/></svg>");
        List<String> warnings = new ArrayList<>();
        assertThat(new Layers(SvgReader.read(file), null, 1, 1)
                        .outline(warnings::add)
                        .area())
                .isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("is not in this file");
        write(file, start + "&more;</svg>");
        assertThatThrownBy(() -> SvgReader.read(file)).hasMessageContaining("more");
        write(file, "<!DOCTYPE svg [<!ENTITY more \"" + square + "\">]><svg viewBox='0 0 9 9'>&more;</svg>");
        assertThatThrownBy(() -> SvgReader.read(file)).hasMessageContaining("declares XML entities");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <path d='M0 0L1'/>                       | line 1: <path>: expected a number, found the end
            <path d='L1 1'/>                         | expected a path command, found 'L1 1'
            <rect width='2em' height='1'/>           | '2em' has no fixed size
            <g transform='turn(5)'/>                 | the transform 'turn(5)' cannot be read
            <g id='a'><use href='#a'/></g>           | a clone of itself
            <g>                                      | line 1: this is not well-formed XML
            """)
    void namesTheFault(String content, String message) {
        assertThatThrownBy(() -> SvgReader.read(page(content)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        StringBuilder clones = new StringBuilder("<g id='g0'/>");
        for (int i = 1; i < 30; i++) {
            clones.append("<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(9) + "</g>");
        }
        assertThatThrownBy(() -> SvgReader.read(page(clones.toString()))).hasMessageContaining("limit of 500000");
        assertThatThrownBy(() -> SvgReader.read(page("<g>".repeat(101)))).hasMessageContaining("100 deep");
    }

    @Test
    void readsAnyEncodingAndLineEnd() throws IOException {
        String text = Formats.text("device.svg");
        for (Path file : Formats.savedAgain(text.replace("\"pad\"", "\"côté\""), folder, ".svg")) {
            assertThat(outline(file, "côté", 0.1).area()).as("%s", file).isCloseTo(200 * Math.PI, within(0.01));
        }
        byte[] cyrillic =
                text.replace("UTF-8", "KOI8-R").replace("\"pad\"", "\"край\"").getBytes(Charset.forName("KOI8-R"));
        assertThat(outline(Files.write(folder.resolve("a.svg"), cyrillic), "край", 0.1)
                        .area())
                .isCloseTo(200 * Math.PI, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"device.svg", "device-paths.svg"})
    void answersDamageWithAnOutlineOrAClearError(String name) throws IOException {
        Formats.assertAnswersDamage(
                fixture(name), folder, damaged -> outline(damaged, "Cut", 2).area());
    }
}
