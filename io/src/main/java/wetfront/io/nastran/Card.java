package wetfront.io.nastran;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import wetfront.io.Tokens;

/** An entry of the bulk data, in small, large or free fields, with its continuation lines. */
final class Card {
    private static final int SMALL = 8;
    /** The column after the last field of data. */
    private static final int DATA_END = 72;

    final String name;
    /** Where it starts in the deck. */
    final int offset;

    private final List<String> fields = new ArrayList<>();

    /** Starts from a line without its comment. */
    Card(String line, int offset) {
        name = head(line).replace("*", "").strip().toUpperCase(Locale.ROOT);
        this.offset = offset;
        add(line);
    }

    static boolean isContinuation(String line) {
        String head = head(line);
        return head.isEmpty() || head.startsWith("+") || head.startsWith("*");
    }

    private static String head(String line) {
        int end = 0;
        while (end < Math.min(SMALL, line.length()) && line.charAt(end) != ',' && line.charAt(end) != '\t') end++;
        return line.substring(0, end).strip();
    }

    void add(String line) {
        boolean large = head(line).contains("*");
        int count = large ? 4 : 8;
        // A line of small fields starts a new row, even if a large one gave only half of the last.
        while (fields.size() % count != 0) fields.add("");
        int comma = line.indexOf(',');
        if (comma >= 0 && comma < DATA_END) {
            String[] words = line.split(",", -1);
            List<String> data = new ArrayList<>(Arrays.asList(words).subList(1, words.length));
            data.replaceAll(String::strip);
            if (data.size() == count + 1 && !data.get(count).matches("-?[\\d.].*")) data.remove(count);
            while (data.size() < count) data.add("");
            fields.addAll(data);
            return;
        }
        String columns = withoutTabs(line);
        for (int width = large ? 2 * SMALL : SMALL, from = SMALL; from < DATA_END; from += width) {
            int end = Math.min(from + width, columns.length());
            fields.add(from < end ? columns.substring(from, end).strip() : "");
        }
    }

    private static String withoutTabs(String line) {
        if (line.indexOf('\t') < 0) return line;
        StringBuilder columns = new StringBuilder();
        for (int i = 0; i < line.length() && columns.length() < DATA_END; i++) {
            if (line.charAt(i) != '\t') columns.append(line.charAt(i));
            else columns.append(" ".repeat(SMALL - columns.length() % SMALL));
        }
        return columns.toString();
    }

    /** A field of data in capitals, counted from 0 after the name; "" if it is blank. */
    String word(int field) {
        return field < fields.size() ? fields.get(field).toUpperCase(Locale.ROOT) : "";
    }

    /** The fields from one on that are not blank. */
    List<String> wordsFrom(int first) {
        List<String> words = new ArrayList<>();
        for (int field = first; field < fields.size(); field++) {
            if (!word(field).isEmpty()) words.add(word(field));
        }
        return words;
    }

    long whole(int field) {
        return Tokens.whole(word(field));
    }

    long whole(int field, long otherwise) {
        return word(field).isEmpty() ? otherwise : whole(field);
    }

    /** Three numbers from a field on. */
    double[] triple(int first) {
        return new double[] {Tokens.real(word(first)), Tokens.real(word(first + 1)), Tokens.real(word(first + 2))};
    }
}
