package wetfront.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file under another name and then renames it, so that a reader or a kill never meets half of one. */
public final class AtomicFile {
    /** What a file's name ends in until it is complete. */
    public static final String PARTIAL = ".partial";

    /** Creates a file with its content. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private AtomicFile() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, CharSequence text) {
        write(file, partial -> Files.writeString(partial, text));
    }

    /**
     * Writes or replaces a file.
     *
     * @throws UncheckedIOException with the file and the reason in its message; the old file is then unchanged
     */
    public static void write(Path file, Content content) {
        Path partial = file.resolveSibling(FileNames.path(FileNames.text(file.getFileName()) + PARTIAL));
        try {
            try {
                Files.deleteIfExists(partial);
                content.writeTo(partial);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(partial);
                throw e;
            }
        } catch (IOException e) {
            throw Failures.cannotWrite(file, e);
        }
    }
}
