package wetfront.io.stl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.measure;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.Formats;
import wetfront.io.InputException;
import wetfront.io.meshfile.Imported;
import wetfront.mesh.Mesh;

class StlReaderTest {
    @TempDir
    Path folder;

    /** From triangles whose corners are parted by commas. */
    private Imported read(String... triangles) {
        StringBuilder text = new StringBuilder("solid\n");
        for (String triangle : triangles) {
            text.append("facet normal 0 0 0\nouter loop\nvertex " + triangle.replace(",", "\nvertex "))
                    .append("\nendloop\nendfacet\n");
        }
        return StlReader.read(write(folder.resolve("part.stl"), text + "endsolid"));
    }

    private static double rim(Mesh mesh) {
        double length = 0;
        for (int facet = 0; facet < mesh.facetCount(); facet++) length += mesh.facetMeasure(facet);
        return length;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate.stl", "plate-binary.stl"})
    void joinsTheTrianglesThatGmshWrites(String name) {
        Mesh mesh = StlReader.read(fixture(name)).mesh();
        assertThat(measure(mesh)).isCloseTo(2, within(1e-12));
        assertThat(rim(mesh)).isCloseTo(6, within(1e-12));
    }

    @Test
    void readsABinaryFileThatStartsLikeText() throws IOException {
        byte[] bytes = Files.readAllBytes(fixture("plate-binary.stl"));
        System.arraycopy(new byte[] {'s', 'o', 'l', 'i', 'd', ' '}, 0, bytes, 0, 6);
        assertThat(measure(
                        StlReader.read(Files.write(folder.resolve("a"), bytes)).mesh()))
                .isCloseTo(2, within(1e-12));
        Path cut = Files.write(folder.resolve("b"), Arrays.copyOf(bytes, bytes.length - 1));
        assertThatThrownBy(() -> StlReader.read(cut)).hasMessageContaining("cut short");
    }

    @Test
    void leavesNoCrackAtRoundedCornersOrFlatTriangles() {
        Mesh mesh = read(
                        "0 0 0,1 0 0,1 1 0",
                        "0 0 0,.5 .5 0,0 1 0",
                        ".5000001 .5 0,1 .9999999 0,0 1 0",
                        "0 0 0,1 1 0,.5 .5 0",
                        "0 0 0,0 0 0,1 0 0")
                .mesh();
        assertThat(mesh.cellCount()).isEqualTo(4);
        assertThat(rim(mesh)).isCloseTo(4, within(1e-12));
    }

    @Test
    void warnsThatAClosedSurfaceIsHollow() {
        assertThat(read("0 0 0,1 0 0,0 1 0", "0 0 0,1 0 0,0 0 1", "0 0 0,0 1 0,0 0 1", "1 0 0,0 1 0,0 0 1")
                        .warnings())
                .singleElement()
                .asString()
                .contains("hollow shell");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0 0,1 0 0           | line 7: a facet has 2 vertices
            0 0 0,1 0,0 1 0       | line 5: a vertex needs three numbers
            0 0 0,1 0 0,0 1e99 0  | triangle 1 is not at a finite place
            0 0 0,1 0 0,2 0 0     | no triangles
            """)
    void namesTheFault(String triangle, String message) {
        assertThatThrownBy(() -> read(triangle))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAFileThatIsTooLarge() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
            sparse.setLength((1000L << 20) + 1);
        }
        assertThatThrownBy(() -> StlReader.read(folder.resolve("big"))).hasMessageContaining("larger than the limit");
    }

    @Test
    void readsNamedSolidsInAnyEncodingAndLineEnd() throws IOException {
        for (Path file : Formats.savedAgain(Formats.text("plate.stl").replace("left", "entrée"), folder, ".stl")) {
            assertThat(measure(StlReader.read(file).mesh(), "entrée", 2))
                    .as("%s", file)
                    .isCloseTo(1, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate.stl", "plate-binary.stl"})
    void answersDamageWithAMeshOrAClearError(String name) throws IOException {
        Formats.assertAnswersDamage(
                fixture(name),
                folder,
                damaged -> measure(StlReader.read(damaged).mesh()));
    }
}
