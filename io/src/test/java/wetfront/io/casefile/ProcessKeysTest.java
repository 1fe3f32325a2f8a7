package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.core.Creep;
import wetfront.core.Medium;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Chemistry;
import wetfront.fem.Reaction;
import wetfront.fem.Solute;
import wetfront.fem.Trigger;
import wetfront.io.InputException;
import wetfront.io.Mutations;

/** The keys of valves, vacuum, pumps, curing, plies, fields, creep and solutes. */
class ProcessKeysTest {
    private static final String TEXT = """
            [fluid]
            viscosity = { times = [0, "20 min"], values = ["2 mPa s", 1.5] }
            surface_tension = 0.05
            [medium]
            wicking = { distance = "4 cm", time = "100 s" }
            porosity = 0.5
            pore_radius = "10 um"
            threshold_angle = 60
            wetting_fraction = 0.5
            creep = { speed = "5 um/s", exponent = 4 }
            [domain]
            box = [[0, 0], [0.04, 0.02]]
            cell_size = 0.01
            [[boundary]]
            name = "pump"
            on = "xmin"
            flow_rate = "2 mL/s"
            max_pressure = "3 bar"
            closes = { probe = "middle", delay = "2 min" }
            concentration = { dye = "10 uM" }
            [[boundary]]
            on = "xmax"
            type = "vacuum"
            pressure = "-0.9 bar"
            opens = { probe = "middle" }
            [[probe]]
            name = "middle"
            at = [0.02, 0.01]
            [[solute]]
            name = "dye"
            diffusivity = "200 um2/s"
            dispersivity = ["30 um", "3 um"]
            retardation = 2
            [[solute]]
            name = "site"
            mobile = false
            [[deposit]]
            solute = "site"
            shape = { box = [[0.01, 0], [0.02, 0.02]] }
            amount = "2 nmol"
            [[reaction]]
            reactants = ["dye", "site"]
            products = ["site"]
            forward = "1e6 /M/s"
            backward = "6 /min"
            [time]
            end = 1
            """;

    private static CaseFile parse(String text) {
        return CaseFile.parse(text, Path.of("part.toml"));
    }

    @Test
    void portsAndTheLiquidAreReadInSi() {
        Case setup = parse(TEXT).toCase();
        assertThat(setup.fluid().viscosityInTime().at(600)).isCloseTo(0.751, withinPercentage(1e-10));
        Boundary pump = setup.boundaries().get(0), port = setup.boundaries().get(1);
        assertThat(pump.name()).isEqualTo("pump");
        assertThat(pump.maxPressure()).isEqualTo(3e5);
        assertThat(pump.closesOn()).isEqualTo(new Trigger("middle", 120));
        assertThat(pump.concentrations().get("dye").at(0)).isEqualTo(0.01);
        assertThat(port.type()).isEqualTo(Boundary.Type.VACUUM);
        assertThat(port.value().at(0)).isEqualTo(-9e4);
        assertThat(port.opensOn()).isEqualTo(new Trigger("middle", 0));
    }

    @Test
    void theChemistryIsReadInSi() {
        Chemistry chemistry = parse(TEXT).toCase().chemistry();
        assertThat(chemistry.solutes())
                .containsExactly(new Solute("dye", 2e-10, 3e-5, 3e-6, 2, true), Solute.bound("site"));
        assertThat(chemistry.deposits().get(0).amount()).isEqualTo(2e-9);
        assertThat(chemistry.reactions())
                .containsExactly(new Reaction(List.of("dye", "site"), List.of("site"), 1e3, 0.1));
    }

    /** K = φμL²/(2pt) = μS²/(2φp), with the suction p = 10 kPa and μ at t = 0. */
    @Test
    void aWickingTimeOrASorptivityImpliesThePermeability() {
        CaseFile file = parse(TEXT);
        assertThat(file.toCase().medium().permeability().mean()).isCloseTo(8e-13, withinPercentage(1e-10));
        CaseFile stone = file.withAssignment("medium.wicking=").with("medium.sorptivity", "0.5 mm/min^0.5");
        assertThat(stone.number("medium.permeability")).isCloseTo(2e-3 * 0.25e-6 / 60 / 1e4, withinPercentage(1e-10));
    }

    @Test
    void layersInheritFromTheMediumAndMayHaveFields() {
        Case setup =
                parse(TEXT.replace("[0.02, 0.01]", "[0.02, 0.01, 0]") + """
                [[layer]]
                thickness = "3 mm"
                [[layer]]
                thickness = "1 mm"
                permeability = { formula = "1e-12 * (1 + x)" }
                shape = { box = [[0, 0], [0.02, 0.02]] }
                """).toCase();
        Medium lower = setup.layers().get(0).medium(),
                upper = setup.layers().get(1).medium();
        assertThat(lower.thickness()).isEqualTo(3e-3);
        assertThat(lower.pores().creep()).isEqualTo(new Creep(5e-6, 4, 0));
        assertThat(upper.porosity()).isEqualTo(0.5);
        assertThat(upper.permeability().mean() * upper.permeabilityFactorAt(1, 0, 0))
                .isEqualTo(2e-12);
        assertThat(setup.layers().get(1).shape().distance(0.03, 0.01, 0)).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "middle", delay    | "midle", delay     | 19: boundary.0.closes.probe:      | the probes are middle
            { dye =            | { die =            | 20: boundary.0.concentration.die: | the solutes are dye, site
            { dye =            | { site =           | 20: boundary.0.concentration.site: | bound to the solid
            solute = "site"    | solute = "sight"   | 38: deposit.0.solute:             | no solute "sight"
            products = ["site  | products = ["sit   | 43: reaction.0.products:          | no solute "sit"
            closes =           | opens =            | 19: boundary.0.opens:             | can never open
            max_pressure = "3 bar" | opens = { probe = "middle", delay = 200 } | 19: boundary.0.closes: | can never open
            flow_rate = "2 mL/s" | pressure = 1     | 18: boundary.0.max_pressure:      | a flow_rate or a flux
            "10 um"            | "10 um"; permeability = 1e-12 | 5: medium.wicking:     | cannot go with permeability
            pore_radius        | # pore_radius      | 5: medium.wicking:                | a pore_radius
            porosity = 0.5     | porosity = 0.5; thickness = { formula = "0.03 - x" } | 7: medium.thickness: | at [0.0
            porosity = 0.5     | porosity = 0.5; thickness = { data = "d" } | 7: medium.thickness.data: | needs a domain.mesh
            [time]             | [[layer]]; [time]  | 46: layer.0.thickness:            | a layer needs it
            [time]             | [[probe]]; name = "at_pump"; at = [0, 0]; [time] | 26: probe: | called pressure_at_pump
            "1e6 /M/s"         | "1e6 /s"           | 44: reaction.0.forward:           | second order
            "10 uM"            | "10 um"            | 20: boundary.0.concentration.dye: | a concentration
            retardation = 2    | retardation = 0.5  | 33: solute.0.retardation:         | 1 or more
            ["30 um", "3 um"]  | ["30 um"]          | 32: solute.0.dispersivity:        | two lengths
            ["30 um", "3 um"]  | "30 um"            | 32: solute.0.dispersivity:        | a list
            exponent = 4       | exponent = 0       | 10: medium.creep.exponent:        | above 0
            """)
    void aSlipIsToldWithItsLineAndKey(String right, String wrong, String place, String advice) {
        assertThatThrownBy(parse(TEXT.replace(right, wrong.replace("; ", "\n")))::simulation)
                .isInstanceOf(InputException.class)
                .satisfies(fault -> assertThat(fault.getMessage().lines())
                        .anyMatch(line -> line.startsWith("part.toml:" + place) && line.contains(advice)));
    }

    @Test
    void anOutletBelowAmbientPressureGetsAWarningThatNamesTheVacuumPort() {
        CaseFile infusion = parse("""
                fluid.viscosity = 1
                medium.permeability = 1
                domain.box = [[0], [1]]
                boundary = [{ on = "xmin", pressure = 0 }, { on = "xmax", type = "outlet", pressure = -1 }]
                time.end = 1
                """);
        assertThat(infusion.simulation().warnings()).singleElement().asString().contains("boundary.1", "\"vacuum\"");
        assertThat(infusion.with("boundary.1.type", "vacuum").simulation().warnings())
                .isEmpty();
    }

    @Test
    void answersDamageWithACaseOrAClearError() {
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            try {
                parse(Mutations.mutate(TEXT, random)).toCase();
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("part.toml");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1499);
    }
}
