package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Observer;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Layout;
import wetfront.io.results.Run;

/** Reports of a rise that follows t = −h − ln(1 − h) until it pins at h = cos 60°, at t = 0.193. */
class ReportTest {
    private static final CaseFile SHEET = WashburnTest.RISE
            .withAssignment("domain.box=[[0, 0], [0.4, 1]]")
            .withAssignment("medium.threshold_angle=60")
            .withAssignment("medium.wetting_fraction=0.999")
            .withAssignment("time={ end = 1, output = [0.0567, 1] }");
    private static final CaseFile SOLID = SHEET.withAssignment(
                    "domain={ box = [[0, 0, 0], [0.3, 0.3, 1]], cell_size = 0.1, gravity = [0, 0, -1] }")
            .withAssignment("boundary.0.on=zmin");
    private static final CaseFile COLUMN =
            SHEET.withAssignment("domain={ box = [[0], [1]], gravity = [-1] }").withAssignment("boundary.0.on=xmin");

    /** What a reader sees: the height of each pixel of a colour, from the top, in a picture of a domain 1 high. */
    private static final String LOOK = """
            const rowsOf = (picture, colour) => {
              const {width, height} = all(".picture")[picture], want = rgb(colour), rows = [];
              const {data} = all(".picture")[picture].getContext("2d").getImageData(0, 0, width, height);
              for (let k = 0; k < data.length; k += 4) {
                if (want.every((part, i) => Math.abs(data[k + i] - part) < TOLERANCE)) rows.push(Math.floor(k / 4 / width));
              }
              return rows.map(row => 0.5 + (0.5 - row / height) / 0.96);
            };
            const slide = frame => { all("input")[0].value = frame; all("input")[0].oninput(); };
            """;

    @TempDir
    Path folder;

    private Path report(CaseFile file, String name) throws IOException {
        Path results = folder.resolve(name);
        Run.into(results, file, Run.Mode.NEW, 1, new Observer() {});
        Report.write(results);
        return results;
    }

    @Test
    void theSliderShowsTheFrontWhereAndAsItWas() throws Exception {
        List<String> answers =
                Browser.ask(report(SHEET, "sheet").resolve(Layout.REPORT), LOOK.replace("TOLERANCE", "3") + """
                say(rowsOf(0, STATES.pinned)[0]);
                slide(1);
                say(rowsOf(0, STATES.mixed)[0]);
                say(rowsOf(0, themeColour("wet"))[0]);
                say(rowsOf(0, STATES.pinned).length + " pinned at " + all("output")[0].textContent);
                const firstBand = all(".swatch")[Object.keys(STATES).length].parentNode.textContent.slice(2), h = rowsOf(1, VIRIDIS[0])[0];
                say(-h - Math.log(1 - h) - firstBand);
                say(all("figcaption").map(caption => caption.textContent).join(" | "));
                """);

        assertThat(Double.parseDouble(answers.get(0))).isCloseTo(0.5, within(0.01));
        assertThat(Double.parseDouble(answers.get(1))).isCloseTo(0.3, within(0.01));
        assertThat(Double.parseDouble(answers.get(2))).isCloseTo(0.3, within(0.02));
        assertThat(answers.get(3)).isEqualTo("0 pinned at t = 0.0567 s");
        assertThat(Double.parseDouble(answers.get(4))).isCloseTo(0, within(0.002));
        assertThat(answers.get(5)).contains("Distance of the front", "Pinned part", "Liquid held");
    }

    @Test
    void theSolidViewTurnsAndHasSections() throws Exception {
        List<String> answers =
                Browser.ask(report(SOLID, "solid").resolve(Layout.REPORT), LOOK.replace("TOLERANCE", "60") + """
                const turn = movementY => all(".picture")[0].onpointermove({buttons: 1, movementX: 0, movementY});
                const aslant = rowsOf(0, STATES.pinned).length;
                turn(1000);
                say(aslant / rowsOf(0, STATES.pinned).length);
                say(rowsOf(1, VIRIDIS.at(-1))[0]);
                say(all("option").map(choice => choice.textContent));
                """);

        assertThat(Double.parseDouble(answers.get(0)))
                .as("a level front, from 0.4 rad above and from overhead")
                .isCloseTo(Math.sin(0.4), within(0.03));
        assertThat(Double.parseDouble(answers.get(1))).isCloseTo(0.5, within(0.01));
        assertThat(answers.get(2)).isEqualTo("y = 0.15 m,x = 0.15 m,z = 0 m");
    }

    @Test
    void aKilledColumnStillGetsItsPage() throws IOException {
        Path results = report(COLUMN.with("title", "<i>Rise</i>"), "column");
        Files.delete(results.resolve(Layout.SUMMARY));
        Report.write(results);
        assertThat(results.resolve(Layout.REPORT))
                .content()
                .contains("<h1>&lt;i>Rise&lt;/i></h1>", "was interrupted", "\"Washburn\"", "surface_tension")
                .doesNotContain("<figure class=\"scene\">");
    }

    /** The scripts are run as ParaView's shell would run them, with no {@code __file__}, except the one that has moved. */
    @Test
    void paraViewOpensEveryKindOfRunColoured() throws Exception {
        Programs.require("pvpython");
        report(SHEET, "a \"sheet's\" {0} %s");
        Files.move(report(SOLID, "before"), folder.resolve("moved"));
        report(COLUMN, "column");
        Path driver = Files.writeString(folder.resolve("driver.py"), """
                import glob, os, sys
                from paraview import simple
                for script in sorted(glob.glob(os.path.dirname(__file__) + "/*/paraview_view.py")):
                    simple.ResetSession()
                    sys.argv = [script, script + ".png"]
                    assert "Preset" not in open(script).read(), "the names of presets differ between versions"
                    exec(open(script).read(), {"__file__": script} if "moved" in script else {})
                    for name, field in ("wet", "arrival_time"), ("section", "arrival_time"), ("front", "state"):
                        source = simple.FindSource(name)
                        if source and simple.GetDisplayProperties(source).ColorArrayName[1] == field:
                            print(name, field, "to %.2f" % max(source.GetDataInformation().GetBounds()), end="; ")
                    if "moved" in script:
                        colours = simple.GetColorTransferFunction("arrival_time").RGBPoints
                        latest = simple.FindSource("section").PointData["arrival_time"].GetRange()[1]
                        assert abs(colours[-4] / latest - 1) < 1e-6 and sum(colours[1:4]) < 1 < sum(colours[-3:])
                        print("cut at %.2f" % simple.FindSource("section").SliceType.Origin[2], end="; ")
                    print(simple.GetActiveView().GetXMLName(), os.path.getsize(script + ".png") > 5000)
                """);

        assertThat(Programs.run(
                                folder,
                                List.of(
                                        "xvfb-run",
                                        "-a",
                                        "-s",
                                        "-screen 0 1280x1024x24 -noreset",
                                        "pvpython",
                                        driver.toString()))
                        .lines())
                .containsExactly(
                        "wet arrival_time to 0.50; front state to 0.50; RenderView True",
                        "XYChartView True",
                        "section arrival_time to 0.50; front state to 0.50; cut at 0.25; RenderView True");
    }
}
