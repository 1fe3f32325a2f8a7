package wetfront.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Failures in words that a user can act on. */
public final class Failures {
    private Failures() {}

    public static UncheckedIOException cannotWrite(Path file, IOException cause) {
        return new UncheckedIOException("cannot write " + FileNames.text(file) + ": " + FileNames.reason(cause), cause);
    }

    /** One line on a failure that is not the input's fault. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Use a larger cell_size, or raise the heap: JAVA_OPTS=-Xmx16g ./wetfront ..., or"
                    + " java -Xmx16g -jar wetfront.jar ...";
        }
        if (failure instanceof UncheckedIOException || failure instanceof IOException) {
            return String.valueOf(failure.getMessage());
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error, please report it with the case: " + failure
                + (trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")");
    }
}
