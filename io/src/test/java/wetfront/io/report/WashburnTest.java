package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.casefile.CaseFile;

class WashburnTest {
    /** In these units the rise is t = −h − ln(1 − h). */
    static final CaseFile RISE = CaseFile.parse("""
            fluid = { viscosity = 1, density = 1, surface_tension = 0.5 }
            medium = { permeability = 1, pore_radius = 1 }
            domain = { box = [[0, 0], [0.5, 2]], cell_size = 0.1, gravity = [0, -1] }
            boundary = [{ on = "ymin", pressure = 0 }]
            time = { end = 2 }
            """, Path.of("rise.toml"));

    @Test
    void matchesTheClosedFormsUpwardsLevelAndDownwards() {
        assertThat(distance(-0.7 - Math.log(0.3))).isCloseTo(0.7, within(1e-12));
        assertThat(distance(0.32, "domain.gravity=[0, 0]")).isCloseTo(0.8, within(1e-12));
        assertThat(distance(1 - Math.log(2), "boundary.0.on=ymax")).isCloseTo(1, within(1e-12));
        assertThat(distance(1e3, "boundary.0.on=ymax")).as("the end of the box").isCloseTo(2, within(1e-12));
    }

    @Test
    void aReservoirRaisesTheRestHeightByItsLevel() {
        assertThat(distance(
                        1e3,
                        "domain.box=[[0, 5], [1, 8]]",
                        "medium.static_angle=60",
                        "boundary.0={ on = 'ymin', level = 5.25 }"))
                .isCloseTo(0.75, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary.0.on=xmin",
                "boundary.0={ on = 'ymin', flux = 1 }",
                "boundary.0.pressure={ times = [0, 1], values = [0, 1] }",
                "boundary.0.pressure=-2",
                "boundary.0.volume=0.1",
                "boundary.1={ on = 'ymax', pressure = 0 }",
                "medium.evaporation=0.1",
                "gas.pressure=10",
                "medium.porosity={ formula = '0.5 + y/10' }",
                "layer=[{ thickness = 0.1 }]; domain.gravity=[0, -1, 0]",
                "fluid.viscosity={ times = [0, 1], values = [1, 2] }",
                "boundary.1={ on = 'ymax', type = 'vacuum', pressure = -1 }",
                "probe=[{ name = 'p', at = [0, 0.1] }]; boundary.0.closes={ probe = 'p' }",
                "initial.wet={ formula = 'y - 0.2' }"
            })
    void isNotOfferedWhereItDoesNotApply(String changes) {
        CaseFile file = RISE;
        for (String change : changes.split("; ", -1)) file = file.withAssignment(change);
        assertThat(Washburn.of(file.toCase())).isNull();
    }

    private static double distance(double time, String... changes) {
        CaseFile file = RISE;
        for (String change : changes) file = file.withAssignment(change);
        return Washburn.of(file.toCase()).distance(time);
    }
}
