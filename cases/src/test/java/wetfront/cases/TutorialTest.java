package wetfront.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.cases.cli.Outcome;

/** Follows docs/tutorial.md: saves the files that it shows, and types its commands. */
class TutorialTest {
    @TempDir
    Path folder;

    @Test
    void theTutorialWorksAsWritten() throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md")).replace("\r", "");
        for (MatchResult file : find("(?s) as `(\\w+\\.\\w+)`.*?```\\w+\n(.*?)```", page)) {
            Files.writeString(folder.resolve(file.group(1)), file.group(2));
        }
        for (MatchResult command : find("(?m)^wetfront (.*)$", page)) type(command.group(1));

        assertThat(ImageIO.read(folder.resolve("strip.png").toFile()).getWidth())
                .isGreaterThan(1000);
        JsonObject coarse = json("strip-results/summary.json");
        assertThat(coarse.get("status").getAsString()).isEqualTo("filled");
        // The strip, and a disc of radius 9 mm less the segment beyond a chord of 6 mm.
        double area = 6 * 20 + 81 * (Math.PI - Math.asin(1.0 / 3)) + 3 * Math.sqrt(72);
        assertThat(coarse.get("wet_volume").getAsDouble()).isCloseTo(0.7 * 0.2e-9 * area, withinPercentage(0.2));
        JsonObject best = json("fine/convergence.json").getAsJsonObject("quantities");
        assertThat(coarse.get("time").getAsDouble())
                .isCloseTo(best.getAsJsonObject("time").get("value").getAsDouble(), withinPercentage(2));
        JsonObject volume = best.getAsJsonObject("wet_volume");
        assertThat(volume.get("value").getAsDouble())
                .isCloseTo(0.7 * 0.2e-9 * area, within(volume.get("error").getAsDouble()));
        assertThat(folder.resolve("strip-results/paraview_view.py")).exists();
        assertThat(Files.readAllLines(folder.resolve("study-results/results.csv")))
                .hasSize(7)
                .first()
                .asString()
                .contains("arrival_pad");
        JsonObject fitted =
                json("fit-results/fit.json").getAsJsonObject("parameters").getAsJsonObject("medium.permeability");
        assertThat(fitted.get("value").getAsDouble()).isCloseTo(3e-13, withinPercentage(1));
    }

    /** Runs a command as if the folder were the working directory. */
    private void type(String command) {
        List<Object> words = new ArrayList<>();
        for (MatchResult match : find("\"[^\"]*\"|\\S+", command)) {
            String word = match.group().replace("\"", "");
            boolean isPath = word.matches("\\w+\\.(toml|csv|png)") || command.endsWith("-o " + word);
            words.add(isPath ? folder.resolve(word) : word);
        }
        if (command.equals("run strip.toml")) words.addAll(List.of("-o", folder.resolve("strip-results")));
        Outcome.of(words.toArray()).succeeded();
    }

    private JsonObject json(String file) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(file))).getAsJsonObject();
    }

    private static List<MatchResult> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }
}
