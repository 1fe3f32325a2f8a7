package wetfront.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;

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
        Stiffness kept = after.stiffness(), fresh = Assembly.of(coefficients, after.cut(), null);
        assertThat(kept.matrix().col_idx).isEqualTo(fresh.matrix().col_idx);
        assertThat(kept.matrix().nz_rows).isEqualTo(fresh.matrix().nz_rows);
        assertThat(kept.matrix().nz_values).isEqualTo(fresh.matrix().nz_values);
        assertThat(kept.sinks()).isEqualTo(fresh.sinks());
    }
}
