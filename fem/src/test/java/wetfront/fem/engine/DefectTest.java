package wetfront.fem.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Timing;
import wetfront.mesh.Box;
import wetfront.mesh.front.Interior;

class DefectTest {
    /** The head varies only across the fibres, so nearly all the power of its interpolant is error. */
    @Test
    void aFlowThatTheCellsDoNotResolveIsCorrectedByAtMostHalf() {
        Permeability fibres = Permeability.principal(new double[] {1, 1e-8}, new double[] {2, 1}, null);
        Domain domain =
                Domain.of(new Box(new double[2], new double[] {1, 1}), 0.025).withMaxCellSize(0.025);
        State state = Start.of(new Model(
                Case.of(new Fluid(1, 1, 0), Medium.of(1).withPermeability(fibres), domain, Timing.at(1))
                        .with(Boundary.inlet("outline", 1))
                        .withInitial(new Box(new double[2], new double[] {0.91, 1}))));
        Terrain terrain = state.terrain;
        Interior interior = Interior.of(terrain.cut(state.fields.level(), new Profile()));
        double[] x = terrain.mesh.points();
        double[] head = IntStream.range(0, x.length / 3)
                .mapToDouble(i -> Math.pow(x[3 * i] - 2 * x[3 * i + 1], 2))
                .toArray();

        double power = dot(new Slopes(terrain, interior, head).flows, head);
        assertThat(dot(Defect.of(terrain, interior, head).flows(), head) / power)
                .isBetween(-0.5, -0.25);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
