package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.RandomField;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.io.Blot;
import wetfront.io.text.Quantity;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Polygon;

class CaseFileTest {
    @Test
    void readsTheBlotIntoSi() {
        Case blot = Blot.with().toCase();
        assertThat(blot.title()).isEqualTo("Blot in an upright sheet");
        assertThat(blot.fluid()).isEqualTo(new Fluid(1e-3, 1000, 0.072));
        Pores pores = new Pores(
                50e-6, 0, List.of(new Threshold(60, 0.25)), new ContactAngleLaw.InterfaceFormation(0.01, 0.6));
        assertThat(blot.medium())
                .isEqualTo(Medium.of(9.869232667160128e-12).withPorosity(0.4).withPores(pores));
        assertThat(((Box) blot.domain().geometry()).lower()).containsExactly(-0.3, -0.3);
        assertThat(blot.domain().cellSize()).isEqualTo(0.04);
        assertThat(blot.domain().gravity()).containsExactly(0, -9.81);
        assertThat(((Ball) blot.domain().holes().get(0).shape()).radius()).isEqualTo(0.03);
        assertThat(blot.boundaries()).containsExactly(Boundary.inlet("source", 0));
        assertThat(blot.probes().get(0).at()).containsExactly(0, 0.1);
        assertThat(blot.timing().outputs()).containsExactly(150, 300, 450, 600);
        assertThat(Blot.with().warnings()).isEmpty();
    }

    @Test
    void readsEveryKindOfBoundary() {
        Case setup = Blot.parse(Blot.TEXT + """
                        [[boundary]]
                        on = "xmin"
                        flow_rate = { times = [0, "1 min"], values = ["6 mL/min", 0] }
                        open = ["2 s", inf]
                        volume = "5 uL"
                        [[boundary]]
                        on = "ymin"
                        level = "-2 cm"
                        [[boundary]]
                        on = "ymax"
                        flux = "1 mm/s"
                        open = [0, 7]
                        [[boundary]]
                        on = "xmax"
                        type = "outlet"
                        [[boundary]]
                        on = "outline"
                        type = "vent"
                        within = { formula = "x - 0.25" }
                        """).toCase();
        Schedule ramp = Schedule.of(new double[] {0, 60}, new double[] {1e-7, 0});
        assertThat(setup.boundaries().subList(1, 5))
                .containsExactly(
                        Boundary.inlet("xmin", Boundary.Control.FLOW_RATE, ramp)
                                .openBetween(2, Double.POSITIVE_INFINITY)
                                .withVolume(5e-9),
                        Boundary.inlet("ymin", Boundary.Control.LEVEL, Schedule.constant(-0.02)),
                        Boundary.inlet("ymax", Boundary.Control.FLUX, Schedule.constant(1e-3))
                                .openBetween(0, 7),
                        Boundary.outlet("xmax", 0));
        assertThat(setup.boundaries().get(5).type()).isEqualTo(Boundary.Type.VENT);
        assertThat(setup.boundaries().get(5).within().distance(0.25, 0, 0)).isZero();
    }

    @Test
    void readsTheRemainingTables() {
        Case setup = Blot.with(
                        "domain.box=",
                        "domain.wkt=POLYGON ((0 0, 2 0, 0 3, 0 0))",
                        "domain.max_cell_size=8 cm",
                        "domain.axisymmetric=true",
                        "gas.pressure=1 atm",
                        "initial.wet={ box = [[0, 0], [1, '1 mm']] }",
                        "time.frames=",
                        "time.output=[1, '2 min']",
                        "time.tolerance=1e-5")
                .toCase();
        assertThat(((Polygon) setup.domain().geometry()).area()).isEqualTo(3);
        assertThat(setup.domain().maxCellSize()).isEqualTo(0.08);
        assertThat(setup.domain().axisymmetric()).isTrue();
        assertThat(setup.gasPressure()).isEqualTo(101325);
        assertThat(((Box) setup.initial()).upper()).containsExactly(1, 0.001);
        assertThat(setup.timing().outputs()).containsExactly(1, 120);
        assertThat(setup.timing().tolerance()).isEqualTo(1e-5);
    }

    @Test
    void aRegionInheritsWhatItDoesNotGive() {
        Case setup = Blot.parse(Blot.TEXT + """
                        [[region]]
                        shape = { wkt = "POLYGON ((0 0, 1 0, 0 1, 0 0))" }
                        permeability = [2e-11, 1e-11]
                        direction = [1, 1]
                        thresholds = [{ angle = 40, fraction = 0.1 }, { angle = "70°", fraction = "20 %" }]
                        [[region]]
                        group = 7
                        thickness = "0.2 mm"
                        evaporation = "0.6 /min"
                        wetting_fraction = 0.5
                        """)
                .with("medium.permeability", Map.of("mean", 1e-11, "deviation", 2e-12, "correlation_length", "1 cm"))
                .with("medium.permeability.seed", 3)
                .toCase();
        RandomField field = new RandomField(1e-11, 2e-12, 0.01, 3);
        Medium first = setup.regions().get(0).medium();
        assertThat(first.permeability())
                .isEqualTo(Permeability.principal(new double[] {2e-11, 1e-11}, new double[] {1, 1}, null));
        assertThat(first.disorder().permeability()).isNull();
        assertThat(first.porosity()).isEqualTo(0.4);
        assertThat(first.pores().thresholds()).containsExactly(new Threshold(40, 0.1), new Threshold(70, 0.2));
        Medium second = setup.regions().get(1).medium();
        assertThat(setup.regions().get(1).group()).isEqualTo("7");
        assertThat(second.disorder().permeability()).isEqualTo(field);
        assertThat(second.pores().thresholds()).containsExactly(new Threshold(60, 0.5));
        assertThat(List.of(second.thickness(), second.evaporation())).containsExactly(2e-4, 0.01);
    }

    @Test
    void readsEveryContactAngleLaw() {
        Map.of(
                        "{ law = 'static' }",
                        new ContactAngleLaw.Static(),
                        "{ law = 'cox-voinov', length_ratio = 1e4 }",
                        new ContactAngleLaw.CoxVoinov(1e4),
                        "{ law = 'molecular-kinetic', jump_frequency = '2 MHz', jump_length = '1 nm', temperature = '20 °C' }",
                        new ContactAngleLaw.MolecularKinetic(2e6, 1e-9, 293.15),
                        "{ law = 'table', speeds = ['1 mm/s', 1], angles = [20, 90] }",
                        new ContactAngleLaw.Table(new double[] {1e-3, 1}, new double[] {20, 90}))
                .forEach((text, law) -> assertThat(Blot.with("medium.contact_angle=" + text)
                                .toCase()
                                .medium()
                                .pores()
                                .law())
                        .isEqualTo(law));
    }

    @Test
    void overridesReachIntoListsAndInlineTablesAndSurviveWriting() {
        CaseFile changed = Blot.with(
                        "boundary[0].pressure=2 kPa",
                        "hole.0.shape.ball.radius=0.05",
                        "domain.box.1.0=0.4",
                        "title=1 \"a\"",
                        "probe.1.name=side",
                        "probe.1.at=[0.1, 0]",
                        "region.0.shape.box=[[0, 0], [1, 1]]",
                        "region.0.porosity=0.2")
                .with("medium.contact_angle.speed", 0.1 + 0.2)
                .with("time.frames", 8.0);
        assertThat(changed.number("boundary.0.pressure")).isEqualTo(2000);
        assertThat(changed.number("hole.0.shape.ball.radius")).isEqualTo(0.05);
        assertThat(changed.number("domain.box.1.0")).isEqualTo(0.4);
        assertThat(changed.number("medium.contact_angle.speed")).isEqualTo(0.1 + 0.2);
        assertThat(changed.toCase().title()).isEqualTo("1 \"a\"");
        assertThat(changed.toCase().probes()).hasSize(2);
        assertThat(changed.toCase().regions().get(0).medium().porosity()).isEqualTo(0.2);
        assertThat(changed.setting("medium.thickness"))
                .isEqualTo(new Setting("medium.thickness", 1.0, Quantity.LENGTH, Range.POSITIVE, false));
        assertThat(changed.text()).contains("# water", "\"10 darcy\"");
        assertThat(Blot.parse(changed.text()).settings()).isEqualTo(changed.settings());
    }

    @Test
    void everyWayOfSavingAndSpellingGivesTheSameCase(@TempDir Path folder) throws IOException {
        String typeset = Blot.TEXT
                .replace("50 um", "50 µm")
                .replace("mPa s", "mPa·s")
                .replace("= 60", "= \"60°\"")
                .replace("1000", "1000.0")
                .replace("\n", "\r\n");
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            Path file = Files.write(folder.resolve("my blot.toml"), typeset.getBytes(Charset.forName(encoding)));
            assertThat(CaseFile.read(file).settings()).isEqualTo(Blot.with().settings());
        }
    }
}
