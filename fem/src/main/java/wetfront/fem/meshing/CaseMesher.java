package wetfront.fem.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wetfront.core.Medium;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Region;
import wetfront.fem.model.CaseChecks;
import wetfront.fem.model.Material;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.generation.Mesher;

/** Checks a 2D or 3D case, meshes its domain and tags the mesh with its materials and boundaries. */
public final class CaseMesher {
    /** Unless the case says otherwise, the domain is at least this many cells long. */
    private static final int FEWEST_CELLS = 8;

    /**
     * A mesh before it is tagged.
     *
     * @param media one for what no region covers, then those of the regions, then any more for what no region covers
     * @param sources the index of each among those of the case
     * @param materialOfTag the index among the media for a cell that no region covers
     */
    private record Draft(Mesh mesh, List<Medium> media, int[] sources, IntUnaryOperator materialOfTag) {}

    private CaseMesher() {}

    public static MeshedCase mesh(Case setup) {
        CaseChecks.beforeMeshing(setup);
        Domain domain = setup.domain();
        Draft draft;
        try {
            draft = setup.layers().isEmpty() ? plain(setup) : layered(setup);
        } catch (InvalidCaseException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            throw new InvalidCaseException(problem.startsWith("hole") ? "hole" : "domain", problem);
        }
        Tagging tagging = new Tagging(setup, draft.mesh());
        int[] tags = tagging.materials(draft.materialOfTag());
        FieldSurvey survey = new FieldSurvey(setup);
        List<Material> materials = IntStream.range(0, draft.media().size())
                .mapToObj(m -> {
                    int source = draft.sources()[m];
                    return Material.of(
                            setup,
                            source,
                            survey.typical(
                                    draft.media().get(m),
                                    setup.mediumKey(source),
                                    draft.mesh(),
                                    cell -> tags[cell] == m));
                })
                .toList();
        Mesh tagged = tagging.tag(tags, Material.differInEntry(materials));
        if (materials.stream().anyMatch(material -> !material.medium().fields().isEmpty())) {
            tagged = survey.refine(tagged, tag -> materials.get(tag).medium().fields());
        }
        // The mesher may stretch a few cells to meet a border. Halving them now spares a uniform mesh all regrading.
        boolean evenly = MeshedCase.isUniform(domain);
        GradedMesh base = GradedMesh.of(
                tagged, evenly ? MeshedCase.fineDiameter(domain, tagged.dimension()) : Double.POSITIVE_INFINITY);
        CaseChecks.onMesh(setup, materials, base.mesh());
        return new MeshedCase(setup, materials, base, tagging.selections());
    }

    private static Draft plain(Case setup) {
        Mesh mesh = Mesher.build(
                setup.domain().geometry(), setup.domain().holes(), regions(setup), patches(setup), resolution(setup));
        return new Draft(
                mesh, setup.media(), IntStream.range(0, setup.media().size()).toArray(), tag -> 0);
    }

    private static Draft layered(Case setup) {
        Layup layup = new Layup(setup, resolution(setup));
        Mesh mesh = layup.solid();
        List<Layup.Ply> plies = layup.plies();
        int regions = setup.regions().size();
        int[] plyOfTag = layup.plyOfTags(), sources = new int[regions + plies.size()];
        List<Medium> media = new ArrayList<>();
        for (int m = 0; m < sources.length; m++) {
            boolean isRegion = m > 0 && m <= regions;
            Layup.Ply ply = plies.get(Math.max(0, m - regions));
            sources[m] = isRegion ? m : 1 + regions + ply.layer();
            media.add(isRegion ? setup.regions().get(m - 1).medium() : ply.medium());
        }
        return new Draft(mesh, media, sources, tag -> plyOfTag[tag] == 0 ? 0 : regions + plyOfTag[tag]);
    }

    static List<Shape> regions(Case setup) {
        return setup.regions().stream()
                .map(Region::shape)
                .filter(Objects::nonNull)
                .toList();
    }

    static List<Shape> patches(Case setup) {
        return setup.boundaries().stream()
                .map(Boundary::within)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Resolution resolution(Case setup) {
        Domain domain = setup.domain();
        double coarsest = domain.maxCellSize() > 0
                ? domain.maxCellSize()
                : Math.max(MeshedCase.cellSize(domain), CaseChecks.length(domain.geometry()) / FEWEST_CELLS);
        Set<String> inlets = setup.boundaries().stream()
                .filter(boundary -> boundary.type() == Boundary.Type.INLET)
                .map(Boundary::on)
                .collect(Collectors.toSet());
        return new Resolution(domain.cellSize(), coarsest, inlets);
    }
}
