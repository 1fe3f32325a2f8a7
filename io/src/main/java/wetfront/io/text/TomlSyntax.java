package wetfront.io.text;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Parses TOML, and explains the slips that people make in it. */
public final class TomlSyntax {
    /** No key of a case lies half as deep. */
    private static final int DEEPEST = 16;

    private static final int LONGEST_MESSAGE = 200;

    private TomlSyntax() {}

    /** The document, less the lines that are not TOML. */
    public static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(DEEPEST));
    }

    /** What is wrong with each line of the text that could not be parsed, by its number. */
    public static SortedMap<Integer, String> faults(TomlParseResult document, String text) {
        SortedMap<Integer, String> faults = new TreeMap<>();
        if (!document.hasErrors()) return faults;
        List<String> lines = text.lines().toList();
        for (TomlParseError error : document.errors()) {
            faults.computeIfAbsent(
                    error.position().line(), line -> explain(error, line <= lines.size() ? lines.get(line - 1) : ""));
        }
        return faults;
    }

    private static String explain(TomlParseError error, String line) {
        String message = String.valueOf(error.getMessage());
        if (message.length() > LONGEST_MESSAGE) message = message.substring(0, LONGEST_MESSAGE) + "…";
        message = "not valid TOML: " + message.replaceAll("\\p{Cntrl}", " ");
        Matcher assignment =
                Pattern.compile("\\s*([\\w.-]{1,60})\\s*=\\s*([^#]{0,200})").matcher(line);
        if (!assignment.lookingAt()) return message;
        String value = assignment.group(2).strip();
        return assignment.group(1) + ": " + message + (message.contains("previously defined") ? "" : advice(value));
    }

    private static String advice(String value) {
        if (value.matches(".*[“”„‘’].*")) return ". Use straight quotes";
        if (value.matches("[-+]?\\d+,\\d+")) return ". Write a decimal point";
        if (value.matches("[-+]?(\\.\\d+|\\d+\\.)([eE][-+]?\\d+)?")) {
            return ". A decimal point needs a digit on each side";
        }
        if (value.matches("\".*\\\\.*")) return ". Write a path with / or in single quotes";
        if (value.matches("[^\"'\\[{]+")) return ". Text, and a number with a unit, go in quotes: \"" + value + "\"";
        return "";
    }
}
