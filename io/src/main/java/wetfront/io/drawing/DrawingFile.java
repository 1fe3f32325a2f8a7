package wetfront.io.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/** From a file to the bytes and the text of a drawing. */
public final class DrawingFile {
    private static final int MAX_BYTES = 100 << 20;
    /** An encoding is declared within this many bytes of the start. */
    private static final int PREAMBLE = 4096;

    private DrawingFile() {}

    /** Hands a file's bytes to a reader, and adds its name to any fault. */
    public static Drawing read(Path file, Function<byte[], Drawing> reader) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException("the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            return reader.apply(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        } catch (InputException e) {
            throw new InputException(FileNames.text(file) + ": " + e.getMessage(), e);
        }
    }

    /** The encoding that the first group of a pattern finds near the start, after a prefix; else Windows-1252. */
    public static Charset declared(byte[] bytes, Pattern declaration, String prefix) {
        Matcher found = declaration.matcher(new String(bytes, 0, Math.min(bytes.length, PREAMBLE), ISO_8859_1));
        boolean known = found.find() && Charset.isSupported(prefix + found.group(1));
        return Charset.forName(known ? prefix + found.group(1) : "windows-1252");
    }

    /** Editors save Unicode without mending the declaration, so that counts only for bytes that are no Unicode. */
    public static String decode(byte[] bytes, Charset declared) {
        String utf8 = new String(bytes, UTF_8);
        boolean legacy = utf8.indexOf('\uFFFD') >= 0
                && utf8.indexOf('\0') < 0
                && !declared.name().startsWith("UTF");
        return TextFile.decode(legacy ? new String(bytes, declared).getBytes(UTF_8) : bytes);
    }
}
