package wetfront.io.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import wetfront.io.InputException;
import wetfront.io.text.TextFile;

/** Reads the words and numbers of a mesh file, whose sections hold the same numbers as text or as bytes. */
final class Cursor {
    private static final int MAX_WORD = 400;
    private static final int MAX_LINE = 4096;

    private final ByteBuffer bytes;
    /** The width of a count in binary data, or 0 in a text file. */
    private int countBytes;

    private boolean binaryNow;

    Cursor(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** Reads the integer 1 that shows the byte order of a binary file. */
    void startBinary(int width) {
        line();
        need(Integer.BYTES);
        if (bytes.getInt(bytes.position()) != 1) bytes.order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.getInt() != 1) throw fault("the binary data is damaged; was the file copied as text?");
        countBytes = width;
    }

    boolean isBinary() {
        return countBytes > 0;
    }

    /** Goes on to the numbers of a section, which last until the next word. */
    void enterData() {
        if (!isBinary()) return;
        line();
        binaryNow = true;
    }

    /** The next run of characters without spaces; empty at the end of the file. */
    String word() {
        binaryNow = false;
        while (bytes.hasRemaining() && isSpace(bytes.get(bytes.position()))) bytes.get();
        int start = bytes.position();
        while (bytes.hasRemaining() && bytes.position() - start < MAX_WORD && !isSpace(bytes.get(bytes.position()))) {
            bytes.get();
        }
        return new String(since(start), ISO_8859_1);
    }

    /** The rest of the line, trimmed. */
    String line() {
        int start = bytes.position();
        while (bytes.hasRemaining()) {
            byte next = bytes.get();
            if (next == '\n' || (next == '\r' && !isAt("\n"))) break;
            if (bytes.position() - start > MAX_LINE) throw fault("the line is longer than " + MAX_LINE + " characters");
        }
        return TextFile.decode(since(start)).strip();
    }

    void expect(String wanted) {
        String found = word();
        if (!found.equals(wanted)) throw unexpected(wanted, found);
    }

    /** Goes past the next place where a text stands, and says whether there is one within so many bytes. */
    boolean skipPast(String text, int within) {
        for (int start = bytes.position(); bytes.hasRemaining() && bytes.position() - start < within; bytes.get()) {
            if (!isAt(text)) continue;
            bytes.position(bytes.position() + text.length());
            return true;
        }
        return false;
    }

    int integer() {
        if (binaryNow) return need(Integer.BYTES).getInt();
        long value = wholeNumber();
        if (value != (int) value) throw fault("expected a number below 2^31, found " + value);
        return (int) value;
    }

    /** A count or the number of a node or element, which format 4 stores wider than other integers. */
    long wide() {
        if (!binaryNow) return wholeNumber();
        return countBytes == Long.BYTES ? need(Long.BYTES).getLong() : integer();
    }

    /** A count of things that follow. As each takes a byte at least, a false one is caught before it costs anything. */
    int count(String things) {
        long count = wide();
        if (count < 0 || count > bytes.remaining()) {
            throw fault("the file claims " + count + " " + things + " but has only " + bytes.remaining()
                    + " bytes left; it is damaged or cut short");
        }
        return (int) count;
    }

    double real() {
        if (binaryNow) return need(Double.BYTES).getDouble();
        String word = word();
        try {
            // Java would take a last letter for the type of the number; Fortran writes D for the exponent.
            if (!word.isEmpty() && word.charAt(word.length() - 1) <= '9') {
                return Double.parseDouble(word.replace('D', 'e').replace('d', 'e'));
            }
        } catch (NumberFormatException e) {
            throw unexpected("a number" + (word.contains(",") ? " with a decimal point" : ""), word);
        }
        throw unexpected("a number", word);
    }

    private long wholeNumber() {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected("a whole number", word);
        }
    }

    InputException unexpected(String wanted, String found) {
        if (found.isEmpty()) return fault("the file ends where " + wanted + " should follow; it is cut short");
        return fault("expected " + wanted + ", found '" + shown(found) + "'");
    }

    /** A word of the file, fit for a message. */
    static String shown(String word) {
        return word.substring(0, Math.min(word.length(), 30)).replaceAll("[^ -~]", "?");
    }

    /** An error at the present place in the file. */
    InputException fault(String cause) {
        if (isBinary()) return new InputException("byte " + bytes.position() + ": " + cause);
        int line = 1;
        for (int i = 0; i < bytes.position() - 1; i++) {
            if (bytes.get(i) == '\n' || (bytes.get(i) == '\r' && bytes.get(i + 1) > '\r')) line++;
        }
        return new InputException("line " + line + ": " + cause);
    }

    private ByteBuffer need(int count) {
        if (bytes.remaining() < count) throw unexpected("a number", "");
        return bytes;
    }

    private boolean isAt(String text) {
        if (bytes.remaining() < text.length()) return false;
        for (int i = 0; i < text.length(); i++) {
            if (bytes.get(bytes.position() + i) != (byte) text.charAt(i)) return false;
        }
        return true;
    }

    private byte[] since(int start) {
        byte[] part = new byte[bytes.position() - start];
        bytes.get(start, part);
        return part;
    }

    /** Blanks, tabs, line ends, and the Ctrl-Z with which DOS ends a file. */
    private static boolean isSpace(byte c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }
}
