package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Observer;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Layout;
import wetfront.io.results.Run;

/** The page of a strip that fills with dye at t = φμL²/(2KΔp) = 0.5, and then passes it on. */
class ProcessReportTest {
    private static final CaseFile STRIP = CaseFile.parse("""
            fluid.viscosity = 1
            medium.permeability = 1
            domain = { box = [[0, 0], [1, 0.5]], cell_size = 0.25 }
            boundary = [
              { name = "gate", on = "xmin", pressure = 1, concentration = { dye = 3 } },
              { on = "xmax", type = "outlet" },
            ]
            probe = [{ name = "middle", at = [0.5, 0.25] }]
            solute = [{ name = "dye" }]
            time = { end = 1, frames = 2 }
            """, Path.of("strip.toml"));

    @TempDir
    Path folder;

    private Path report(CaseFile file) throws IOException {
        Run.into(folder, file, Run.Mode.OVERWRITE, 1, new Observer() {});
        Report.write(folder);
        return folder.resolve(Layout.REPORT);
    }

    @Test
    void showsBoundariesSolutesAndTheEndOfTheFront() throws Exception {
        var answers = Browser.ask(report(STRIP), """
                say(all("figcaption").map(it => it.textContent));
                say(all("dl div").map(it => it.textContent));
                say(all("tbody tr").map(row => [...row.cells].map(it => it.textContent).join(" ")));
                say(all(".view").map(it => it.textContent));
                """);
        assertThat(answers.get(0))
                .contains("dye at t = 1 s", "Flow inwards", "Mean pressure", "Amounts in the", "dye at the probes");
        assertThat(answers.get(1)).contains("Front ended0.5 s", "Last point to fill[1, ");
        assertThat(answers.get(2)).contains("gate 1 0.75", "dye 2.25 0 0 0.75 1.5 ");
        assertThat(answers.get(3)).contains("creeping", "≤ 3");
    }

    @Test
    void aLayeredCaseIsShownAsASolid() throws Exception {
        Path page = report(STRIP.withAssignment("layer=[{ thickness = 0.1 }, { thickness = 0.15 }]")
                .withAssignment("probe=")
                .with("time.end", 0.02));
        assertThat(Browser.ask(page, "say(all('.hint')[0].textContent); say(all('select').length);"))
                .satisfiesExactly(
                        size -> assertThat(size).startsWith("1 × 0.5 × 0.25 m"),
                        sectioned -> assertThat(sectioned).isEqualTo("2"));
    }
}
