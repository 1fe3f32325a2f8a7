package wetfront.cases.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;

/** The jar that this program runs from, which a rebuild may replace at any time. */
public final class OwnJar {
    private OwnJar() {}

    /**
     * Opens it for the life of the process. Java would otherwise open it by name when the first resource is needed,
     * which for a run is at the very end.
     */
    public static void hold() {
        URL self = OwnJar.class.getResource("OwnJar.class");
        try {
            // Java keeps the files that such connections open, and serves every later resource from them.
            if (self != null && self.openConnection() instanceof JarURLConnection jar) jar.connect();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the program's own jar: " + e.getMessage(), e);
        }
    }
}
