package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.fem.InvalidCaseException;
import wetfront.io.Blot;
import wetfront.io.InputException;
import wetfront.io.Mutations;

class CaseFaultsTest {
    private static List<String> faults(CaseFile file) {
        InputException thrown = catchThrowableOfType(InputException.class, file::toCase);
        assertThat(thrown).as("the case is refused").isNotNull();
        return thrown.getMessage().lines().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            viscosity =       | viscosty =           | 4: fluid.viscosty:       | did you mean "viscosity"?
            pore_radius       | pore_raduis          | 11: medium.pore_raduis:  | did you mean "pore_radius"?
            [medium]          | [meduim]             | 8: meduim:               | did you mean "medium"?
            frames = 4        | porosity = 0.4       | 36: time.porosity:       | it belongs in [medium]
            "1 mPa s"         | "1 Pa"               | 4: fluid.viscosity:      | measures a pressure
            "10 darcy"        | "1e-4 m/s"           | 9: medium.permeability:  | hydraulic conductivity
            porosity = 0.4    | porosity = 35        | 10: medium.porosity:     | write "35 %"
            porosity = 0.4    | porosity = nan       | 10: medium.porosity:     | must be finite
            porosity = 0.4    | porosity = 0,4       | 10: porosity:            | Write a decimal point
            "4 cm"            | 4 cm                 | 19: cell_size:           | go in quotes: "4 cm"
            density = 1000    | ``                   | 3: fluid.density:        | gravity needs it
            wetting_fraction  | #                    | 8: medium.wetting_fraction: | go together
            -formation        | -formaton            | 15: medium.contact_angle.law: | did you mean "interface-formation"?
            [0, -9.81]        | [0, 0, -9.81]        | 20: domain.gravity:      | expected 2 components
            [0.3, 0.3]]       | [-0.4, 0.3]]         | 18: domain.box:          | the lower one first
            "3 cm"            | "-3 cm"              | 24: hole.0.shape.ball.radius: | must be above 0
            on = "source"     | on = "sorce"         | 27: boundary.0.on:       | xmin, xmax, ymin, ymax, source, outline
            pressure = 0      | ``                   | 26: boundary.0:          | needs one of pressure, level
            pressure = 0      | pressure = { times = [1, 0], values = [0, 1] } | 28: boundary.0.pressure.times: | increas
            [[probe]]         | [probe]              | 30: probe:               | double brackets
            frames = 4        | frames = 1e12        | 36: time.frames:         | limit of 10000
            frames = 4        | output = [1, 700]    | 36: time.output:         | between 0 and end
            """)
    void oneSlipGivesOneMessageWithItsLineAndKey(String right, String wrong, String place, String advice) {
        assertThat(faults(Blot.parse(Blot.TEXT.replace(right, wrong))))
                .singleElement()
                .asString()
                .startsWith("blot.toml:" + place)
                .contains(advice);
    }

    @Test
    void allFaultsAreToldTogetherInTheOrderOfTheFile() {
        String text = Blot.TEXT
                .replace("\"10 min\"", "\"10 m\"")
                .replace("0.4", "35")
                .replace("0.75", "-1")
                .replace("\"4 cm\"", "4 cm")
                .replace("viscosity", "viscocity");
        assertThat(faults(Blot.parse(text + "[[region]]\ngroup = 1\n")))
                .extracting(fault -> fault.split(":")[1])
                .containsExactly("4", "10", "14", "19", "35");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            medium.porosty=0.3          | medium.porosty (overridden): unknown key; did you mean "porosity"?
            boundary.pressure=1         | as in boundary.0
            boundary.3.pressure=1       | boundary is a list of 1
            medium.permeability.seed=1  | medium.permeability is a single value
            medium.thickness=           | cannot be removed
            medium.pore_radius=         | medium.threshold_angle: needs a pore_radius
            medium.direction=[1, 0]     | needs a permeability of the form
            medium.thresholds=[]        | cannot go with thresholds
            domain.mesh_unit=mm         | goes only with mesh
            boundary.0.flux=1           | cannot go with pressure
            boundary.0.type=vent        | has no meaning for a vent
            boundary.0.open=[5, 1]      | boundary.0.open (overridden): must end after it starts
            probe.1={ name = 'top', at = [0, 0] } | another probe has this name
            """)
    void aSettingThatCannotActIsRefused(String assignment, String message) {
        assertThat(faults(Blot.with(assignment))).anyMatch(fault -> fault.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium.threshold_angle=1.047 | medium.threshold_angle: 1.047 looks like radians
            medium.pore_radius=50 mm     | check the units
            medium.permeability=10       | check the units
            medium.static_angle=70       | nothing pins
            """)
    void aValueThatIsProbablyNotMeantIsWarnedOf(String assignment, String warning) {
        assertThat(Blot.with(assignment).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aFaultFromTheSimulatorGetsItsLine() {
        assertThat(Blot.with().explain(new InvalidCaseException("probe.0.at", "lies outside")))
                .hasMessage("blot.toml:32: probe.0.at: lies outside");
    }

    @Test
    void deepNestingIsRefusedWithoutOverflowingTheStack() {
        assertThatThrownBy(Blot.parse("title = " + "[".repeat(100_000))::toCase)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("blot.toml:1:");
    }

    @Test
    void damagedFilesGiveACaseOrAClearError() {
        Random random = new Random(11);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            String text = Mutations.mutate(Blot.TEXT, random);
            try {
                assertThat(Blot.parse(text).toCase().fluid().viscosity())
                        .as(text)
                        .isPositive();
            } catch (InputException e) {
                assertThat(e.getMessage().lines()).as(text).allMatch(line -> line.startsWith("blot.toml"));
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 990);
    }
}
