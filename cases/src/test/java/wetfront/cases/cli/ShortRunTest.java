package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.io.casefile.CaseFile;

class ShortRunTest {
    private static final Path FILE = Path.of("test.toml");

    /** The mesh and the drawing do not exist, so to read one would fail. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domain.cell_size=0.01                                     | true
            domain.cell_size=                                         | true
            domain.cell_size=0.002                                    | false
            time.frames=1000                                          | false
            time.tolerance=1e-7                                       | false
            domain={ mesh = "absent.msh" }                            | false
            domain.drawing=absent.svg                                 | false
            """)
    void onlyASmallPlainCaseIsShort(String assignment, boolean expected) {
        assertThat(ShortRun.isLikely(CaseFile.parse(Cases.SQUARE, FILE).withAssignment(assignment)))
                .isEqualTo(expected);
    }

    @Test
    void solutesCountAsMoreCells() {
        CaseFile plain = CaseFile.parse(Cases.SQUARE, FILE), dyed = plain.withAssignment("solute=[{ name = 'dye' }]");
        assertThat(ShortRun.isLikely(dyed)).isTrue();
        assertThat(ShortRun.isLikely(plain.with("domain.cell_size", 0.006))).isTrue();
        assertThat(ShortRun.isLikely(dyed.with("domain.cell_size", 0.006))).isFalse();
    }

    @Test
    void aThinPlateWithAFlowMediumIsNotShort() {
        CaseFile plate = CaseFile.read(Path.of("src/main/resources/wetfront/cases/verify/parts/thin-plate.toml"));
        assertThat(ShortRun.isLikely(plate)).isFalse();
        assertThat(ShortRun.isLikely(plate.withAssignment("region="))).isTrue();
    }

    @Test
    void aColumnIsShort() {
        assertThat(ShortRun.isLikely(CaseFile.parse(Cases.COLUMN, FILE))).isTrue();
    }
}
