package wetfront.io.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * JSON for a page's scripts. It cannot end the element that holds it, and arrays of numbers are packed in Base64, which
 * is far quicker to write than decimals. page.js turns them back into typed arrays.
 */
final class ScriptData {
    private final StringBuilder json = new StringBuilder();

    private ScriptData() {}

    /** Writes maps, lists, strings, booleans, finite numbers, and arrays of doubles, floats or chars (unsigned). */
    static String of(Object value) {
        ScriptData data = new ScriptData();
        data.write(value);
        return data.json.toString();
    }

    private void write(Object value) {
        if (value instanceof Map<?, ?> map) {
            json.append('{');
            // Sorted, as the order of Map.of differs from one process to the next.
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                quote(entry.getKey().toString());
                json.append(':');
                write(entry.getValue());
                json.append(',');
            }
            close('}');
        } else if (value instanceof List<?> list) {
            json.append('[');
            for (Object item : list) {
                write(item);
                json.append(',');
            }
            close(']');
        } else if (value instanceof double[] doubles) {
            ByteBuffer bytes = buffer(Double.BYTES * doubles.length);
            bytes.asDoubleBuffer().put(doubles);
            pack("Float64Array", bytes);
        } else if (value instanceof float[] floats) {
            ByteBuffer bytes = buffer(Float.BYTES * floats.length);
            bytes.asFloatBuffer().put(floats);
            pack("Float32Array", bytes);
        } else if (value instanceof char[] chars) {
            ByteBuffer bytes = buffer(Character.BYTES * chars.length);
            bytes.asCharBuffer().put(chars);
            pack("Uint16Array", bytes);
        } else if (value instanceof Number || value instanceof Boolean) {
            json.append(value);
        } else {
            quote((String) value);
        }
    }

    private void close(char bracket) {
        if (json.charAt(json.length() - 1) == ',') json.setLength(json.length() - 1);
        json.append(bracket);
    }

    private void quote(String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
                json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    @SuppressWarnings("ByteBufferBackingArray") // it is the whole of a buffer allocated above
    private void pack(String type, ByteBuffer bytes) {
        json.append("{\"packed\":\"").append(type).append("\",\"base64\":\"");
        json.append(Base64.getEncoder().encodeToString(bytes.array())).append("\"}");
    }
}
