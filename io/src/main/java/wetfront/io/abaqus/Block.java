package wetfront.io.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import wetfront.io.InputException;
import wetfront.io.meshfile.Deck;

/**
 * A keyword line with the data lines under it.
 *
 * @param keyword in capitals, without its star or any spaces
 * @param parameters by their names, likewise; the value is "" for one that has none
 * @param start the offset of the keyword line in the deck; the data run from {@code data} to {@code end}
 */
record Block(Deck deck, String keyword, Map<String, String> parameters, int start, int data, int end) {
    static List<Block> allOf(Deck deck) {
        List<Block> blocks = new ArrayList<>();
        int length = deck.text().length();
        for (int start = nextKeyword(deck, 0); start < length; ) {
            StringBuilder heading = new StringBuilder(deck.lineAt(start).strip());
            int data = deck.after(start);
            // Writers leave a comma at the end of lines that do not go on, so the next must look like a parameter.
            while (heading.charAt(heading.length() - 1) == ','
                    && data < length
                    && deck.lineAt(data).matches("(?i)\\s*([a-z][a-z ]*=.*|(generate|internal|unsorted)\\s*(,.*)?)")) {
                heading.append(deck.lineAt(data).strip());
                data = deck.after(data);
            }
            List<String> words = fields(heading.toString());
            Map<String, String> parameters = new HashMap<>();
            for (String word : words.subList(1, words.size())) {
                String[] halves = word.split("=", 2);
                parameters.put(canonical(halves[0]), halves.length == 2 ? halves[1].strip() : "");
            }
            int end = nextKeyword(deck, data);
            blocks.add(new Block(deck, canonical(words.get(0).substring(1)), parameters, start, data, end));
            start = end;
        }
        return blocks;
    }

    private static int nextKeyword(Deck deck, int from) {
        String text = deck.text();
        int offset = from;
        for (; offset < text.length(); offset = deck.after(offset)) {
            int first = offset;
            while (text.charAt(first) == ' ' || text.charAt(first) == '\t') first++;
            if (text.charAt(first) == '*' && text.charAt(first + 1) != '*') break;
        }
        return offset;
    }

    /** Abaqus minds neither case nor spaces in keywords and names. */
    static String canonical(String word) {
        return word.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
    }

    /** What commas part, without quotes and without the blank fields at the end. */
    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        for (int i = 0, from = 0; i <= line.length(); i++) {
            if (i < line.length() && line.charAt(i) == '"') quoted = !quoted;
            if (i < line.length() && (quoted || line.charAt(i) != ',')) continue;
            fields.add(line.substring(from, i).replace("\"", "").strip());
            from = i + 1;
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) fields.remove(fields.size() - 1);
        return fields;
    }

    boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    /** The value of a parameter, or "". */
    String get(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    String required(String parameter) {
        require(!get(parameter).isEmpty(), "*" + keyword + " needs " + parameter + "=");
        return get(parameter);
    }

    void require(boolean holds, String problem) {
        deck.at(start, () -> {
            if (!holds) throw new InputException(problem);
        });
    }

    /** Gives the fields of each data line that has any. */
    void forEachLine(Consumer<List<String>> reader) {
        forEachLine((fields, comma) -> reader.accept(fields));
    }

    /** Gives the same, and whether the line ends in a comma. */
    void forEachLine(BiConsumer<List<String>, Boolean> reader) {
        for (int offset = data; offset < end; offset = deck.after(offset)) {
            String line = deck.lineAt(offset).strip();
            List<String> fields = line.startsWith("**") ? List.of() : fields(line);
            if (!fields.isEmpty()) deck.at(offset, () -> reader.accept(fields, line.endsWith(",")));
        }
    }
}
