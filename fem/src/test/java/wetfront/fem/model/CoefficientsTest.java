package wetfront.fem.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.mesh.front.Cut;

class CoefficientsTest {
    @Test
    void aBoundaryHasTheValueOfItsScheduleAtThatTime() {
        Schedule ramp = Schedule.of(new double[] {0, 4}, new double[] {10, 30});
        Case setup = Blocks.block(2, 0.25, Medium.of(1)).with(Boundary.inlet("xmax", Boundary.Control.PRESSURE, ramp));
        Coefficients coefficients = new Coefficients(Blocks.mesh(setup), 1);
        assertThat(coefficients.boundaryValue(0)).isEqualTo(1);
        assertThat(coefficients.boundaryValue(1)).isEqualTo(15);
    }

    @Test
    void theMobilityFallsWithTheViscosity() {
        Case block = Blocks.block(2, 0.25, Medium.of(3));
        Case viscous = Case.of(new Fluid(4, 1, 0), Medium.of(3), block.domain(), block.timing())
                .with(Boundary.inlet("xmin", 1));
        assertThat(new Coefficients(Blocks.mesh(viscous), 0).mobilityFactor(0)).isEqualTo(0.25);
    }

    @Test
    void eachFrontNodeHasTheClosureOfItsPores() {
        Medium medium = Medium.of(1).withPores(new Pores(0.25, 60, List.of(), new ContactAngleLaw.Static()));
        MaterialMesh domain = Blocks.mesh(Blocks.block(2, 0.25, medium));
        Cut cut = domain.cut(Blocks.sample(domain.mesh.points(), x -> x[0] - 0.4));
        // −(2σ/a) cos θs
        assertThat(new Coefficients(domain, 0).closure(0, cut.front(), 0).stopPressure())
                .isCloseTo(-2, within(1e-12));
    }
}
