package wetfront.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import wetfront.io.InputException;

/** The one place where a user's bytes become text, whatever editor or system saved them. */
public final class TextFile {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** Ctrl-Z, with which old DOS programs and some instruments end a file. */
    private static final String END_OF_FILE_MARK = "\u001A";

    private TextFile() {}

    /**
     * Reads and {@linkplain #decode decodes} a file.
     *
     * @throws InputException if it cannot be read, is larger than {@code maxBytes} or is not text
     */
    public static String read(Path file, int maxBytes) {
        String text = decode(bytes(file, maxBytes));
        if (text.indexOf('\0') >= 0) throw fault(file, "this is a binary file; expected plain text");
        return text;
    }

    /** The content of a file, or an {@link InputException} if it cannot be read or is larger than {@code maxBytes}. */
    public static byte[] bytes(Path file, int maxBytes) {
        if (Files.isDirectory(file)) throw fault(file, "this is a folder; expected a file");
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes);
            if (in.read() >= 0) throw fault(file, "the file is larger than the limit of " + (maxBytes >> 20) + " MB");
            return bytes;
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        }
    }

    private static InputException fault(Path file, String problem) {
        return new InputException(FileNames.text(file) + ": " + problem);
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252. In the
     * result every line ends in a bare line feed.
     */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        while (text.startsWith(BYTE_ORDER_MARK)) text = text.substring(1);
        if (text.endsWith(END_OF_FILE_MARK)) text = text.substring(0, text.length() - 1);
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) return new String(bytes, Charset.forName("UTF-32LE"));
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) return new String(bytes, Charset.forName("UTF-32BE"));
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) return new String(bytes, UTF_16LE);
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) return new String(bytes, UTF_16BE);
        int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        String utf8 = new String(bytes, start, bytes.length - start, UTF_8);
        if (isMostlyWellFormed(utf8)) return utf8;
        return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
    }

    /** Other encodings seldom pass for UTF-8, so one stray byte should not garble every accent in a file. */
    private static boolean isMostlyWellFormed(String utf8) {
        int balance = 0;
        for (int i = 0; i < utf8.length(); i++) {
            if (utf8.charAt(i) > 0x7F) balance += utf8.charAt(i) == '\uFFFD' ? -1 : 1;
        }
        return balance > 0 || utf8.indexOf('\uFFFD') < 0;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        if (bytes.length < prefix.length) return false;
        for (int i = 0; i < prefix.length; i++) {
            if (Byte.toUnsignedInt(bytes[i]) != prefix[i]) return false;
        }
        return true;
    }

    /** Latin text in UTF-16 has a zero in every other byte, starting at {@code first}. */
    private static boolean mostlyZero(byte[] bytes, int first) {
        int pairs = Math.min(bytes.length / 2, 512);
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (bytes[2 * pair + first] == 0) zeros++;
        }
        return 2 * zeros > pairs;
    }
}
