package wetfront.io.svg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import wetfront.io.InputException;
import wetfront.io.Tokens;

/** Reads the numbers and letters of an attribute, where "1.5.5-2" is three numbers. */
final class Scanner {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private final String text;
    private final Matcher number;
    private int at;

    Scanner(String text) {
        this.text = text;
        number = NUMBER.matcher(text);
    }

    /** All the numbers of a list. */
    static double[] numbers(String text) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Scanner in = new Scanner(text); in.hasMore(); ) numbers.add(in.number());
        return numbers.build().toArray();
    }

    boolean hasMore() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == ',')) at++;
        return at < text.length();
    }

    boolean hasNumber() {
        return hasMore() && number.region(at, text.length()).lookingAt();
    }

    double number() {
        if (!hasNumber() || Double.isInfinite(Double.parseDouble(number.group()))) throw unexpected("a number");
        at = number.end();
        return Double.parseDouble(number.group());
    }

    /** One of some characters. */
    char oneOf(String choices, String what) {
        if (!hasMore() || choices.indexOf(text.charAt(at)) < 0) throw unexpected(what);
        return text.charAt(at++);
    }

    String rest() {
        return text.substring(at).strip();
    }

    private InputException unexpected(String wanted) {
        return new InputException("expected " + wanted + ", found "
                + (hasMore() ? Tokens.quoted(text.substring(at, Math.min(text.length(), at + 20))) : "the end"));
    }
}
