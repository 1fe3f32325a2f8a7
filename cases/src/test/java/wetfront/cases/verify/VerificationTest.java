package wetfront.cases.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import wetfront.cases.cli.Main;

class VerificationTest {
    static Stream<Problem> quickProblems() {
        return Problem.all().stream().filter(problem -> !problem.slow());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("quickProblems")
    void meetsItsBounds(Problem problem) {
        assertThat(problem.checks().get())
                .anyMatch(check -> check.kind() != Check.Kind.NOTE)
                .allMatch(Check::passes);
    }

    @Test
    void aCheckFailsBeyondItsBoundAndOnNaN() {
        assertThat(Check.relative("x", 2, 2.03, 0.01).passes()).isFalse();
        assertThat(Check.relative("x", 2, Double.NaN, 0.01).passes()).isFalse();
        assertThat(Check.order("x", 1.7, 4, 2, 1).passes()).isFalse();
        assertThat(Check.order("x", 1.7, 16, 4, 1).computed()).isEqualTo(2);
        Stream<Check> checks = Stream.of(Check.absolute("a", 0, 3, 10), Check.absolute("b", 0, Double.NaN, 1));
        assertThat(Check.worst(checks).quantity()).isEqualTo("b");
    }

    @Test
    void theCommandPrintsTheChosenCasesAndListsThemOnAMiss() {
        StringWriter out = new StringWriter(), err = new StringWriter();
        assertThat(Main.execute(new PrintWriter(out), new PrintWriter(err), "verify", "lizzy"))
                .isZero();
        assertThat(out.toString()).containsPattern("fill time +2500 +2").contains("1 passed, 0 failed");
        assertThat(Main.execute(new PrintWriter(out), new PrintWriter(err), "verify", "nothing"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("Lizzy's channel");
    }
}
