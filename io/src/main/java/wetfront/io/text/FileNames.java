package wetfront.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import wetfront.io.InputException;

/** Paths from text in any locale, and file errors in plain words. */
public final class FileNames {
    private FileNames() {}

    /** The file that {@code name}, written in {@code file}, refers to. Either kind of slash separates folders. */
    public static Path beside(Path file, String name) {
        return file.resolveSibling(path(name.replace('\\', '/')));
    }

    /** Like {@link Path#of}, but accents also work in the C locale, where Java encodes file names as ASCII. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (name.indexOf('\0') >= 0 || !"/".equals(File.separator)) {
                throw new InputException("\"" + name + "\" is not a valid file name", e);
            }
            Path path = Path.of(name.startsWith("/") ? "/" : "");
            for (String part : name.split("/", -1)) {
                if (part.isEmpty()) continue;
                // A file URI is the only way to hand Java the bytes of a name.
                String bytes = HexFormat.of().withPrefix("%").formatHex(part.getBytes(UTF_8));
                path = path.resolve(Path.of(URI.create("file:///" + bytes)).getFileName());
            }
            return path;
        }
    }

    /** The inverse of {@link #path}: the path as text, with its accents in any locale. */
    public static String text(Path path) {
        String text = path.toString();
        if (text.indexOf('\uFFFD') < 0) return text;
        String full = Path.of("/").resolve(path).toUri().getPath();
        return full.substring(path.isAbsolute() ? 0 : 1, full.length() - (full.endsWith("/") ? 1 : 0));
    }

    /** Why a file operation failed, without the file's name. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) return "no such file or folder";
        if (e instanceof AccessDeniedException) return "permission denied";
        if (e instanceof NotDirectoryException || e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
    }
}
