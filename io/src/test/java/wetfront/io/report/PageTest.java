package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
    private static final String NAME = "</script></title><!--<b>\"θ\" &amp; \\ {a|b} 💧";

    @TempDir
    Path folder;

    @Test
    void namesStayTextAndFiguresShowTheirData() throws Exception {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] spike = new double[x.length];
        spike[54_321] = 7e-25;
        spike[9] = Double.NaN;
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("k", new double[] {1e-12, 1e-10, 1e-12, 1e-10});
        inputs.put(NAME, List.of(NAME, NAME, "other", "other"));
        Path file = folder.resolve("page.html");
        new Page(NAME)
                .heading(NAME)
                .paragraph(NAME)
                .code(NAME)
                .facts(Map.of(NAME, NAME))
                .warnings(List.of(NAME))
                .table(List.of(NAME), List.of(List.of("10"), List.of("9"), List.of("1e-3")))
                .charts(new Chart(NAME, NAME, NAME).line(NAME, x, spike))
                .explorer(NAME, inputs, Map.of("height", new double[] {1, 2, 3, Double.NaN}))
                .write(file);

        List<String> answers = Browser.ask(file, """
                say([...new Set(all("title, h1, h2, p, pre, dt, dd, li, th, figcaption").map(e => e.textContent))]);
                const line = option(0).series[0], peak = line.data.reduce((a, b) => b[1] > a[1] ? b : a);
                say(line.name);
                say(option(0).xAxis[0].axisLabel.formatter(peak[0]) + " " + option(0).yAxis[0].axisLabel.formatter(peak[1]));
                say(line.data.length <= 2000);
                say(option(0).tooltip[0].formatter([{seriesName: line.name, value: peak}]).lastChild.textContent);
                say(all("b").length);
                all("th")[0].click();
                say(all("td").map(cell => cell.textContent));
                const points = () => option(1).series.filter(s => s.type === "scatter").map(s => s.data.map(p => p[0] + ":" + p[1]));
                say(points().join(" | "));
                choose(1, all("select")[1].options[1].value);
                choose(2, "nothing");
                say(points().join(" | "));
                """);

        assertThat(answers)
                .containsExactly(
                        NAME,
                        NAME,
                        "54321 7e-25",
                        "true",
                        NAME + ": 7e-25",
                        "0",
                        "1e-3,9,10",
                        "-12:1,-10:2 | -12:3",
                        "0:1,0:2,1:3");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, 0.25", "1.5e-10, 1.5e-10", "-1234.56, -1235", "999999, 1e6", "120000, 120000", "NaN, –"})
    void figuresAreShort(double value, String text) {
        assertThat(Figures.of(value)).isEqualTo(text);
    }
}
