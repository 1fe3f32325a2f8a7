package wetfront.cases.sweep.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;
import wetfront.io.text.TomlSyntax;

/**
 * What stands at one key of a study file, or its absence. A wrong value adds to the faults of the whole file, and the
 * reading goes on with a harmless one.
 *
 * @param key the path to it
 * @param name the last step of that path, as written
 * @param line where it or the table around it starts, or 0
 */
record Node(
        String file,
        List<String> faults,
        String key,
        String name,
        int line,
        @Nullable Object value) {
    private static final int MOST_FAULTS = 50;
    private static final int LONGEST_FAULT = 400;

    /** The top of a document, which must be valid TOML. */
    static Node parse(String text, String file) {
        TomlParseResult document = TomlSyntax.parse(text);
        Node root = new Node(file, new ArrayList<>(), "", "", 0, document);
        TomlSyntax.faults(document, text).forEach((line, fault) -> root.faults.add(file + ":" + line + ": " + fault));
        root.requireNoFaults();
        return root;
    }

    boolean isPresent() {
        return value != null;
    }

    Node get(String member) {
        String path = key.isEmpty() ? member : key + "." + member;
        if (!(value instanceof TomlTable table)) return new Node(file, faults, path, member, line, null);
        TomlPosition position = table.inputPositionOf(List.of(member));
        return new Node(
                file, faults, path, member, position == null ? line : position.line(), table.get(List.of(member)));
    }

    /** The members of the table here, in the order of the file; none if it is absent. */
    List<Node> members() {
        if (value instanceof TomlTable table) {
            return table.keySet().stream().map(this::get).toList();
        }
        if (isPresent()) expected("a table");
        return List.of();
    }

    void allowOnly(List<String> known) {
        for (Node member : members()) {
            if (!known.contains(member.name)) member.fault("unknown key; " + Spelling.hint(member.name, known));
        }
    }

    /** The value, without which the reading cannot go on. */
    Object required() {
        if (value == null) throw new InputException(describe("missing"));
        return value;
    }

    String text(String what) {
        if (value instanceof String text && text.chars().noneMatch(Character::isISOControl)) return text;
        expected(what + " in quotes, on one line");
        return "";
    }

    /** One of the words; the first is the default. */
    String word(String... words) {
        if (value instanceof String word && List.of(words).contains(word)) return word;
        if (isPresent()) expected('"' + String.join("\" or \"", words) + '"');
        return words[0];
    }

    long whole(long least, long most, long otherwise) {
        if (value instanceof Number number
                && number.doubleValue() % 1 == 0
                && number.longValue() >= least
                && number.longValue() <= most) {
            return number.longValue();
        }
        if (isPresent()) {
            expected("a whole number from " + least + (most < Long.MAX_VALUE ? " to the limit of " + most : ""));
        }
        return otherwise;
    }

    void expected(String what) {
        fault(value == null ? "missing; expected " + what : "expected " + what + ", got " + Cells.toml(value));
    }

    void fault(String problem) {
        if (faults.size() < MOST_FAULTS) faults.add(describe(problem));
    }

    String describe(String problem) {
        String fault = (key + ": " + problem).replaceAll("\\p{Cntrl}", " ");
        return file + (line > 0 ? ":" + line : "") + ": "
                + (fault.length() > LONGEST_FAULT ? fault.substring(0, LONGEST_FAULT) + "…" : fault);
    }

    void requireNoFaults() {
        if (!faults.isEmpty()) throw new InputException(faults);
    }
}
