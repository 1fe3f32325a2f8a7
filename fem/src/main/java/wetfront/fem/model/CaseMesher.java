package wetfront.fem.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Region;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.generation.Mesher;

/** Checks a 2D or 3D case, meshes its domain and tags the mesh with its materials and boundaries. */
public final class CaseMesher {
    /** Unless the case says otherwise, the domain is at least this many cells long. */
    private static final int FEWEST_CELLS = 8;

    private CaseMesher() {}

    public static MeshedCase mesh(Case setup) {
        CaseChecks.beforeMeshing(setup);
        Domain domain = setup.domain();
        List<Material> materials =
                setup.media().stream().map(m -> Material.of(setup.fluid(), m)).toList();
        Tagging tagging = new Tagging(setup, generate(setup));
        Mesh tagged = tagging.tag(Material.differInEntry(materials));
        // The mesher may stretch a few cells to meet a border. Halving them now spares a uniform mesh all regrading.
        boolean evenly = MeshedCase.isUniform(domain);
        GradedMesh base = GradedMesh.of(
                tagged, evenly ? MeshedCase.fineDiameter(domain, tagged.dimension()) : Double.POSITIVE_INFINITY);
        CaseChecks.onMesh(setup, base.mesh());
        return new MeshedCase(setup, materials, base, tagging.selections());
    }

    private static Mesh generate(Case setup) {
        Domain domain = setup.domain();
        double coarsest = domain.maxCellSize() > 0
                ? domain.maxCellSize()
                : Math.max(MeshedCase.cellSize(domain), CaseChecks.length(domain.geometry()) / FEWEST_CELLS);
        Set<String> inlets = setup.boundaries().stream()
                .filter(boundary -> boundary.type() == Boundary.Type.INLET)
                .map(Boundary::on)
                .collect(Collectors.toSet());
        List<Shape> regions = new ArrayList<>(), patches = new ArrayList<>();
        for (Region region : setup.regions()) {
            if (region.shape() != null) regions.add(region.shape());
        }
        for (Boundary boundary : setup.boundaries()) {
            if (boundary.within() != null) patches.add(boundary.within());
        }
        Resolution resolution = new Resolution(domain.cellSize(), coarsest, inlets);
        try {
            return Mesher.build(domain.geometry(), domain.holes(), regions, patches, resolution);
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            throw new InvalidCaseException(problem.startsWith("hole") ? "hole" : "domain", problem);
        }
    }
}
