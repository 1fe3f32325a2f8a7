package wetfront.fem.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Timing;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;

class AssemblyTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void keptColumnsAreThoseOfAFreshAssemblyToTheLastBit(int axes) {
        double[] far = new double[axes];
        Arrays.fill(far, 1);
        Domain domain = Domain.of(new Box(new double[axes], far), 0.06);
        State state =
                Start.of(new Model(Case.of(new Fluid(1, 1, 0), Medium.of(2).withEvaporation(3), domain, Timing.at(1))
                        .with(Boundary.inlet("xmin", 1))
                        .withInitial(new Ball(new double[axes], 0.7))));
        Terrain terrain = state.terrain;
        Profile profile = new Profile();
        Bulk before = Bulk.of(terrain, terrain.cut(state.fields.level(), profile), state.fields, null, profile);
        assertThat(before.interior().surrounds()).contains(true);

        double[] level = Arrays.stream(state.fields.level()).map(f -> f - 0.05).toArray();
        Bulk after = before.advancedTo(terrain, level, profile);
        Stiffness kept = after.stiffness(), fresh = Assembly.of(terrain, after.cut(), null);
        assertThat(kept.matrix().col_idx).isEqualTo(fresh.matrix().col_idx);
        assertThat(kept.matrix().nz_rows).isEqualTo(fresh.matrix().nz_rows);
        assertThat(kept.matrix().nz_values).isEqualTo(fresh.matrix().nz_values);
        assertThat(kept.sinks()).isEqualTo(fresh.sinks());
    }
}
