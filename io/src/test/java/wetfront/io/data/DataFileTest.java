package wetfront.io.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import wetfront.io.InputException;
import wetfront.io.Mutations;
import wetfront.io.data.DataFile.Choice;
import wetfront.io.data.DataFile.Request;
import wetfront.io.text.Quantity;

class DataFileTest {
    static final Request LENGTHS = new Request(Choice.DEFAULT, Choice.DEFAULT, "x_max", Quantity.LENGTH, 0);
    private static final String ROWS = "30,1.5\n90,12.25\n1200,40\n";

    private static Series parse(String text, Request request) {
        return DataFile.read(new DataSource("data", text.getBytes(UTF_8), null), request);
    }

    static void assertClean(Series series) {
        assertThat(series.times()).containsExactly(30, 90, 1200);
        assertThat(series.values()).containsExactly(new double[] {0.0015, 0.01225, 0.04}, within(1e-15));
    }

    static List<String> spellings() {
        return List.of(
                "Time (s),Height (mm)\n" + ROWS,
                "30,0.0015\n90,1.225e-2\n1200,.04",
                "t [min];h [cm]\n0,5;0,15\n1,5;1,225\n20;4\n",
                "sep=;\nZeit in s;Höhe / mm\n30;1,5\n90;12,25\n1.200;40\n",
                "time_s\theight_mm\tnote\n30\t1.5\tfirst, 2 of 3\n90\t12.25\n1,200\t40\t\n",
                "\"t (s)\",\"h (mm)\"\n\"30\",\"1,5\"\n\"90\",\"12,25\"\n\"1 200\",\"40\"\n",
                "Wicking test 7\n2024\nWidth,25\nOperator,none\n\nTIME (S),HEIGHT (MM)\n\n,\n" + ROWS
                        + "\nEnd of run\nMean,17.9\n",
                "time,height,T\ns,mm,°C\n30,1.5,20\n90,12.25,20\n1200,40,21\n",
                "# synthetic\n# time (s)   front height (mm)\n  30   1.5\n# a pause\n  90  12.25\n1200  40\n",
                "t （s）,h （mm）\n# dry, then wet\n" + ROWS,
                "t (s),h (mm)\n#DIV/0!,0\nNA,0\n" + ROWS,
                "t/s h/mm\n30 1,5\n90 12,25\n1200 40\n",
                "t (s),h (mm)\nNA,NA\n" + ROWS,
                ",t,mm\n0,30,1.5\n1,90,12.25\n2,1200,40\n",
                "t,\"h\n(mm)\"\n1200,40\n30,1.5\n90,12.25\n30,1.5\n",
                "t , h (left) [mm]\n0, NA\n30 , +1.5\n60,\n90, 12.25\nt , h (left) [mm]\n1200, 40\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameSeries(String text) {
        assertClean(parse(text, LENGTHS));
    }

    @Test
    void everyEncodingGivesTheSameSeries(@TempDir Path folder) throws IOException {
        String text = "Prüfung\r\nt (s);h (µm)\r\n30;1500\r\n90;12250\r\n1200;40000\r\n";
        for (byte[] bytes : List.of(
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            assertClean(DataFile.read(DataSource.of(Files.write(folder.resolve("data.csv"), bytes), null), LENGTHS));
        }
    }

    @Test
    void columnsAreChosenByNameOrNumberAndAMassBecomesAVolume() {
        String text = "run,Uptake (g),Time\nA,1.2,0.5\nA,9.8,1.5\nB,32,20\n";
        Request request =
                new Request(new Choice("3", "min"), new Choice("uptake", null), "wet_volume", Quantity.VOLUME, 0.8);
        assertClean(parse(text, request));
    }

    @Test
    void replicatesStayAndAssumptionsAreTold() {
        Series series = parse("t,h\n2,5\n1,3\n2,4\n3,\n", LENGTHS);
        assertThat(series.times()).containsExactly(1, 2, 2);
        assertThat(series.values()).containsExactly(3, 4, 5);
        assertThat(String.join("\n", series.warnings())).contains("line 5", "\"h\" names no unit, so it is read in m");
    }

    static List<Arguments> faults() {
        return List.of(
                arguments(" \n", "empty"),
                arguments("t,h\n", "no row with two numbers"),
                arguments("t,h\n1,2\n2,x3\n3,4\n", "\"x3\" on line 3"),
                arguments("t,h\n1,2\n2x,3\n3,4\n", "\"2x\" on line 3"),
                arguments("t (s),h (mm)\nO.5,2\n2,3\n3,4\n", "\"O.5\" on line 2"),
                arguments("t,h\n10:00:01,2\n10:00:02,3\n", "clock times"),
                arguments("t,h\n1,5,2,5\n2,5,3,5\n", "decimal commas"),
                arguments("t;h\n1.5;2,5\n2.5;3,5\n", "use one throughout"),
                arguments("t;h\n900;2\n1,200;3\n", "groups thousands"),
                arguments("t,h\n1,2\n2,1e999\n", "too large"),
                arguments("t,h\n1,2\n2,\"3\n3,4\n", "never closed"),
                arguments("t,h (px)\n" + ROWS, "unknown unit \"px\""),
                arguments("t,m (g)\n" + ROWS, "--as"),
                arguments("sqrt_min,h\n" + ROWS, "square root"),
                arguments("1,2\n".repeat(Rows.MAX_LINES + 1), "limit of 500000 lines"),
                arguments("1,".repeat(Rows.MAX_COLUMNS + 1), "limit of 1000 columns"),
                arguments("1".repeat(Rows.MAX_LINE_LENGTH + 1), "limit of 30000 characters"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamed(String text, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> parse(text, LENGTHS))
                .withMessageStartingWith("data: ")
                .withMessageContaining(cause);
    }

    @Test
    void anUnknownColumnGetsASuggestion() {
        Request request = new Request(Choice.DEFAULT, new Choice("hieght", null), "x_max", Quantity.LENGTH, 0);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> parse("time,height\n" + ROWS, request))
                .withMessageContaining("did you mean \"height\"");
    }

    @Test
    void aDamagedFileGivesASeriesOrAnInputError() {
        Random random = new Random(1);
        int read = 0;
        int tries = 4000;
        for (int i = 0; i < tries; i++) {
            String text = Mutations.mutate(spellings().get(i % spellings().size()), random);
            try {
                Series series = parse(text, LENGTHS);
                assertThat(series.times()).as(text).isNotEmpty().isSorted();
                assertThat(Arrays.stream(series.values()).sum()).as(text).isFinite();
                read++;
            } catch (InputException fault) {
                assertThat(fault).hasMessageStartingWith("data: ");
            }
        }
        assertThat(read).isBetween(tries / 10, tries - tries / 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Frame,Height,Time (s)            | Time (s)    | Height
            h,t,x                            | t           | h
            No.,elapsedTime,FrontPosition    | elapsedTime | FrontPosition
            T (°C),Zeit,Höhe                 | Zeit        | Höhe
            T,time,b (mm)                    | time        | b (mm)
            exposure (ms),t,h                | t           | h
            mass (g),a (min),b (cm)          | a (min)     | b (cm)
            sqrt_min,min,penetration         | min         | penetration
            time,height (px),height (mm)     | time        | height (mm)
            time,height error (mm),h (mm)    | time        | h (mm)
            time,rise rate,front             | time        | front
            time,x_min,x_max                 | time        | x_max
            Frame,a,b                        | a           | b
            depth,a,b                        | a           | depth
            x,y,c                            | x           | y
            h,mm,c                           | h           | mm
            a,b,c                            | a           | b
            """)
    void columnsAreToldByTheirNamesAndUnits(String header, String time, String value) {
        assertThat(parse(header + "\n1,2,3\n4,5,6\n", LENGTHS).source())
                .contains("times from column \"" + time + "\"", "values from column \"" + value + "\"");
    }

    @Test
    void columnsOfWordsAndClockTimesArePassedOver() {
        assertClean(parse("Specimen,Time,Elapsed,h (mm)\n" + ROWS.replaceAll("(?m)^(?=.)", "A,10:00:00,"), LENGTHS));
    }

    @Test
    void aDoubtfulChoiceIsTold() {
        assertThat(parse("t (s),left (mm),right (mm)\n1,2,3\n4,5,6\n", LENGTHS).warnings())
                .singleElement()
                .asString()
                .contains("right (mm)", "--value");
        assertThat(parse("Frame,Height\n" + ROWS, LENGTHS).warnings())
                .anyMatch(warning -> warning.contains("Frame") && warning.contains("--time chooses"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Frame,Height,Time,T/1,2 mm,3,20/2,4 mm,6,21 | "2 mm" on line 2
            Frame,Height,Time,b/1,2,,20/2,4,,21         | no row has numbers in both column "Time"
            """)
    void aFaultyColumnIsReportedAndNotExchangedForAnother(String lines, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> parse(lines.replace('/', '\n'), LENGTHS))
                .withMessageContaining(cause);
    }
}
