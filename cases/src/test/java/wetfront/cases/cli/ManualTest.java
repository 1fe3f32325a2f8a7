package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import wetfront.io.casefile.CaseFile;

/** Keeps the README and the pages true to the program. */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(DOCS.resolve(name));
    }

    /** Splits a line as a shell would, up to a comment, pipe or redirection. */
    private static String[] words(String line) {
        return find("(\"[^\"]*\"|'[^']*'|[^\\s\"']+)", line.replaceFirst("\\s+(#|>|\\||&&).*", "")).stream()
                .map(word -> word.replaceAll("^[\"']|[\"']$", ""))
                .toArray(String[]::new);
    }

    @Test
    void everyCommandLineOnEveryPageParses() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> pages = Stream.concat(Files.list(DOCS), Files.list(Path.of("..")))) {
            for (Path file :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                String text = Files.readString(file).replace("\\\n", " ");
                for (String code : find("(?s)```(?:sh|bash|console|text)?\n(.*?)```|```.*?```", text)) {
                    if (code != null) lines.addAll(find("(?m)^(?:\\$ )?(?:\\S*/)?wetfront (.*)", code));
                }
                lines.addAll(find("(?m)^ {4}(?:\\S*/)?wetfront (.*)", text));
            }
        }
        assertThat(lines).hasSizeGreaterThan(3);
        for (String line : lines) {
            assertThat(Main.commandLine("").parseArgs(words(line)).unmatched())
                    .as(line)
                    .isEmpty();
        }
    }

    @Test
    void thePageListsEveryCommandAndItsOwnCommandsOptions() throws IOException {
        String page = page("command-line.md");
        var commands = Main.commandLine("").getSubcommands();
        assertThat(find("(?m)^\\| `([a-z]+)(?: [A-Z\\[][^`]*)?` \\|", page))
                .containsExactlyInAnyOrderElementsOf(commands.keySet());
        for (String name : Set.of("run", "converge", "check", "examples")) {
            CommandLine command = commands.get(name);
            String section = find("(?s)## `" + name + "`\n(.*?)\n## ", page).get(0);
            assertThat(Set.copyOf(find("`(--?[a-z][a-z-]*)", section + "`-h` `--help`")))
                    .isEqualTo(command.getCommandSpec().optionsMap().keySet());
        }
    }

    @Test
    void theOverridesShownApplyToTheBlot() throws IOException {
        CaseFile blot = CaseFile.parse(
                find("(?s)```toml\n(.*?)```", page("case-file.md")).get(0), Path.of("blot.toml"));
        assertThat(find("(?m)^\\| `\"?([a-z][\\w.]+=[^`\"]*)", page("command-line.md")))
                .hasSize(6)
                .allMatch(assignment ->
                        !blot.withAssignment(assignment).settings().equals(blot.settings()));
    }

    @Test
    void thePageOnResultsNamesEveryFileColumnAndField(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        String text =
                Cases.SQUARE.replace("pressure = 0 }", "pressure = 0, name = 'gate' }") + "solute = [{ name = 'dye' }]";
        Outcome.of("run", Cases.write(folder, text), "-o", out, "--set", "medium.evaporation=0.1")
                .succeeded();
        List<String> names = new ArrayList<>(Folders.files(out));
        names.removeIf(name -> name.startsWith("frames/") && !name.endsWith("0000.h5"));
        for (String table : List.of("history.csv", "pockets.csv")) {
            String header = Files.readAllLines(out.resolve(table)).get(0);
            names.addAll(List.of(header.replace("dye_at_edge", "NAME_at_PROBE")
                    .replaceAll("edge|gate|dye", "NAME")
                    .split(",")));
        }
        names.addAll(find("(?m)^  \"(\\w+)\":", Files.readString(out.resolve("summary.json"))));
        for (String series : List.of("wet.xdmf", "front.xdmf")) {
            names.addAll(find(
                    "h5:/\\w+/(\\w+)", Files.readString(out.resolve(series)).replace("_dye", "_NAME")));
        }
        assertThat(find("`([^`\n]+)`", page("results.md"))).containsAll(names);
    }

    @Test
    void theTypesOfThePublicApiExist() throws Exception {
        List<String> rows = find("(?m)^\\| (`wetfront\\..*)", page("library.md"));
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            List<String> names = find("`([\\w.]+)`", row);
            for (String type : names.subList(1, names.size())) {
                assertThat(Class.forName(names.get(0) + "." + type)).isPublic();
            }
        }
    }
}
