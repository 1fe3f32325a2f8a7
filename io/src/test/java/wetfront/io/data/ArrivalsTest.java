package wetfront.io.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import wetfront.io.InputException;
import wetfront.io.Mutations;

class ArrivalsTest {
    private static Arrivals read(String text) {
        return Arrivals.read(
                new DataSource("data", text.getBytes(UTF_8), null),
                DataFile.Choice.DEFAULT,
                List.of("north", "Süd", "7", "far"));
    }

    static List<String> spellings() {
        return List.of(
                "probe,time (s)\nnorth,30\nSüd,90\n7,1200\n",
                "7,1200\nSüd,90\nnorth,30",
                "Versuch 3\n\nSensor;Zeit in min\nnorth;0,5\nSüd;1,5\n7;20\n",
                "probe,time\n,ms\nnorth,3e4\nSüd,9e4\n7,1.2e6\n",
                "north,30\nSu\u0308d,90\n7,1200\n",
                "t [min]\tname\n0.5\tnorth\n1.5\tSüd\n20\t7\n",
                "# name  t/min\nnorth  0.5\nSüd  1.5\n7  20\n",
                "No.,probe,x (mm),y (mm),arrival (ms)\n1,north,0,5,3e4\n2,Süd,0,-9,9e4\n3,7,4,4,1.2e6\n",
                "probe,time\n,min\nfar,NA\nnorth,0.5\nSüd,1.5\n7,20\nfar,\nEnd of test\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameArrivals(String text) {
        Arrivals arrivals = read(text);
        assertThat(arrivals.probes()).containsExactly("north", "Süd", "7");
        assertThat(arrivals.series().times()).containsExactly(30, 90, 1200);
    }

    @Test
    void aProbeWithNoTimeIsLeftOutWithAWarning() {
        assertThat(read("probe,t (s)\nfar,\nnorth,3\n7,4\n").series().warnings())
                .singleElement()
                .asString()
                .contains("\"far\" on line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probe,t/nort,1/far,2/7,3    | did you mean "north"
            north,1/far,2/west,3        | "west" on line 3 is not a probe
            a,1/b,2                     | expected a row for each of 7, Süd, far, north
            probe,t/north,1/far,2x/7,3  | "2x" on line 3
            probe,t/north,inf/far,2/7,3 | "inf" on line 2
            probe,t/north,0:10/far,0:20 | clock time
            probe,t/north,1,5/far,2,5   | decimal commas
            probe,t (mm)/north,1/far,2  | measures a length
            """)
    void aFaultIsNamed(String lines, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(lines.replace('/', '\n')))
                .withMessageContaining(cause);
    }

    @Test
    void aDamagedFileGivesArrivalsOrAnInputError() {
        Random random = new Random(1);
        int read = 0;
        int tries = 4000;
        for (int i = 0; i < tries; i++) {
            String text = Mutations.mutate(spellings().get(i % spellings().size()), random);
            try {
                Arrivals arrivals = read(text);
                assertThat(arrivals.series().times())
                        .as(text)
                        .hasSameSizeAs(arrivals.probes())
                        .isNotEmpty()
                        .isSorted();
                read++;
            } catch (InputException fault) {
                assertThat(fault).hasMessageStartingWith("data: ");
            }
        }
        assertThat(read).isBetween(tries / 10, tries - tries / 10);
    }
}
