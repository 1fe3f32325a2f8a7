package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.fem.Frame;
import wetfront.io.results.Results;

/** The programs that users open our files with. Both runs start dry and fill, so each series lacks a frame. */
class ViewersIT {
    private static final String CASE = """
            title = "</Xdmf> & \\"co\\""
            fluid = { viscosity = 1, surface_tension = 0.5 }
            medium = { permeability = 1, pore_radius = 1, threshold_angle = 60, wetting_fraction = 0.5 }
            domain = { box = [[0, 0], [1, 0.5]], cell_size = 0.25 }
            boundary = [{ on = "xmin", pressure = 0 }]
            probe = [{ name = "a/b <c>", at = [0.5, 0.25] }]
            time = { end = 1, frames = 8 }
            """;

    private static final String READ_EVERY_FRAME = """
            import sys
            from paraview import servermanager, simple
            for path in sys.argv[1:]:
                for reader in (simple.XDMFReader(FileNames=[path]), simple.Xdmf3ReaderS(FileName=[path]),
                               simple.Xdmf3ReaderT(FileName=[path])):
                    reader.UpdatePipelineInformation()
                    for time in reader.TimestepValues:
                        reader.UpdatePipeline(time)
                        grid = servermanager.Fetch(reader)
                        while grid.IsA("vtkMultiBlockDataSet"):
                            grid = grid.GetBlock(0)
                        data = grid.GetPointData()
                        names = sorted(data.GetArrayName(i) for i in range(data.GetNumberOfArrays()))
                        print("%.6f %d %d %.6f %.6f [%s]" % (time, grid.GetNumberOfPoints(), grid.GetNumberOfCells(),
                              grid.GetBounds()[1], data.GetArray("pressure").GetRange()[0], ", ".join(names)))
            """;

    /** Each line has the time, and the size and reach of a grid. The wet region is a box behind the front. */
    private static final String READ_THE_EXPORT = """
            import os, sys
            from xml.etree import ElementTree
            import numpy

            def with_meshio(path):
                import meshio
                for entry in ElementTree.parse(path).iter("DataSet"):
                    mesh = meshio.read(os.path.join(os.path.dirname(path), entry.get("file")))
                    (cells,) = mesh.cells
                    assert mesh.field_data["TimeValue"][0] == float(entry.get("timestep"))
                    assert cells.type == {2: "line", 3: "triangle", 4: "tetra"}[cells.data.shape[1]]
                    assert mesh.point_data["pressure"].shape == (len(mesh.points),)
                    if "wet" in os.path.basename(path):
                        assert mesh.point_data["velocity"].shape == mesh.points.shape
                    yield float(entry.get("timestep")), mesh.points, len(cells.data), mesh.point_data

            def with_paraview(path):
                from paraview import servermanager, simple
                from vtkmodules.numpy_interface.dataset_adapter import WrapDataObject
                reader = simple.PVDReader(FileName=path)
                integral = simple.IntegrateVariables(Input=reader)
                for time in reader.TimestepValues:
                    integral.UpdatePipeline(time)
                    grid = WrapDataObject(servermanager.Fetch(reader))
                    points = numpy.array(grid.Points)
                    if "wet" in os.path.basename(path):
                        sizes = servermanager.Fetch(integral).GetCellData()
                        solid = bool(sizes.HasArray("Volume"))
                        size = sizes.GetArray("Volume" if solid else "Area").GetValue(0)
                        assert abs(size / (points[:, 0].max() * (0.25 if solid else 0.5)) - 1) < 0.05, size
                    yield time, points, grid.GetNumberOfCells(), {name: grid.PointData[name] for name in grid.PointData.keys()}

            for path in sys.argv[2:]:
                for time, points, cells, fields in globals()["with_" + sys.argv[1]](path):
                    print("%.6f %d %d %.6f %.6f [%s]" % (time, len(points), cells, points[:, 0].max(),
                          fields["pressure"].min(), ", ".join(sorted(fields))))
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void run() throws IOException {
        Path file = Cases.write(folder, CASE);
        Outcome.of("run", file, "-o", folder.resolve("2d")).succeeded();
        Outcome.of(
                        "run",
                        file,
                        "--output=" + folder.resolve("3d"),
                        "--set=domain.box=[[0, 0, 0], [1, 0.5, 0.5]]",
                        "--set=probe.0.at.2=0.25")
                .succeeded();
    }

    @Test
    void paraViewReadsEveryFrameOfBothSeriesWithEachReader() throws Exception {
        Child.require(folder, "pvpython");
        Files.writeString(folder.resolve("read.py"), READ_EVERY_FRAME);
        List<String> expected = new ArrayList<>();
        for (String run : List.of("2d", "3d")) {
            for (boolean wet : new boolean[] {true, false}) {
                for (int reader = 0; reader < 3; reader++) {
                    expected.addAll(rows(Results.open(folder.resolve(run)), wet));
                }
            }
        }
        Outcome read = Child.run(folder, "pvpython read.py \"$PWD\"/{2d,3d}/{wet,front}.xdmf")
                .succeeded();
        assertThat(read.out().lines()).hasSizeGreaterThan(36).containsExactlyElementsOf(expected);
        assertThat(read.err()).doesNotContain("ERR", "HDF5");
    }

    @ParameterizedTest
    @CsvSource({"meshio, /usr/bin/python3", "paraview, pvpython"})
    void theExportHasEveryFrame(String reader, String python) throws Exception {
        assumeTrue("true".equals(System.getenv("CI"))
                || Child.run(folder, python + " -c 'import " + reader + "'").status() == 0);
        Files.writeString(folder.resolve("export.py"), READ_THE_EXPORT);
        List<String> expected = new ArrayList<>();
        for (String run : List.of("2d", "3d")) {
            Outcome.of("export", folder.resolve(run)).succeeded();
            expected.addAll(rows(Results.open(folder.resolve(run)), true));
            expected.addAll(rows(Results.open(folder.resolve(run)), false));
        }
        Outcome read = Child.run(folder, python + " export.py " + reader + " {2d,3d}/vtk/{wet,front}.pvd")
                .succeeded();
        assertThat(read.out().lines()).hasSizeGreaterThan(12).containsExactlyElementsOf(expected);
        assertThat(read.err()).doesNotContain("ERR", "WARN", "Warning");
    }

    private static List<String> rows(Results results, boolean wet) {
        List<String> rows = new ArrayList<>();
        for (int frame = 0; frame < results.frameCount(); frame++) {
            Frame.Grid grid = wet ? results.wet(frame) : results.front(frame);
            if (grid == null) continue;
            double right = 0;
            for (int node = 0; node < grid.nodeCount(); node++) right = Math.max(right, grid.points()[3 * node]);
            rows.add(String.format(
                    Locale.ROOT,
                    "%.6f %d %d %.6f %.6f %s",
                    results.frameTime(frame),
                    grid.nodeCount(),
                    grid.cellCount(),
                    right,
                    Arrays.stream(grid.field("pressure")).min().orElseThrow(),
                    new TreeSet<>(grid.fields().keySet())));
        }
        return rows;
    }

    @Test
    void theHdfLibraryReadsEveryFrameAndFindsTheDocumentedNames() throws Exception {
        Child.require(folder, "h5dump");
        Outcome dump = Child.run(folder, """
                        for frame in ?d/frames/*; do h5dump "$frame" >/dev/null; done
                        h5dump -n 3d/frames/frame_0002.h5
                        h5dump -a time -a format_version -d wet/velocity -H 3d/frames/frame_0002.h5
                        h5dump -a time 3d/frames/frame_0002.h5
                        """).succeeded();
        for (String name : "points cells pressure stagnation_pressure velocity arrival_time".split(" ")) {
            assertThat(dump.out()).contains(" /wet/" + name + "\n");
        }
        for (String name :
                "points cells speed pressure stagnation_pressure dynamic_angle threshold_weight state".split(" ")) {
            assertThat(dump.out()).contains(" /front/" + name + "\n");
        }
        assertThat(dump.out()).contains(", 3 ) /", "(0): 0.25\n");
    }
}
