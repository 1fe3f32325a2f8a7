package wetfront.io.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.DrawingFile;
import wetfront.io.dxf.Entity.Tag;

/** Parts a DXF file, text or binary, into its entities. */
final class Tags {
    private static final String BINARY = "AutoCAD Binary DXF\r\n\u001a\0";
    private static final Pattern CODE_PAGE = Pattern.compile("(?is)\\$DWGCODEPAGE.{1,12}?ANSI_(\\d{3,4})");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final int COMMENT = 999;

    private final List<Entity> entities = new ArrayList<>();
    private boolean ended;

    private Tags() {}

    static List<Entity> read(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, BINARY.length()), ISO_8859_1);
        if (start.startsWith("AC10")) throw new InputException("this is a DWG file; save the drawing as DXF");
        Charset declared = DrawingFile.declared(bytes, CODE_PAGE, "windows-");
        Tags tags = new Tags();
        if (start.equals(BINARY)) tags.readBinary(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), declared);
        else tags.readText(DrawingFile.decode(bytes, declared));
        return tags.entities;
    }

    private void readText(String text) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext() && !ended; number++) {
            String code = lines.next().strip();
            if (code.isEmpty()) continue;
            if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw new InputException(
                        "line " + number + ": expected a group code of DXF, found " + Tokens.quoted(code));
            }
            if (lines.hasNext()) add(Integer.parseInt(code), lines.next().strip(), "line ", ++number);
        }
    }

    private void readBinary(ByteBuffer bytes, Charset declared) {
        bytes.position(BINARY.length());
        try {
            // The first code is 0. Up to release 12 it takes one byte, and later two.
            boolean narrow = bytes.remaining() > 1 && bytes.get(BINARY.length() + 1) != 0;
            while (bytes.hasRemaining() && !ended) {
                int start = bytes.position();
                int code = narrow ? Byte.toUnsignedInt(bytes.get()) : bytes.getShort();
                if (narrow && code == 255) code = bytes.getShort();
                add(code, value(code, bytes, declared), "byte ", start);
            }
        } catch (BufferUnderflowException e) {
            throw new InputException("the file ends amid a value; it is cut short", e);
        }
    }

    /** The range that a code lies in gives the type of its value. */
    private static String value(int code, ByteBuffer bytes, Charset declared) {
        if (in(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) return Double.toString(bytes.getDouble());
        if (in(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) return "" + bytes.getShort();
        if (in(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) return "" + bytes.getInt();
        if (in(code, 160, 169)) return "" + bytes.getLong();
        if (in(code, 290, 299)) return "" + bytes.get();
        if (in(code, 310, 319, 1004, 1004)) {
            bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
            return "";
        }
        int start = bytes.position();
        int length = 0;
        while (bytes.get() != 0) length++;
        byte[] text = new byte[length];
        bytes.get(start, text);
        return DrawingFile.decode(text, declared);
    }

    private static boolean in(int code, int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) return true;
        }
        return false;
    }

    private void add(int code, String value, String measure, int position) {
        if (code == 0) {
            if (entities.size() == Drawing.MAX_ITEMS) {
                throw new InputException("the file has more than the limit of " + Drawing.MAX_ITEMS + " entities");
            }
            entities.add(new Entity(value, measure + position, new ArrayList<>()));
            ended = value.equals("EOF");
        } else if (code != COMMENT && !entities.isEmpty()) {
            entities.get(entities.size() - 1).tags().add(new Tag(code, unescaped(value)));
        }
    }

    private static String unescaped(String value) {
        if (value.indexOf('\\') < 0) return value;
        return ESCAPE.matcher(value)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }
}
