package wetfront.cases.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.cases.cli.Outcome;
import wetfront.fem.Case;
import wetfront.io.casefile.CaseFile;

/** Fits to closed forms for a level column with a suction of 1 Pa, whose front is at h = √(2Kt). */
class ProcessFitTest {
    private static final String COLUMN = """
            fluid = { viscosity = 1, surface_tension = 0.5 }
            medium = { wicking = { distance = 1, time = 1 }, pore_radius = 1 }
            domain.box = [[0], [10]]
            boundary = [{ name = "gate", on = "xmin", pressure = 0 }]
            probe = [{ name = "line", at = [0.5] }]
            time.end = 1
            """;

    /** The same as a coarse strip of the same section, in which solutes cost far less than on a column's fine cells. */
    private static final String STRIP = COLUMN.replace(
                    "box = [[0], [10]]", "box = [[0, 0], [2, 1]]\ndomain.cell_size = 0.25")
            .replace("[0.5]", "[0.5, 0.5]");

    /** A solute that is there from the start and decays. Its name must not pass for a flow. */
    private static final String DECAY = STRIP + """
            initial.wet = { box = [[0, 0], [1.1, 1]] }
            solute = [{ name = "flow", mobile = false }]
            deposit = [{ solute = "flow", shape = { box = [[0, 0], [1, 1]] }, amount = 2 }]
            reaction = [{ reactants = ["flow"], products = [], forward = 1 }]
            """;

    @TempDir
    Path folder;

    private Outcome run(String text, String column, String unit, DoubleUnaryOperator value, String key)
            throws IOException {
        StringBuilder data = new StringBuilder("time (s),signal (" + unit + ")\n");
        for (int i = 1; i <= 12; i++) data.append(i / 4.0 + "," + value.applyAsDouble(i / 4.0) + "\n");
        return Outcome.of(
                "fit",
                Files.writeString(folder.resolve("test.toml"), text),
                Files.writeString(folder.resolve("data.csv"), data),
                "--as=" + column,
                "--free=" + key,
                "--output=" + folder.resolve("out"));
    }

    private double fit(String text, String column, String unit, DoubleUnaryOperator value, String key)
            throws IOException {
        run(text, column, unit, value, key).succeeded();
        return CaseFile.read(folder.resolve("out/case.toml")).number(key);
    }

    @Test
    void theFlowOfABoundaryGivesTheWickingTime() throws IOException {
        assertThat(fit(COLUMN, "flow_gate", "L/s", t -> 1e3 / (2 * Math.sqrt(4 * t)), "medium.wicking.time"))
                .isCloseTo(4, withinPercentage(0.01));
    }

    /** At the flux q = 1, p = q²t/K − 1, and K = 1/(2 × the wicking time). */
    @Test
    void thePressureOfAPumpGivesItToo() throws IOException {
        String pumped = COLUMN.replace("pressure = 0", "flux = 1");
        assertThat(fit(pumped, "pressure_at_gate", "mbar", t -> (3 * t - 1) / 100, "medium.wicking.time"))
                .isCloseTo(1.5, withinPercentage(0.01));
    }

    /** The front reaches the probe at t = 0.25, and stops when the gate closes. */
    @Test
    void aDelayIsFoundFromZeroThoughTheRunEndsBeforeTheData() throws IOException {
        String valved = COLUMN.replace("pressure = 0", "pressure = 0, closes = { probe = \"line\" }");
        assertThat(fit(valved, "x_max", "m", t -> Math.sqrt(Math.min(t, 1.35)), "boundary.0.closes.delay"))
                .isCloseTo(1.1, withinPercentage(0.01));
    }

    @Test
    void aConcentrationGivesARateConstant() throws IOException {
        assertThat(fit(DECAY, "flow_at_line", "uM", t -> 2e3 * Math.exp(-0.4 * t), "reaction.0.forward"))
                .isCloseTo(0.4, withinPercentage(0.5));
    }

    /** The pores hold the inlet's concentration of 2 mM up to h = √t. */
    @Test
    void anAmountGivesTheConcentrationAtTheInlet() throws IOException {
        String dyed = STRIP.replace("pressure = 0", "pressure = 0, concentration = { dye = 1 }")
                + "solute = [{ name = \"dye\" }]";
        assertThat(fit(dyed, "amount_dye", "mmol", t -> 2e3 * Math.sqrt(t), "boundary.0.concentration.dye"))
                .isCloseTo(2, withinPercentage(0.01));
    }

    /** At rest, the middle of a band of half-width w has c₀ erf(w/(2√(Dt/R))), with c₀ = amount/(2wR). */
    @Test
    void aFadingBandGivesTheDiffusivityAndTheRetardation() throws IOException {
        String band = """
                fluid.viscosity = 1
                medium.permeability = 1
                domain = { box = [[0, 0], [0.9, 0.015]], cell_size = 0.0075, max_cell_size = 0.0075 }
                initial.wet = { box = [[0, 0], [0.85, 1]] }
                boundary = [{ on = "xmin", pressure = 0 }]
                probe = [{ name = "line", at = [0.45, 0] }]
                solute = [{ name = "dye", diffusivity = 1e-3 }]
                deposit = [{ solute = "dye", shape = { box = [[0.405, 0], [0.495, 0.015]] }, amount = 1.35e-3 }]
                time.end = 1
                """;
        DoubleUnaryOperator middle = t -> Erf.erf(0.045 / (2 * Math.sqrt(3e-3 * t / 1.5))) / 1.5;
        run(band, "dye_at_line", "mM", middle, "solute.0.diffusivity,solute.0.retardation")
                .succeeded();
        CaseFile fitted = CaseFile.read(folder.resolve("out/case.toml"));
        assertThat(fitted.number("solute.0.diffusivity")).isCloseTo(3e-3, withinPercentage(2));
        assertThat(fitted.number("solute.0.retardation")).isCloseTo(1.5, withinPercentage(2));
    }

    @Test
    void theKeysOfCreepAreNotWashburnsAndItsExponentStaysAtOneOrMore() {
        CaseFile creeping = Rise.TRUTH.withAssignment("medium.creep={ speed = 1e-5, exponent = 4 }");
        List<Parameter> free = FreeKeys.parameters(
                creeping,
                List.of("medium.creep.exponent", "medium.creep.speed"),
                Offsets.NONE,
                new TimeSeries(Rise.HEIGHT, Rise.measured(creeping, 300, 1)));
        assertThat(free).noneMatch(Parameter::isClassical);
        assertThat(free.get(0).lower()).isEqualTo(1);
    }

    @Test
    void anImpliedPermeabilityCannotBeFree() throws IOException {
        run(COLUMN, "x_max", "m", Math::sqrt, "medium.permeability").ended(2, "follows from the wicking time");
    }

    @Test
    void nothingFlowsIntoASealedPartOnceItIsFull() {
        Case setup = CaseFile.parse(COLUMN.replace("[10]", "[1]"), Path.of("test.toml"))
                .toCase();
        double[] times = {0.25, 2};
        Prediction run = Prediction.of(setup, Offsets.NONE, times);
        assertThat(run.at(new Measure("flow_gate"), times)).containsExactly(new double[] {1, 0}, within(1e-6));
        assertThat(run.endsTooSoon(new Measure("pressure_line"), 2)).isTrue();
    }
}
