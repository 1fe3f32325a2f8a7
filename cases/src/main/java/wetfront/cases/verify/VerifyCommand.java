package wetfront.cases.verify;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.Words;
import wetfront.io.InputException;

/** {@code wetfront verify}: runs the problems with known answers and prints how close each comes. */
@Command(name = "verify", description = "Run the verification cases; print expected, computed, error and order.")
@SuppressWarnings("NullAway.Init")
public final class VerifyCommand implements Callable<Integer> {
    private static final String ROW = "  %-30s %14s %14s %10s %9s  %s";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", defaultValue = "", description = "Only the cases whose name holds this text.")
    private String only;

    @Option(names = "--quick", description = "Leave out the slow cases.")
    private boolean quick;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Problem> problems = Problem.all().stream()
                .filter(problem -> problem.name().toLowerCase(Locale.ROOT).contains(only.toLowerCase(Locale.ROOT)))
                .filter(problem -> !(quick && problem.slow()))
                .toList();
        if (problems.isEmpty()) {
            List<String> names = Problem.all().stream().map(Problem::name).toList();
            throw new InputException("no case is called \"" + only + "\"; there are:\n  " + String.join("\n  ", names));
        }
        out.println(String.format(Locale.ROOT, ROW, "", "expected", "computed", "error", "bound", "")
                .stripTrailing());
        long failed = problems.stream().filter(problem -> !report(problem, out)).count();
        out.println((problems.size() - failed) + " passed, " + failed + " failed");
        return failed == 0 ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private static boolean report(Problem problem, PrintWriter out) {
        out.println(problem.name());
        try {
            List<Check> checks = problem.checks().get();
            for (Check check : checks) out.println(row(check).stripTrailing());
            return checks.stream().allMatch(Check::passes);
        } catch (IllegalStateException e) {
            out.println("  FAILED: " + e.getMessage());
            return false;
        } finally {
            out.flush();
        }
    }

    private static String row(Check check) {
        String expected = Words.number(check.expected(), 8), computed = Words.number(check.computed(), 8);
        String rounded = Words.number(check.computed(), 3), verdict = check.passes() ? "ok" : "FAILED";
        String error = String.format(Locale.ROOT, "%.1e", check.error()), bound = Words.number(check.bound(), 2);
        Object[] cells = switch (check.kind()) {
            case RELATIVE -> new Object[] {check.quantity(), expected, computed, error, bound, verdict};
            case ABSOLUTE -> new Object[] {check.quantity() + " (absolute)", expected, computed, error, bound, verdict};
            case AT_LEAST -> new Object[] {check.quantity(), ">= " + expected, rounded, "", "", verdict};
            case AT_MOST -> new Object[] {check.quantity(), "<= " + expected, rounded, "", "", verdict};
            case NOTE -> new Object[] {check.quantity(), "", rounded, "", "", ""};
        };
        return String.format(Locale.ROOT, ROW, cells);
    }
}
