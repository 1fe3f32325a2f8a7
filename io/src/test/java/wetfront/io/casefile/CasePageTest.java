package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import wetfront.io.Blot;
import wetfront.io.Formats;
import wetfront.io.text.Units;

/** Keeps {@code docs/case-file.md} true to the reader. */
class CasePageTest {
    private static String page;

    @BeforeAll
    static void read() throws IOException {
        page = Files.readString(Path.of("../docs/case-file.md"));
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String section(String heading) {
        return find("(?s)# " + Pattern.quote(heading) + "\n(.*?)\n##", page).get(0);
    }

    private static List<String> keysOfRows(String section) {
        return find("(?m)^\\| `(\\w+)` \\|", section.replace("| `law` |", ""));
    }

    /** A region or a layer refers to [medium] for the keys that it shares with it. */
    private static List<String> ownKeys(List<String> keys) {
        if (!keys.equals(Keys.REGION) && !keys.equals(Keys.LAYER)) return keys;
        return keys.stream().filter(key -> !Keys.MEDIUM.contains(key)).toList();
    }

    @Test
    void eachTableListsExactlyItsKeys() {
        Keys.TABLES.forEach((heading, keys) -> assertThat(keysOfRows(section("`" + heading + "`")))
                .containsExactlyInAnyOrderElementsOf(ownKeys(keys)));
        assertThat(keysOfRows(section("Shapes"))).isEqualTo(Keys.SHAPE);
        Keys.LAWS.forEach((law, keys) -> assertThat(find(
                        "`(\\w+)`", find("\\| `\"" + law + "\"` (.*)", page).get(0)))
                .isEqualTo(keys));
        assertThat(find("`(\\w+)`", page))
                .containsAll(Keys.RANDOM_FIELD)
                .containsAll(Keys.SCHEDULE)
                .containsAll(Keys.WICKING)
                .containsAll(Keys.CREEP)
                .containsAll(Keys.TRIGGER)
                .containsAll(Keys.FIELD)
                .containsAll(Keys.BALL);
    }

    @Test
    void theExamplesAreValid() {
        List<String> examples = find("(?s)```toml\n(.*?)```", page);
        CaseFile blot = Blot.parse(examples.get(0));
        assertThat(blot.warnings()).isEmpty();
        for (String fragment : examples.subList(1, examples.size())) {
            CaseFile changed = blot;
            for (var table : Toml.parse(fragment).entrySet()) changed = changed.with(table.getKey(), table.getValue());
            assertThat(changed.warnings()).isEmpty();
        }
        CaseFile drawn = blot.withAssignment("domain.box=")
                .with("domain.drawing", Formats.fixture("device.svg").toString())
                .with("domain.layer", "Cut");
        assertThat(find("`(\\{.*})`", section("Shapes").replace("`, with", "`\n")))
                .hasSameSizeAs(Keys.SHAPE)
                .allMatch(shape ->
                        drawn.withAssignment("initial.wet=" + shape).toCase().initial() != null);
    }

    @Test
    void theUnitsInARowMeasureOneThing() {
        List<String> rows = find("(?m)^\\| [a-z ]+ \\| (`.*)", section("Units").replace(" `°C`", ""));
        assertThat(rows).hasSize(15);
        for (String row : rows) {
            assertThat(find("`([^`]+)`", row).stream()
                            .map(unit -> Units.quantityOf(unit).orElseThrow())
                            .distinct())
                    .as(row)
                    .hasSize(1);
        }
    }
}
