package wetfront.io.casefile;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Parses TOML, and explains the slips that people make in it. */
final class Syntax {
    /** No key of a case lies half as deep. */
    private static final int DEEPEST = 16;

    private static final int LONGEST_MESSAGE = 200;

    private Syntax() {}

    static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(DEEPEST));
    }

    /** The document, less the lines that are not TOML, which go into the findings. */
    static TomlParseResult parse(String text, Findings findings) {
        TomlParseResult document = parse(text);
        if (!document.hasErrors()) return document;
        List<String> lines = text.lines().toList();
        for (TomlParseError error : document.errors()) {
            int line = error.position().line();
            findings.syntaxFault(line, explain(error, line <= lines.size() ? lines.get(line - 1) : ""));
        }
        return document;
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
