package wetfront.mesh;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads arithmetic by recursive descent.
 *
 * <pre>
 * sum = product {(+|-) product}     product = signed {(*|/) signed}     signed = (+|-) signed | atom [^ signed]
 * atom = number | name | name ( sum {, sum} ) | ( sum )
 * </pre>
 */
final class FormulaParser {
    /** A function of position. */
    interface Term {
        Dual at(double x, double y, double z);
    }

    private static final int MAX_LENGTH = 20_000;
    private static final int MAX_NESTING = 100;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private static final Map<String, Term> VALUES = Map.of(
            "x", (x, y, z) -> new Dual(x, 1, 0, 0),
            "y", (x, y, z) -> new Dual(y, 0, 1, 0),
            "z", (x, y, z) -> new Dual(z, 0, 0, 1),
            "pi", constant(Math.PI),
            "e", constant(Math.E));

    private static final Map<String, UnaryOperator<Dual>> UNARY = Map.ofEntries(
            entry("abs", function(Math::abs, v -> v < 0 ? -1 : 1)),
            entry("sqrt", function(Math::sqrt, v -> 0.5 / Math.sqrt(v))),
            entry("exp", function(Math::exp, Math::exp)),
            entry("log", function(Math::log, v -> 1 / v)),
            entry("sin", function(Math::sin, Math::cos)),
            entry("cos", function(Math::cos, v -> -Math.sin(v))),
            entry("tan", function(Math::tan, v -> Math.pow(Math.cos(v), -2))),
            entry("asin", function(Math::asin, v -> 1 / Math.sqrt(1 - v * v))),
            entry("acos", function(Math::acos, v -> -1 / Math.sqrt(1 - v * v))),
            entry("atan", function(Math::atan, v -> 1 / (1 + v * v))),
            entry("sinh", function(Math::sinh, Math::cosh)),
            entry("cosh", function(Math::cosh, Math::sinh)),
            entry("tanh", function(Math::tanh, v -> Math.pow(Math.cosh(v), -2))));

    /** Functions of two arguments; all but atan2 are associative and take more. */
    private static final Map<String, BinaryOperator<Dual>> BINARY = Map.of(
            "min",
            (a, b) -> a.value() <= b.value() || Double.isNaN(a.value()) ? a : b,
            "max",
            (a, b) -> a.value() >= b.value() || Double.isNaN(a.value()) ? a : b,
            "hypot",
            FormulaParser::hypot,
            "atan2",
            FormulaParser::atan2);

    private static final Map<Character, BinaryOperator<Dual>> OPERATORS = Map.of(
            '+', (a, b) -> a.combine(b, a.value() + b.value(), 1, 1),
            '-', (a, b) -> a.combine(b, a.value() - b.value(), 1, -1),
            '*', (a, b) -> a.combine(b, a.value() * b.value(), b.value(), a.value()),
            '/', (a, b) -> a.combine(b, a.value() / b.value(), 1 / b.value(), -a.value() / b.value() / b.value()));

    private record Step(BinaryOperator<Dual> operator, Term operand) {}

    private final String text;
    private int position;
    private int nesting;

    private FormulaParser(String text) {
        this.text = text;
    }

    static Term parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "formula may have at most " + MAX_LENGTH + " characters, got " + text.length());
        }
        // Typeset signs come along when a formula is pasted from a document.
        FormulaParser parser =
                new FormulaParser(text.replace('−', '-').replace('·', '*').replace('×', '*'));
        Term term = parser.sum();
        if (parser.peek() != 0 || parser.position < text.length()) {
            throw parser.expected(
                    "<>=".indexOf(parser.peek()) >= 0
                            ? "no comparison (the inside is where the formula is negative: write a - b for a < b)"
                            : "an operator (+ - * / ^)");
        }
        return term;
    }

    private Term sum() {
        return chain("+-", () -> chain("*/", this::signed));
    }

    private Term chain(String symbols, Supplier<Term> operand) {
        Term first = operand.get();
        List<Step> steps = new ArrayList<>();
        while (symbols.indexOf(peek()) >= 0) {
            BinaryOperator<Dual> operator = requireNonNull(OPERATORS.get(text.charAt(position++)));
            steps.add(new Step(operator, operand.get()));
        }
        return fold(first, steps);
    }

    /** A loop, so that a long sum needs no deep stack. */
    private static Term fold(Term first, List<Step> steps) {
        if (steps.isEmpty()) return first;
        return (x, y, z) -> {
            Dual result = first.at(x, y, z);
            for (Step step : steps) result = step.operator.apply(result, step.operand.at(x, y, z));
            return result;
        };
    }

    private Term signed() {
        if (nesting++ > MAX_NESTING) {
            throw new IllegalArgumentException("formula may be nested at most " + MAX_NESTING + " deep");
        }
        Term term;
        if (take("-")) {
            term = apply(a -> a.map(-a.value(), -1), signed());
        } else if (take("+")) {
            term = signed();
        } else {
            term = atom();
            if (take("^") || take("**")) term = fold(term, List.of(new Step(FormulaParser::power, signed())));
        }
        nesting--;
        return term;
    }

    private Term atom() {
        if (take("(")) {
            Term inner = sum();
            if (!take(")")) throw expected("')'");
            return inner;
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) return constant(Double.parseDouble(number));
        String name = take(NAME).toLowerCase(Locale.ROOT).replace("π", "pi");
        if (name.isEmpty()) throw expected("a number, a name or '('");
        Term value = VALUES.get(name);
        return value != null ? value : call(name);
    }

    private Term call(String name) {
        UnaryOperator<Dual> unary = UNARY.get(name);
        BinaryOperator<Dual> binary = BINARY.get(name);
        if (unary == null && binary == null) {
            TreeSet<String> functions = new TreeSet<>(UNARY.keySet());
            functions.addAll(BINARY.keySet());
            throw new IllegalArgumentException("formula has the unknown name '" + name
                    + "'; it knows x, y, z, pi, e and the functions " + String.join(", ", functions));
        }
        if (!take("(")) throw expected("'(' after " + name);
        Term first = sum();
        List<Step> steps = new ArrayList<>();
        if (binary != null) {
            if (!take(",")) throw expected("a second argument of " + name);
            do {
                steps.add(new Step(binary, sum()));
            } while (!name.equals("atan2") && take(","));
        }
        if (!take(")")) throw expected("')' to close " + name);
        return unary != null ? apply(unary, first) : fold(first, steps);
    }

    /** The next character that is not a space, or 0 at the end. */
    private char peek() {
        while (position < text.length() && isSpace(text.charAt(position))) position++;
        return position < text.length() ? text.charAt(position) : 0;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private boolean take(String symbol) {
        boolean found = peek() != 0 && text.startsWith(symbol, position);
        if (found) position += symbol.length();
        return found;
    }

    private String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) return "";
        position = matcher.end();
        return matcher.group();
    }

    private IllegalArgumentException expected(String what) {
        String rest = text.substring(position, Math.min(text.length(), position + 12));
        return new IllegalArgumentException("formula needs " + what + " at character " + (position + 1) + ", but "
                + (rest.isEmpty() ? "ends there" : "has '" + rest + "'"));
    }

    private static Term constant(double value) {
        Dual dual = Dual.constant(value);
        return (x, y, z) -> dual;
    }

    private static Term apply(UnaryOperator<Dual> function, Term argument) {
        return (x, y, z) -> function.apply(argument.at(x, y, z));
    }

    private static UnaryOperator<Dual> function(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return a -> a.map(value.applyAsDouble(a.value()), slope.applyAsDouble(a.value()));
    }

    private static Dual power(Dual a, Dual b) {
        double result = Math.pow(a.value(), b.value());
        return a.combine(b, result, b.value() * Math.pow(a.value(), b.value() - 1), result * Math.log(a.value()));
    }

    private static Dual hypot(Dual a, Dual b) {
        double length = Math.hypot(a.value(), b.value());
        return length == 0 ? a : a.combine(b, length, a.value() / length, b.value() / length);
    }

    private static Dual atan2(Dual a, Dual b) {
        double square = a.value() * a.value() + b.value() * b.value();
        return a.combine(b, Math.atan2(a.value(), b.value()), b.value() / square, -a.value() / square);
    }
}
