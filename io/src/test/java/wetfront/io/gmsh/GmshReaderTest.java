package wetfront.io.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.InputException;
import wetfront.io.Mutations;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;

/** The fixtures were made by Gmsh 4.8 with the commands at the top of plate.geo and block.geo. */
class GmshReaderTest {
    private static final String SQUARE = "10 0 0 0; 20 1 0 0; 35 1 1 0; 9000000000 0 1 0; 7 9 9 9";

    @ParameterizedTest
    @ValueSource(strings = {"22", "41", "22-binary", "41-all", "41-parts"})
    void readsAPlateHoweverItWasSaved(String variant, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("my plate.msh"), fixture("plate-" + variant + ".msh"));
        Mesh mesh = GmshReader.read(file, 1e-3);

        assertThat(mesh.bounds()).containsExactly(0, 0, 0, 2e-3, 1e-3, 0);
        assertThat(Arrays.stream(mesh.cells()).distinct()).hasSize(mesh.nodeCount());
        assertThat(mesh.groups())
                .extracting(Group::name, Group::number, Group::dimension)
                .containsExactly(
                        tuple("corner", 1, 0),
                        tuple("in let", 1, 1),
                        tuple("ends", 20, 1),
                        tuple("", 30, 1),
                        tuple("plate", 1, 2),
                        tuple("left", 2, 2));
        assertThat(measures(mesh)).containsExactly(new double[] {0, 1e-3, 2e-3, 1e-3, 2e-6, 1e-6}, within(1e-15));
        assertThat(facetMeasure(mesh)).as("the rim and the tagged seam").isCloseTo(7e-3, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "41-binary"})
    void splitsAllSolidsSoThatTheirFacesMatch(String variant) throws IOException {
        Mesh mesh = read(fixture("block-" + variant + ".msh"));
        // The five names that the block inherits from the plate hold nothing.
        assertThat(measures(mesh)).containsExactly(new double[] {0, 0, 0, 0, 0, 2, 2, 2}, within(1e-12));
        assertThat(facetMeasure(mesh)).as("no face is bare inside").isCloseTo(16, within(1e-12));
    }

    @Test
    void splitsWarpedHexahedraInAnyNumbering() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<String> nodes = new ArrayList<>();
            for (int n = 0; n < 27; n++) {
                double[] at = {n % 3, n / 3 % 3, n / 9};
                for (int k = 0; k < 3; k++) at[k] += at[k] == 1 ? 0.6 * (random.nextDouble() - 0.5) : 0;
                nodes.add((n + 1) + " " + at[0] + " " + at[1] + " " + at[2]);
            }
            Collections.shuffle(nodes, random);
            List<String> cells = new ArrayList<>();
            for (int low : new int[] {1, 2, 4, 5, 10, 11, 13, 14}) {
                StringBuilder cell = new StringBuilder(low + " 5 0");
                for (int step : new int[] {0, 1, 4, 3, 9, 10, 13, 12}) {
                    cell.append(' ').append(low + step);
                }
                cells.add(cell.toString());
            }
            Mesh mesh = read(legacy(String.join(";", nodes), String.join(";", cells)));
            assertThat(volume(mesh)).as("seed %d", seed).isCloseTo(8, within(1e-12));
            assertThat(facetMeasure(mesh)).as("seed %d", seed).isCloseTo(24, within(1e-12));
        }
    }

    @Test
    void takesGapsUnusedNodesEitherOrientationAndNoGroups() {
        Mesh mesh = read(legacy(SQUARE, "4 2 0 10 20 35; 8 2 0 10 9000000000 35"));
        assertThat(mesh.nodeCount()).isEqualTo(4);
        assertThat(volume(mesh)).isEqualTo(1);
        assertThat(facetMeasure(mesh)).isEqualTo(4);
        assertThat(mesh.groups()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 4", "2 3 4 1", "4 3 2 1"})
    void splitsADartInTheYzPlaneAlongItsInnerDiagonal(String corners) {
        Mesh mesh = read(legacy("1 0 0 0; 2 0 4 0; 3 0 1 1; 4 0 0 4", "1 3 0 " + corners));
        assertThat(volume(mesh)).isCloseTo(4, within(1e-14));
    }

    @Test
    void readsBigEndianFilesWithNarrowCounts() {
        ByteBuffer file = ByteBuffer.allocate(400);
        file.put("$MeshFormat\n4.1 1 4\n".getBytes(UTF_8)).putInt(1).put("\n$EndMeshFormat\n$Nodes\n".getBytes(UTF_8));
        for (int value : new int[] {1, 3, 1, 3, 2, 1, 0, 3, 1, 2, 3}) file.putInt(value);
        for (double value : new double[] {0, 0, 0, 3, 0, 0, 0, 4, 0}) file.putDouble(value);
        file.put("\n$EndNodes\n$Elements\n".getBytes(UTF_8));
        for (int value : new int[] {1, 1, 1, 1, 2, 1, 2, 1, 1, 1, 2, 3}) file.putInt(value);
        file.put("\n$EndElements\n".getBytes(UTF_8));
        assertThat(volume(GmshReader.read(file.flip(), 1).mesh())).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void readsTextThatWindowsSavedAgain(String encoding, boolean marked) throws IOException {
        String text = new String(fixture("plate-41.msh"), UTF_8)
                .replace("in let", "entrée")
                .replace("\n", "\r\n");
        Mesh mesh = read(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
        assertThat(mesh.groups().get(1).name()).isEqualTo("entrée");
        assertThat(volume(mesh)).isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 2 5 5 10 20                                  | add Physical Surface
            1 2 0 10 20 36                                   | element 1 uses node 36
            3 2 0 10 20 20                                   | element 3 is flat
            3 3 0 10 20 9000000000 35                        | element 3 is flat or twisted
            1 2 0 10 20 35; 2 2 0 10 20 9000000000           | cells overlap
            1 77 0 10 20 35                                  | line 14: element type 77
            1 2 0 10 20 3x                                   | line 14: expected a whole number, found '3x'
            1 2 0 10 20 35; 2 1 1 5 10 20; 3 1 1 5 20 7      | part of group 5 lies on no cell
            """)
    void namesTheFaultOfBadElements(String elements, String message) {
        assertRefused(legacy(SQUARE, elements), message);
        assertRefused(
                new String(legacy(SQUARE, elements), UTF_8).replace('\n', '\r').getBytes(UTF_8), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Point(1) = {0, 0, 0};                                                | not a Gmsh mesh
            $MeshFormat 4 0 8 $EndMeshFormat                                     | format 4.0 cannot be read
            $MeshFormat 2.2 0 8 $EndMeshFormat $Nodes 1000000000000 1 0 0 0      | claims 1000000000000 nodes
            $MeshFormat 4.1 0 8 $EndMeshFormat $Nodes 1 1 1 1 2 1 0 2000000000 1 | claims 2000000000 nodes
            $MeshFormat 2.2 0 8 $EndMeshFormat $Nodes 2 1 0 0 0                  | cut short
            $MeshFormat 2.2 0 8 $EndMeshFormat $Nodes 1 1 0,5 0 0                | decimal point
            $MeshFormat 2.2 0 8 $EndMeshFormat $Nodes 1 1 1e999 0 0              | not at a finite place
            $MeshFormat 2.2 0 8 $EndMeshFormat $Nodes 2 1 0 0 0 1 1 1 1          | node 1 is given twice
            """)
    void namesTheFaultOfBadSections(String text, String message) {
        assertRefused(text.getBytes(UTF_8), message);
    }

    @Test
    void tellsWhichGroupToAddToTheSkinOfASolid() throws IOException {
        assertRefused(fixture("block-41-skin.msh"), "add Physical Volume(\"domain\")");
    }

    @Test
    void takesAClosedSurfaceOfFormat2ForAShellAndSaysSo() {
        byte[] file =
                legacy("1 0 0 0; 2 1 0 0; 3 0 1 0; 4 0 0 1", "1 2 0 1 2 3; 2 2 0 1 2 4; 3 2 0 1 3 4; 4 2 0 2 3 4");
        assertThat(volume(read(file))).isCloseTo(1.5 + Math.sqrt(0.75), within(1e-14));
        assertThat(warnings(file)).singleElement().asString().contains("hollow shell", "add Physical Volume");
    }

    @Test
    void passesOverTheTopologyOfFormat2AndSectionsOfAnyName() throws IOException {
        assertThat(volume(read(fixture("plate-22-topology.msh")))).isCloseTo(2, within(1e-12));
        String text = new String(fixture("plate-41.msh"), UTF_8);
        String marked = text.replace("$Nodes", "$Made by\nme\n$EndMade by\n$été-1\n$Endété-1\n$Nodes");
        assertThat(volume(read(marked.getBytes(UTF_8)))).isCloseTo(2, within(1e-12));
    }

    @Test
    void warnsOfAFileThatHoldsOnePartition() throws IOException {
        assertThat(warnings(fixture("plate-41-split_2.msh")))
                .singleElement()
                .asString()
                .contains("(number 2) of 2");
        assertThat(warnings(fixture("plate-22-split_2.msh")))
                .singleElement()
                .asString()
                .contains("one partition");
        assertThat(warnings(fixture("plate-41-parts.msh"))).isEmpty();
        assertThat(warnings(fixture("plate-22-parts.msh"))).isEmpty();
    }

    @Test
    void keepsThePlacesOfPointGroups(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.msh"), legacy(SQUARE, "1 2 0 10 20 35; 2 15 1 4 35; 3 15 1 4 7"));
        assertThat(GmshReader.read(file, 2).groups().get(0).points()).containsExactly(2.0, 2.0, 0.0, 18.0, 18.0, 18.0);
    }

    private static List<String> warnings(byte[] file) {
        return GmshReader.read(ByteBuffer.wrap(file), 1).warnings();
    }

    @Test
    void refusesWhatIsNoFileOrTooLarge(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("part.msh");
        assertThatThrownBy(() -> GmshReader.read(file, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("part.msh");
        assertThatThrownBy(() -> GmshReader.read(folder, 1)).hasMessageContaining("not a file");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(2_000_000_001);
        }
        assertThatThrownBy(() -> GmshReader.read(file, 1)).hasMessageContaining("larger than the limit of 2000 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate-22", "plate-41", "plate-41-parts", "plate-22-binary", "plate-41-all", "block-22"})
    void answersDamageWithAMeshOrAClearError(String name) throws IOException {
        byte[] original = fixture(name + ".msh");
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int i = 0; i < 600; i++) {
            byte[] damaged = original.clone();
            if (i % 3 == 0) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            } else if (i % 30 == 1) {
                damaged = Arrays.copyOf(original, random.nextInt(original.length));
            } else {
                damaged = Mutations.mutate(new String(original, ISO_8859_1), random)
                        .getBytes(ISO_8859_1);
            }
            try {
                assertThat(volume(read(damaged))).isPositive().isFinite();
            } catch (InputException e) {
                assertThat(e.getMessage()).hasSizeBetween(15, 400).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 599);
    }

    private static void assertRefused(byte[] file, String message) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private static Mesh read(byte[] file) {
        return GmshReader.read(ByteBuffer.wrap(file), 1).mesh();
    }

    /** A file of format 2.2, from lines separated by semicolons. */
    private static byte[] legacy(String nodes, String elements) {
        return ("$MeshFormat;2.2 0 8;$EndMeshFormat;$Nodes;" + nodes.split(";").length + ";" + nodes
                        + ";$EndNodes;$Elements;" + elements.split(";").length + ";" + elements + ";$EndElements;")
                .replace(';', '\n')
                .getBytes(UTF_8);
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = GmshReaderTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::measure).sum();
    }

    private static double facetMeasure(Mesh mesh) {
        return IntStream.range(0, mesh.facetCount())
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    /** The length, area or volume of each group. */
    private static double[] measures(Mesh mesh) {
        return mesh.groups().stream()
                .mapToDouble(group -> {
                    boolean ofCells = group.dimension() == mesh.dimension();
                    int[] tags = ofCells ? mesh.cellTags() : mesh.facetTags();
                    return IntStream.range(0, tags.length)
                            .filter(element -> group.tags().contains(tags[element]))
                            .mapToDouble(ofCells ? mesh::measure : mesh::facetMeasure)
                            .sum();
                })
                .toArray();
    }
}
