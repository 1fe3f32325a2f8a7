package wetfront.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.io.InputException;
import wetfront.io.Mutations;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 mm        | LENGTH          | 0.004
            50 um       | LENGTH          | 50e-6
            50 µm       | LENGTH          | 50e-6
            50μm        | LENGTH          | 50e-6
            −3 cm       | LENGTH          | -0.03
            1e-3        | LENGTH          | 0.001
            3 cm²       | AREA            | 3e-4
            3 cm^2      | AREA            | 3e-4
            1 mPa·s     | VISCOSITY       | 0.001
            1 mPa s     | VISCOSITY       | 0.001
            1 Pa.s      | VISCOSITY       | 1
            1 cP        | VISCOSITY       | 0.001
            2 kg/(m s)  | VISCOSITY       | 2
            72 mN/m     | SURFACE_TENSION | 0.072
            72 dyn/cm   | SURFACE_TENSION | 0.072
            72 mJ m⁻²   | SURFACE_TENSION | 0.072
            1.2 g/cm3   | DENSITY         | 1200
            25°         | ANGLE           | 25
            5 min       | TIME            | 300
            6 mL/min    | FLOW_RATE       | 1e-7
            3 1/min     | RATE            | 0.05
            3/min       | RATE            | 0.05
            1 atm       | PRESSURE        | 101325
            10 cmH2O    | PRESSURE        | 980.665
            2 mH2O      | PRESSURE        | 19613.3
            2 m H₂O     | PRESSURE        | 19613.3
            1 mm Hg     | PRESSURE        | 133.322387415
            35 %        | NUMBER          | 0.35
            20 °C       | TEMPERATURE     | 293.15
            """)
    void givesTheSameDoubleAsTheNumberInSi(String text, Quantity kind, double si) {
        assertThat(Units.parse(text, kind)).isEqualTo(si);
    }

    @Test
    void derivedUnitsFollowFromTheirDefinitions() {
        // A darcy passes 1 cm/s of a 1 cP liquid under 1 atm/cm.
        assertThat(Units.factor("darcy", Quantity.AREA))
                .isCloseTo(1e-2 * 1e-3 * 1e-2 / 101325, withinPercentage(1e-12));
        assertThat(Units.factor("mdarcy", Quantity.AREA))
                .isCloseTo(1e-3 * 1e-2 * 1e-3 * 1e-2 / 101325, withinPercentage(1e-12));
        assertThat(Units.factor("inH2O", Quantity.PRESSURE))
                .isCloseTo(0.0254 * 1000 * 9.80665, withinPercentage(1e-12));
        assertThat(Units.parse("1 rad", Quantity.ANGLE)).isCloseTo(180 / Math.PI, withinPercentage(1e-12));
        assertThat(Units.quantityOf("µL")).contains(Quantity.VOLUME);
        assertThat(Units.quantityOf("sample")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 Pa      | VISCOSITY | measures a pressure
            1 Pa s    | PRESSURE  | measures a dynamic viscosity
            1e-5 m/s  | AREA      | hydraulic conductivity
            1 cSt     | VISCOSITY | Multiply it by the density
            10 darcey | AREA      | did you mean "darcy"?
            10 darcey | AREA      | 1 darcy is 9.86923e-13 m²
            2 kdarcy  | AREA      | stands for 1e3 darcy, convert the number
            2 kpsi    | PRESSURE  | stands for 1e3 psi, convert the number: 1 psi is 6894.76 Pa
            2 mpa     | PRESSURE  | 1 mPa is 0.001 Pa, and 1 MPa is 1000000 Pa
            2 Mm      | LENGTH    | capitals change the size of a unit: 1 mm is 0.001 m
            2 mbars   | PRESSURE  | Its size may differ: 1 mbar is 100 Pa
            1,5 mm    | LENGTH    | decimal point
            10² m     | LENGTH    | cannot read
            1 000 Pa  | PRESSURE  | cannot read
            1e999 m   | LENGTH    | too large
            mm        | LENGTH    | expected a length
            """)
    void namesTheFault(String text, Quantity kind, String message) {
        assertThatThrownBy(() -> Units.parse(text, kind))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedValuesGiveANumberOrAClearError() {
        Random random = new Random(7);
        List<String> values = List.of("1.5e-3 kg/(m s)", "1 mPa·s", "-2 N s m^-2", "10 cP");
        for (int trial = 0; trial < 5000; trial++) {
            String text = Mutations.mutate(values.get(trial % values.size()), random);
            try {
                assertThat(Units.parse(text, Quantity.VISCOSITY)).as(text).isFinite();
            } catch (InputException e) {
                assertThat(e).as(text).hasMessageContaining("\"");
            }
        }
    }
}
