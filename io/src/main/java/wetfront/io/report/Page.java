package wetfront.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Markup;

/** One HTML file that needs no network, built from the top down. Every string given to it is shown as plain text. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final Set<String> scripts = new LinkedHashSet<>(List.of(ECHARTS, "page.js", "chart.js"));

    public Page(String title) {
        this.title = title;
        element("h1", title);
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    /** Text kept exactly as it is, such as a case file. */
    public Page code(String text) {
        return element("pre", text);
    }

    /** A row of headline figures, each under its name, in the order of the map. */
    public Page facts(Map<String, String> figures) {
        body.append("<dl>");
        figures.forEach((name, figure) ->
                markup("<div>").element("dt", name).element("dd", figure).markup("</div>"));
        return markup("</dl>\n");
    }

    /** A box that stands out, or nothing if there are no warnings. */
    public Page warnings(List<String> warnings) {
        if (warnings.isEmpty()) return this;
        body.append("<ul class=\"warnings\">");
        warnings.forEach(warning -> element("li", warning));
        return markup("</ul>\n");
    }

    /** A table that sorts by the column clicked. */
    public Page table(List<String> header, List<List<String>> rows) {
        body.append("<div class=\"table\"><table><thead><tr>");
        header.forEach(name -> element("th", name));
        body.append("</tr></thead><tbody>\n");
        for (List<String> row : rows) {
            body.append("<tr>");
            row.forEach(cell -> element("td", cell));
            body.append("</tr>\n");
        }
        return markup("</tbody></table></div>\n");
    }

    /** Charts side by side, as far as the window is wide. */
    public Page charts(Chart... charts) {
        body.append("<div class=\"figures\">");
        for (Chart chart : charts) figure("chart", chart.title(), chart.data());
        return markup("</div>\n");
    }

    /**
     * A plot of any outcome against any input, chosen by the reader. Each column has an entry for every run.
     *
     * @param inputs by name, in order: a {@code double[]}, or a list of strings for an input that is not a number
     * @param outcomes by name, in order; NaN where a run has none
     */
    public Page explorer(String caption, Map<String, Object> inputs, Map<String, double[]> outcomes) {
        return figure("explorer", caption, Map.of("inputs", columns(inputs), "outcomes", columns(outcomes)));
    }

    private static List<Map<String, Object>> columns(Map<String, ?> columns) {
        return columns.entrySet().stream()
                .map(column -> Map.<String, Object>of("name", column.getKey(), "values", column.getValue()))
                .toList();
    }

    /**
     * A figure that a script of this package draws.
     *
     * @param helpers the scripts that {@code kind.js} needs before it
     */
    Page figure(String kind, String caption, Map<String, Object> data, String... helpers) {
        scripts.addAll(List.of(helpers));
        scripts.add(kind + ".js");
        markup("<figure class=\"" + kind + "\">").element("figcaption", caption);
        return markup("<script type=\"application/json\">")
                .markup(ScriptData.of(data))
                .markup("</script></figure>\n");
    }

    Page markup(String html) {
        body.append(html);
        return this;
    }

    private Page element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(Markup.text(text))
                .append("</")
                .append(tag)
                .append('>');
        return this;
    }

    /** Writes the page whole or not at all. */
    public void write(Path file) {
        AtomicFile.write(file, this::writeTo);
    }

    private void writeTo(Path partial) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
            out.write((HEAD + "<title>" + Markup.text(title) + "</title>\n").getBytes(UTF_8));
            embed("style", "page.css", out);
            out.write(("<body>\n" + body).getBytes(UTF_8));
            for (String script : scripts) embed("script", script, out);
            out.write("</body>\n</html>\n".getBytes(UTF_8));
        }
    }

    private static void embed(String tag, String name, OutputStream out) throws IOException {
        out.write(("<" + tag + ">").getBytes(UTF_8));
        out.write(resource(name));
        out.write(("</" + tag + ">\n").getBytes(UTF_8));
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) throw new IOException("the program's resource " + name + " is missing");
            return in.readAllBytes();
        }
    }
}
