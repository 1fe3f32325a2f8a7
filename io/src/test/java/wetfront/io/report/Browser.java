package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a page in headless Chromium and asks it questions. */
final class Browser {
    private static final String WATCH = "<script>const faults = []; onerror = message => faults.push(message);"
            + "addEventListener('securitypolicyviolation', event => faults.push(event.blockedURI));</script>";
    private static final String ASK = """
            <script>
            const all = selector => [...document.querySelectorAll(selector)];
            const option = index => echarts.getInstanceByDom(all(".plot")[index]).getOption();
            const choose = (index, name) => { all("select")[index].value = name; all("select")[index].onchange(); };
            const answers = [];
            const say = answer => answers.push(String(answer));
            onload = () => {
              try { %s } catch (fault) { faults.push(fault); }
              document.body.dataset.answers = [faults, ...answers].map(encodeURIComponent).join("/");
            };
            </script>
            """;

    private Browser() {}

    /** Runs a script in the loaded page, and returns what it passed to {@code say}. Any error in the page fails. */
    static List<String> ask(Path page, String script) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(page.toAbsolutePath().getParent(), "browser");
        Path copy = scratch.resolve("page.html");
        Files.writeString(
                copy, Files.readString(page).replaceFirst("<body>", "<body>" + WATCH) + ASK.formatted(script));
        List<String> command =
                new ArrayList<>(List.of(("chromium --headless --disable-gpu --disable-quic --no-first-run"
                                + " --disable-background-networking --disable-component-update --disable-sync"
                                + " --window-size=1300,1000 --dump-dom")
                        .split(" ")));
        if ("root".equals(System.getProperty("user.name"))) command.add("--no-sandbox");
        command.add("--user-data-dir=" + scratch.resolve("profile"));
        command.add(copy.toUri().toString());
        Matcher found = Pattern.compile("data-answers=\"([^\"]*)\"").matcher(Programs.run(scratch, command));
        assertThat(found.find()).as("the page loaded").isTrue();
        List<String> answers = Arrays.stream(found.group(1).split("/", -1))
                .map(answer -> URLDecoder.decode(answer, StandardCharsets.UTF_8))
                .toList();
        assertThat(answers.get(0)).as("errors in the page").isEmpty();
        return answers.subList(1, answers.size());
    }
}
