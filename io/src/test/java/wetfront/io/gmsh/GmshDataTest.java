package wetfront.io.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wetfront.core.Field;
import wetfront.io.InputException;
import wetfront.io.Mutations;

/** Views as Gmsh itself writes them; data.py beside the files makes them. */
class GmshDataTest {
    static Stream<Path> files() {
        return Stream.of("22", "22-binary", "41", "41-binary")
                .map(format -> Path.of("src/test/resources/wetfront/io/gmsh/data-" + format + ".msh"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void nodeDataAreLinearAndElementDataConstantInEachCell(Path file) {
        Field slope = GmshReader.data(file, 1e-3, "a slope");
        Field side = GmshReader.data(file, 1e-3, "side");
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double x = 2 * random.nextDouble(), y = random.nextDouble();
            assertThat(slope.at(1e-3 * x, 1e-3 * y, 0)).isCloseTo(1 + 2 * x + 3 * y, within(1e-8));
            assertThat(side.at(1e-3 * x, 1e-3 * y, 0)).isEqualTo(x < 1 ? 1 : 2);
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aVectorOrAnUnknownNameIsRefused(Path file) {
        assertThatThrownBy(() -> GmshReader.data(file, 1, "arrow")).hasMessageContaining("3 components");
        assertThatThrownBy(() -> GmshReader.data(file, 1, "slope"))
                .hasMessageContaining("the file has \"a slope\", \"arrow\", \"side\"");
    }

    @ParameterizedTest
    @MethodSource("files")
    void answersDamageWithAFieldOrAClearError(Path file) throws IOException {
        String original = Files.readString(file, ISO_8859_1);
        Random random = new Random(file.getFileName().toString().hashCode());
        int refused = 0;
        for (int i = 0; i < 1200; i++) {
            boolean atNodes = i % 2 == 0;
            int from = i % 3 == 0 ? 0 : original.indexOf(atNodes ? "$NodeData" : "$ElementData");
            int to = i % 3 == 1 ? from + 80 : original.length();
            String damaged = original.substring(0, from)
                    + Mutations.mutate(original.substring(from, to), random)
                    + original.substring(to);
            try {
                Sections.withData(
                                new Cursor(ByteBuffer.wrap(damaged.getBytes(ISO_8859_1))), atNodes ? "a slope" : "side")
                        .toField(1)
                        .at(0.7, 0.4, 0);
            } catch (InputException e) {
                assertThat(e.getMessage()).hasSizeBetween(15, 400).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1199);
    }
}
