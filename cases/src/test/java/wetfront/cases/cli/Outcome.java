package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
    /** Runs a wetfront command in this process. */
    public static Outcome of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString(), err.toString());
    }

    public Outcome succeeded() {
        return ended(0);
    }

    /** Checks the status, and that standard error has these words and no stack trace. */
    public Outcome ended(int expected, String... words) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ", "Exception");
        for (String word : words) assertThat(err).contains(word);
        return this;
    }
}
