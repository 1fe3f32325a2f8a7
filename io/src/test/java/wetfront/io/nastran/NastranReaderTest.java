package wetfront.io.nastran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.measure;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.io.Formats;
import wetfront.io.InputException;
import wetfront.io.meshfile.Imported;
import wetfront.mesh.Mesh;

class NastranReaderTest {
    private static final String SQUARE = "GRID,1;GRID,2,,1.;GRID,3,,1.,1.;GRID,4,,,1.;";

    /** Three quadrilaterals in a row, 1, 2 and 4 long and 0.5 wide, in all the forms of field. */
    private static final String DECK = """
            SOL 101
            CEND
            TITLE = plies, with a gate
            SET 1 = 11,
                    13
            $HMSET        1        2 "entrée" 18
            SET 2 = 4, 8
            SET 3 = 11 THRU 13 EXCEPT 12
            SET 9 = 1.5, 2.5
            BEGIN BULK
            CQUAD4        11       1       1       2       6       5
            cquad4,12,5,2,3,7,6 $ a comment
            CQUAD4*               13               5               3               4*A
            *A                     8               7
            $HMNAME PROP                   5"thick"
            GRID           1              0.      0.      0.
            GRID           2        10000.-4      0.      0.
            GRID\t3\t\t.3+1\t0.\t0.
            GRID*                  4                           7.0D0              0.
            *                     0.
            GRID,5,,0.,5.-1,0.
            GRID*,6,,1.E0,.5
            *,0.
            GRID           7      20      .5     90.      0.
            GRID           8      30      4.     90.      0.
            CORD2C        20              3.      0.      0.      3.      0.      1.+
            +             4.      0.      0.
            CORD2S,30,20,.5,90.,0.,.5,90.,1.,+C
            +C,1.,30.,0.
            SET1           4       1    THRU       2
                           3
            SET3           6    ELEM      12
            CONM2         99       1
            ENDDATA
            GRID,1,,9.,9.,9.
            """;

    @TempDir
    Path folder;

    private static Imported read(Path file) {
        return NastranReader.read(NastranReader.deck(file));
    }

    private Imported read(String lines) {
        return read(write(folder.resolve("part.bdf"), lines.replace(';', '\n')));
    }

    @ParameterizedTest
    @CsvSource({"plate, 2", "block, 3"})
    void readsWhatGmshAndMeshioWrite(String name, int dimension) {
        for (String width : List.of("free", "small", "large")) {
            Mesh mesh = read(fixture(name + "-" + width + ".bdf")).mesh();
            assertThat(measure(mesh)).isCloseTo(2, within(1e-12));
            assertThat(measure(mesh, "2", dimension)).isCloseTo(1, within(1e-9));
            assertThat(measure(mesh, "3", dimension - 1)).isCloseTo(1, within(1e-9));
        }
        assertThat(measure(read(fixture(name + "-meshio.nas")).mesh())).isCloseTo(2, within(1e-12));
    }

    @Test
    void readsEveryFormOfFieldSystemAndSet() {
        Imported imported = read(DECK);
        Mesh mesh = imported.mesh();
        assertThat(imported.warnings()).isEmpty();
        assertThat(mesh.bounds()).containsExactly(new double[] {0, 0, 0, 7, 0.5, 0}, within(1e-14));
        assertThat(new double[] {
                    measure(mesh, "entrée", 2),
                    measure(mesh, "1", 2),
                    measure(mesh, "property 1", 2),
                    measure(mesh, "thick", 2),
                    measure(mesh, "3", 2),
                    measure(mesh, "6", 2),
                    measure(mesh, "2", 1),
                    measure(mesh, "4", 1)
                })
                .containsExactly(new double[] {2.5, 2.5, 0.5, 3, 2.5, 1, 0.5, 3}, within(1e-13));
    }

    @Test
    void readsAnIncludedFileWhoseNameRunsOverTwoLines() {
        write(folder.resolve("all grids.dat"), SQUARE.replace(';', '\n'));
        assertThat(measure(read("BEGIN BULK;INCLUDE 'all gr;   ids.dat';CTRIA3,1,,1,2,3")
                        .mesh()))
                .isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CTRIA3,1,1,1,2                      | line 5: expected a whole number, found nothing
            CTRIA3,1,1,1,2,9                    | line 5: element 1 uses node 9
            GRID,5,,1.5-                        | line 5: expected a number, found '1.5-'
            GRID,5,,1.+999                      | not at a finite place
            GRID,5,8,1.                         | coordinate system 8 has no CORD2R
            GRID,5,8,1.;CORD2R,8,8              | defined by itself
            GRID,5,8,1.;CORD2R,8                | lie on a line
            GRID 5 0 1. 2. 3.                   | 8 or 16 columns
            =,*1,=,*1.                          | replicate
            CTRIAX6,1,1,1,2,3                   | elements of type 'CTRIAX6' are left out
            """)
    void namesTheFault(String lines, String message) {
        assertThatThrownBy(() -> read(SQUARE + lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keepsBothReadingsOfASetThatCouldBeOfNodesOrElements() {
        Imported imported = read(SQUARE + "CTRIA3,1,,1,2,3;CTRIA3,2,,1,3,4;SET1,7,1,2");
        assertThat(measure(imported.mesh(), "7", 2)).isEqualTo(1);
        assertThat(measure(imported.mesh(), "nodes 7", 1)).isEqualTo(1);
        assertThat(imported.warnings()).singleElement().asString().contains("the nodes are \"nodes 7\"");
    }

    @Test
    void warnsOfADeckThatStopsShort() {
        assertThat(read("CEND;BEGIN BULK;" + SQUARE + "CTRIA3,1,,1,2,3").warnings())
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @Test
    void refusesMoreSetsThanTheLimit() {
        assertThatThrownBy(() -> read("SET1,1,1;".repeat(10_001))).hasMessageContaining("limit of 10000 sets");
    }

    @Test
    void readsAnyEncodingAndLineEnd() throws IOException {
        for (Path file : Formats.savedAgain(DECK, folder, ".bdf")) {
            assertThat(measure(read(file).mesh(), "entrée", 2)).as("%s", file).isCloseTo(2.5, within(1e-13));
        }
    }

    @Test
    void answersDamageWithAMeshOrAClearError() throws IOException {
        for (Path file : List.of(write(folder.resolve("deck.bdf"), DECK), fixture("block-small.bdf"))) {
            Formats.assertAnswersDamage(
                    file, folder, damaged -> measure(read(damaged).mesh()));
        }
    }
}
