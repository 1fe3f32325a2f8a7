package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.io.Formats.fixture;
import static wetfront.io.Formats.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.fem.Observer;
import wetfront.fem.Summary;
import wetfront.fem.TaggedMesh;
import wetfront.io.InputException;
import wetfront.io.report.Report;
import wetfront.io.results.Results;
import wetfront.io.results.Run;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Simplex;

/** Cases whose domain is a drawing or a mesh of another format than Gmsh's. */
class DomainFileTest {
    private static final String PHYSICS = """
            fluid = { viscosity = 1 }
            medium = { permeability = 1 }
            time = { end = 0.1, frames = 1 }
            """;

    @TempDir
    Path folder;

    private CaseFile parse(String tables) {
        return CaseFile.parse(PHYSICS + tables, folder.resolve("test.toml"));
    }

    private CaseFile device(String name) {
        return parse("boundary = [{ on = 'outline', within = { layer = 'вход' }, pressure = 1 }]")
                .with("domain.drawing", fixture(name).toString())
                .with("domain.layer", "Cut")
                .with("domain.cell_size", "2 mm");
    }

    /** The run goes on with the user's files gone. By t, a front has gone √(2t) down the strip, which is 1 wide. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mesh = 'part.inp'                                     | on = 'inlet'
            mesh = 'part.DAT'                                     | on = 3
            mesh = 'part.stl'                                     | on = 'outline', within = { box = [[0, 0], [0, 1]] }
            drawing = 'part.svg', layer = 'strip', cell_size = 0.25 | on = 'outline', within = { layer = 'edge' }
            """)
    void aResultsFolderStandsAlone(String domain, String inlet) throws IOException {
        List<Path> own = List.of(
                Files.copy(fixture("plate.inp"), folder.resolve("included.inp")),
                write(folder.resolve("part.inp"), "*Include, input=included.inp"),
                Files.copy(fixture("plate-large.bdf"), folder.resolve("part.DAT")),
                Files.copy(fixture("plate-binary.stl"), folder.resolve("part.stl")),
                write(
                        folder.resolve("part.svg"),
                        "<svg width='200cm' height='100cm' viewBox='0 0 2 1'>"
                                + "<rect id='strip' width='2' height='1'/><path id='edge' d='M0 0V1'/></svg>"));
        Path out = folder.resolve("out");
        CaseFile file = parse("domain = { " + domain + " }\nboundary = [{ " + inlet + ", pressure = 1 }]");
        Run.into(out, file, Run.Mode.NEW, 1, new Observer() {});
        for (Path path : own) Files.delete(path);

        CaseFile stored = Results.open(out).caseFile();
        assertThat(stored.settings()).isEqualTo(file.settings());
        Summary summary = Run.into(out, stored.with("time.end", 0.5), Run.Mode.RESUME, 1, new Observer() {});
        assertThat(summary.wetVolume()).isCloseTo(1, withinPercentage(1));
        Report.write(out);
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void aCopyReplacesOnlyEarlierCopies() throws IOException {
        Path users = write(folder.resolve("case.svg"), "mine");
        Path lookalike = write(folder.resolve("case.20261220.svg"), "mine");
        device("device-binary.dxf").write(folder.resolve("case.toml"));
        device("device.svg").write(folder.resolve("case.toml"));
        assertThat(List.of(users, lookalike))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(Path::toString)).hasSize(4).noneMatch(name -> name.endsWith(".dxf"));
        }
        assertThat(CaseFile.read(folder.resolve("case.toml")).settings())
                .isEqualTo(device("device.svg").settings());
    }

    @Test
    void refusesToCopyAFileThatChangedSinceItWasRead() throws IOException {
        Path drawing = Files.copy(fixture("device.svg"), folder.resolve("device.svg"));
        CaseFile file = device("device.svg").with("domain.drawing", "device.svg");
        file.toCase();
        write(drawing, "another");
        assertThatThrownBy(() -> file.write(folder.resolve("case.toml"))).hasMessageContaining("has changed");
    }

    @Test
    void theUnitIsTheFilesUnlessTheCaseGivesOne() {
        CaseFile file = device("device-binary.dxf");
        assertThat(((Polygon) file.toCase().domain().geometry()).bounds().side(1))
                .isEqualTo(0.02);
        assertThat(((Polygon) file.with("domain.drawing_unit", "cm")
                                .toCase()
                                .domain()
                                .geometry())
                        .bounds()
                        .side(1))
                .isEqualTo(0.2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device-r12.dxf    | title=a                       | domain.drawing_unit: missing; the drawing does not say
            device-binary.dxf | domain.layer=                 | name that of the outline in domain.layer: Cut, вход, pad
            device.svg        | domain.layer=                 | name that of the outline in domain.layer: Cut, вход
            device.svg        | domain.layer=pads             | did you mean "pad"?
            device.svg        | initial.wet.layer=вход        | initial.wet.layer (overridden): the outline has a gap
            plate.stl         | title=a                       | expected a .dxf or .svg file
            device.svg        | domain.mesh_unit=mm           | goes only with mesh
            """)
    void tellsEachFaultOnce(String name, String assignment, String message) {
        assertThatThrownBy(() -> device(name).withAssignment(assignment).toCase())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .extracting(fault -> fault.getMessage().lines().count())
                .isEqualTo(1L);
    }

    @Test
    void layersNeedADrawingAndAGmshMeshMayHaveAnyName() throws IOException {
        assertThatThrownBy(parse("domain = { box = [[0], [1]], layer = 'a' }\ninitial.wet.layer = 'a'")::toCase)
                .hasMessageContaining("domain.layer: goes only with drawing")
                .hasMessageContaining("initial.wet.layer: needs domain.drawing");
        Files.copy(fixture("../gmsh/plate-41-split_2.msh"), folder.resolve("part.dat"));
        assertThat(parse("domain.mesh = 'part.dat'").warnings())
                .singleElement()
                .asString()
                .contains("one partition");
    }

    /** A strip that ends in a disc, at any angle: the inlet is drawn a little off, and the pad and vent lie on the rim. */
    @Test
    void layersAlongTheOutlineSelectWhatWasDrawnAndLeaveNoSlivers() {
        Random random = new Random(1);
        for (int i = 0; i < 16; i++) {
            write(folder.resolve("part.svg"), """
                    <svg width="200mm" height="200mm" viewBox="0 0 200 200"><g transform="rotate(%s 100 100)">
                    <g id="paper"><rect x="40" y="95" width="70" height="10"/><circle id="pad" cx="120" cy="100" r="18"/></g>
                    <path id="inlet" d="M40.02 95L39.97 105"/><path id="vent" d="M138 100A18 18 0 0 1 120 118"/></g></svg>
                    """.formatted(360 * random.nextDouble()));
            TaggedMesh tagged = parse("""
                    domain = { drawing = "part.svg", layer = "paper", cell_size = %s }
                    region = [{ shape = { layer = "pad" }, porosity = 0.5 }]
                    boundary = [{ on = "outline", within = { layer = "inlet" }, pressure = 1 },
                                { on = "outline", within = { layer = "vent" }, type = "vent" }]
                    """.formatted(1e-3 + 3e-3 * random.nextDouble()))
                    .simulation()
                    .taggedMesh();
            Mesh mesh = tagged.mesh();
            double[] sizes = new double[3];
            for (int facet = 0; facet < mesh.facetCount(); facet++) {
                for (int b : tagged.boundaries().get(mesh.facetTags()[facet])) {
                    sizes[b] += 1e3 * mesh.facetMeasure(facet);
                }
            }
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                sizes[2] += mesh.cellTags()[cell] * 1e6 * mesh.measure(cell) / (18 * 18);
                double longest = Simplex.diameter(mesh.points(), mesh.cells(), 3 * cell, 3);
                assertThat(2 * mesh.measure(cell) / (longest * longest))
                        .as("height over length in %d", i)
                        .isGreaterThan(0.01);
            }
            assertThat(sizes[0]).as("inlet %d", i).isCloseTo(10, within(1e-3));
            assertThat(sizes[1]).as("vent %d", i).isCloseTo(9 * Math.PI, withinPercentage(0.15));
            assertThat(sizes[2]).as("pad %d", i).isCloseTo(Math.PI, withinPercentage(0.5));
        }
    }
}
