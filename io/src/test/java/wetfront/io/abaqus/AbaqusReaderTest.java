package wetfront.io.abaqus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.groups;
import static wetfront.io.Formats.measure;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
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

class AbaqusReaderTest {
    private static final String SQUARE = "*Node;1,0,0;2,1,0;3,1,1;4,0,1;";

    /** As Abaqus/CAE lays a model out. The second copy of the strip stands upright at x = 5. */
    private static final String ASSEMBLY = """
            *Heading
            ** Job name: Job-1
            *Part, name=Strip
            *Node
                  1, 0., 0., 0.
                  2, 1., 0., 0.
                  3, 3., 0., 0.
                  4, 0., 2., 0.
                  5, 1., 2., 0.
                  6, 3.D0, 2., 0.
            *Element, type=S4R
            1, 1, 2,
               5, 4
            ** a comment amid the data
            2, 2, 3, 6, 5
            *Nset, nset=Gate
             1, 2, 4, 5
            *Elset, elset=GATE
             1,
            *Elset, elset="Both, plies",
              generate
             1, 2, 1
            *End Part
            *Assembly, name=Assembly
            *Instance, name=Strip-1, part=STRIP
            *End Instance
            *Instance, name=Strip-2, part=Strip
               5., 0., 0.
               5., 0., 0., 5., 1., 0., -90.
            *End Instance
            *Nset, nset=Edge, instance=Strip-2
             3, 6
            *Elset, elset=Edge, instance=Strip-2
             2,
            *Elset, elset=Mixed
             Strip-1.gate, Strip-2.2
            *Surface, type=ELEMENT, name=entrée
            Strip-1.2, E1
            *End Assembly
            *Step
            *Node Output
            U,
            *End Step
            """;

    @TempDir
    Path folder;

    private static Imported read(Path file) {
        return AbaqusReader.read(AbaqusReader.deck(file));
    }

    private Imported read(String lines) {
        return read(write(folder.resolve("part.inp"), lines.replace(';', '\n')));
    }

    @ParameterizedTest
    @CsvSource({"plate, 2", "block, 3"})
    void readsWhatGmshAndMeshioWrite(String name, int dimension) {
        Imported imported = read(fixture(name + ".inp"));
        assertThat(imported.warnings()).isEmpty();
        assertThat(measure(imported.mesh())).isCloseTo(2, within(1e-12));
        assertThat(measure(imported.mesh(), "left", dimension)).isCloseTo(1, within(1e-9));
        assertThat(measure(imported.mesh(), "inlet", dimension - 1)).isCloseTo(1, within(1e-9));
        assertThat(measure(read(fixture(name + "-meshio.inp")).mesh())).isCloseTo(2, within(1e-12));
    }

    @Test
    void placesInstancesAndGathersTheirSets() {
        Imported imported = read(ASSEMBLY);
        Mesh mesh = imported.mesh();
        assertThat(imported.warnings()).isEmpty();
        assertThat(mesh.bounds()).containsExactly(new double[] {0, 0, 0, 5, 2, 3}, within(1e-14));
        assertThat(new double[] {
                    measure(mesh, "GATE", 2),
                    measure(mesh, "Strip-2.GATE", 2),
                    measure(mesh, "Both, plies", 2),
                    measure(mesh, "Mixed", 2),
                    measure(mesh, "Edge", 1),
                    measure(mesh, "entrée", 1)
                })
                .containsExactly(new double[] {4, 2, 12, 6, 2, 2}, within(1e-13));
        assertThat(groups(mesh, "GATE", 1))
                .as("the nodes of a set of cells are no edge")
                .isEmpty();
    }

    /** The faces of a brick of 1 by 2 by 3, and of the wedge and the tetrahedron in its corner. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3D8R | 1,2,3,4,5,6,7,8 | 2 2 3 6 3 6
            C3D6  | 1,2,4,5,6,8     | 1 1 3 6.7082039 6
            C3D4  | 1,2,4,5         | 1 1.5 3.5 3
            CPS4  | 1,2,3,4         | 1 2 1 2
            CAX3  | 1,2,4           | 1 2.2360680 2
            """)
    void numbersTheSidesAsTheManualDoes(String type, String nodes, String sizes) {
        String[] expected = sizes.split(" ");
        for (int side = 1; side <= expected.length; side++) {
            Mesh mesh = read("*NODE;1,0,0,0;2,1,0,0;3,1,2,0;4,0,2,0;5,0,0,3;6,1,0,3;7,1,2,3;8,0,2,3;*ELEMENT,TYPE="
                            + type + ";1," + nodes + ";*SURFACE,NAME=side;1,S" + side)
                    .mesh();
            assertThat(measure(mesh, "side", mesh.dimension() - 1))
                    .isCloseTo(Double.parseDouble(expected[side - 1]), within(1e-7));
        }
    }

    @Test
    void keepsThePlacesOfNodeSetsAndTellsWhatItLeavesOut() {
        Imported imported = read(SQUARE + "*Node,nset=port,system=C;9,2,90,1;*Element,type=S4;1,1,2,3,4;"
                + "*Element,type=MASS;2,9;*Element,type=B31;3,1,9;*Elset,elset=all,generate;1,999999999999;"
                + "*Elset,elset=some;1,2,7");
        assertThat(groups(imported.scaled(10).mesh(), "port", 0).get(0).points().stream()
                        .map(Math::round))
                .containsExactly(0L, 20L, 10L);
        assertThat(measure(imported.mesh(), "all", 2)).isEqualTo(1);
        assertThat(String.join("\n", imported.warnings())).contains("'MASS'", "1 line elements", "set 'some' has");
    }

    @Test
    void putsIncludedFilesInTheirPlaces() throws IOException {
        write(Files.createDirectory(folder.resolve("my mesh")).resolve("nodes.txt"), "1,0,0\n2,1,0\n3,1,1\n4,0,1");
        Path cells = write(folder.resolve("cells.inp"), "*Element, type=S4\n1,1,2,3,4\n");
        String main = "*Node, input=my mesh\\nodes.txt;*INCLUDE, INPUT=\"cells.inp\";*Elset,elset=a;";
        assertThat(measure(read(main + "1").mesh(), "a", 2)).isEqualTo(1);
        write(folder.resolve("more.txt"), "2,1,2,3");
        String more = "*Node, input=my mesh/nodes.txt;*Element, input=more.txt, type=S3, elset=b";
        assertThat(measure(read(more).mesh(), "b", 2)).isEqualTo(0.5);
        assertThatThrownBy(() -> read(main + "*Nset")).hasMessageContaining("part.inp: line 4: *NSET needs NSET=");
        write(cells, "*Element, type=S4\n1,1,2,3,5\n");
        assertThatThrownBy(() -> read(main)).hasMessageContaining("cells.inp: line 2: element 1 uses node 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *Element,type=S3;1,1,2                 | line 6: the last element under this line has fewer than 3
            *Element,type=S3;1,1,2,3,4             | line 7: an element of type S3 has 3 nodes
            *Element,type=S3;1,1,2,3;1,1,3,4       | line 8: element 1 is given twice
            *Element,type=U1;1,1,2,3               | no triangles, quadrilaterals or solid elements; elements of type 'U1'
            *Node;5,1.x                            | line 7: expected a number, found '1.x'
            *Include,;input=a.inp                  | line 6: INPUT= must be on the line of its keyword
            *Ngen;1,4                              | *NGEN cannot be read
            *System;1,0,0                          | *SYSTEM cannot be read
            *Part,name=a                           | cut short
            *Instance,name=a,part=b;*End Instance  | there is no part 'b'
            *Include,input=absent.inp              | line 6: there is no file 'absent.inp'
            *Include,input=part.inp                | does a file include itself?
            """)
    void namesTheFault(String lines, String message) {
        assertThatThrownBy(() -> read(SQUARE + lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsPastItsLimits() throws IOException {
        StringBuilder copies = new StringBuilder("*Part,name=p;*End Part;");
        for (int i = 0; i <= 1000; i++) copies.append("*Instance,part=p,name=i" + i + ";*End Instance;");
        assertThatThrownBy(() -> read(copies.toString())).hasMessageContaining("the limit is 1000 instances");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
            sparse.setLength((1000L << 20) + 1);
        }
        assertThatThrownBy(() -> read(folder.resolve("big"))).hasMessageContaining("larger than the limit");
    }

    @Test
    void readsAnyEncodingAndLineEnd() throws IOException {
        for (Path file : Formats.savedAgain(ASSEMBLY, folder, ".inp")) {
            assertThat(measure(read(file).mesh(), "entrée", 1)).as("%s", file).isEqualTo(2);
        }
    }

    @Test
    void answersDamageWithAMeshOrAClearError() throws IOException {
        for (Path file : List.of(write(folder.resolve("assembly.inp"), ASSEMBLY), fixture("block.inp"))) {
            Formats.assertAnswersDamage(
                    file, folder, damaged -> measure(read(damaged).mesh()));
        }
    }
}
