package wetfront.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.Regrading;

class AssemblyTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void keptColumnsAreThoseOfAFreshAssemblyToTheLastBit(int axes) {
        MaterialMesh domain = Blocks.mesh(Blocks.block(axes, 0.06, Medium.of(2).withEvaporation(3)));
        double[] level = Blocks.sample(domain.mesh.points(), x -> Math.hypot(x[0], Math.hypot(x[1], x[2])) - 0.7);
        Coefficients coefficients = new Coefficients(domain, 0);
        WetSystem before =
                WetSystem.assemble(coefficients, NodalFields.dry(level.length).withLevelSet(level), null);
        assertThat(before.interior().surrounds()).contains(true);

        WetSystem after =
                before.advancedTo(Arrays.stream(level).map(f -> f - 0.05).toArray(), 0);
        assertIsFresh(after);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void soAreThoseKeptThroughRefiningAndCoarsening(int axes) {
        MaterialMesh domain = Blocks.mesh(Blocks.block(axes, 0.1, Medium.of(2).withEvaporation(3)));
        WetSystem system = assemble(domain, null);
        for (double centre : new double[] {0.2, 0.3, 0.6}) {
            Regrading regrading = new Regrading(domain.graded);
            double[] x = domain.mesh.points();
            regrading.remove(IntStream.range(0, domain.mesh.nodeCount())
                    .filter(node -> x[3 * node + 1] < 0.5)
                    .toArray());
            regrading.refine(
                    (points, cells, first, tag) -> Math.abs(points[3 * cells[first]] - centre) < 0.05
                            && Simplex.diameter(points, cells, first, axes + 1) > 0.1,
                    node -> {});
            Regrading.Result result = regrading.finish();
            assertThat(result.intact()).contains(true, false);

            domain = domain.after(result);
            assertThat(domain.regradedFrom(system.coefficients().domain())).isSameAs(result);
            system = assemble(domain, system);
            assertIsFresh(system);
        }
    }

    private static WetSystem assemble(MaterialMesh domain, WetSystem earlier) {
        double[] level = Blocks.sample(domain.mesh.points(), x -> x[0] + 0.1 * x[1] - 0.93);
        return WetSystem.assemble(
                new Coefficients(domain, 0), NodalFields.dry(level.length).withLevelSet(level), earlier);
    }

    private static void assertIsFresh(WetSystem system) {
        Stiffness kept = system.stiffness(), fresh = Assembly.of(system.coefficients(), system.cut(), null);
        assertThat(kept.matrix().col_idx).isEqualTo(fresh.matrix().col_idx);
        assertThat(kept.matrix().nz_rows).isEqualTo(fresh.matrix().nz_rows);
        assertThat(kept.matrix().nz_values).isEqualTo(fresh.matrix().nz_values);
        assertThat(kept.sinks()).isEqualTo(fresh.sinks());
    }
}
