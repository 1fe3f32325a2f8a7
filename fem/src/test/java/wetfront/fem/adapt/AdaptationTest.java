package wetfront.fem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Chemistry;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.fem.solute.SoluteAccount;
import wetfront.mesh.Mesh;

class AdaptationTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void everyNamedFieldIsCarriedToTheNewMeshAndALinearOneExactly(int axes) {
        Case block = Blocks.block(axes, 0.1, Medium.of(1));
        MaterialMesh domain =
                Blocks.mesh(Case.of(block.fluid(), Medium.of(1), block.domain().withMaxCellSize(0.5), block.timing())
                        .with(Boundary.inlet("xmin", 1)));
        NodalFields before = linear(domain.mesh);

        Adaptation.Result result = new Adaptation(domain)
                .judge(new Coefficients(domain, 0), before, 0)
                .finish(
                        0,
                        before,
                        new int[domain.mesh.nodeCount()],
                        new double[1],
                        SoluteAccount.empty(Chemistry.NONE));

        assertThat(result.domain().mesh.nodeCount()).isGreaterThan(domain.mesh.nodeCount());
        assertThat(result.fields().byName().keySet()).containsExactlyElementsOf(NodalFields.NAMES);
        linear(result.domain().mesh).byName().forEach((name, exact) -> {
            double[] carried = result.fields().byName().get(name);
            if (name.equals(NodalFields.LAG)) {
                assertThat(Arrays.stream(carried).sum())
                        .as("the lag, which is an amount")
                        .isCloseTo(Arrays.stream(before.lag()).sum(), within(1e-9));
            } else {
                assertThat(carried).as(name).containsExactly(exact, within(1e-12));
            }
        });
    }

    private static NodalFields linear(Mesh mesh) {
        return NodalFields.of(name ->
                Blocks.sample(mesh.points(), x -> x[0] - 0.4 + NodalFields.NAMES.indexOf(name) * x[1]));
    }
}
