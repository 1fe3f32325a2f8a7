package wetfront.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Timing;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Box;
import wetfront.mesh.front.Interior;

class DefectTest {
    /** The head varies only across the fibres, so nearly all the power of its interpolant is error. */
    @Test
    void aFlowThatTheCellsDoNotResolveIsCorrectedByAtMostHalf() {
        Permeability fibres = Permeability.principal(new double[] {1, 1e-8}, new double[] {2, 1}, null);
        Domain square =
                Domain.of(new Box(new double[2], new double[] {1, 1}), 0.025).withMaxCellSize(0.025);
        MaterialMesh domain =
                Blocks.mesh(Case.of(new Fluid(1, 1, 0), Medium.of(1).withPermeability(fibres), square, Timing.at(1))
                        .with(Boundary.inlet("outline", 1)));
        Coefficients coefficients = new Coefficients(domain, 0);
        Interior interior = Interior.of(domain.mesh, Blocks.sample(domain.mesh.points(), x -> x[0] - 0.91));
        double[] head = Blocks.sample(domain.mesh.points(), x -> Math.pow(x[0] - 2 * x[1], 2));

        double power = dot(GradientRecovery.of(coefficients, interior, head)[0].flows, head);
        assertThat(dot(Defect.of(coefficients, interior, head)[0].flows(), head) / power)
                .isBetween(-0.5, -0.25);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
