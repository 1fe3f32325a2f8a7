package wetfront.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import wetfront.io.text.UnitTable.Unit;

/**
 * What an unknown unit may have been meant as. One letter can be a factor of a thousand, so no unit is suggested without
 * its size.
 */
final class UnitHint {
    private UnitHint() {}

    /** The end of a message, or nothing if no unit is like this one. */
    static String of(String unknown) {
        List<String> sameLetters =
                UnitTable.symbols().stream().filter(unknown::equalsIgnoreCase).toList();
        if (!sameLetters.isEmpty()) {
            return "; capitals change the size of a unit: "
                    + sameLetters.stream().map(UnitHint::size).collect(Collectors.joining(", and "));
        }
        Integer exponent = UnitTable.PREFIXES.get(unknown.charAt(0));
        String rest = unknown.substring(1);
        if (exponent != null && rest.length() > 1 && UnitTable.find(rest) != null) {
            return "; if it stands for 1e" + exponent + " " + rest + ", convert the number: " + size(rest);
        }
        return Spelling.closest(unknown, UnitTable.symbols())
                .map(meant -> "; did you mean \"" + meant + "\"? Its size may differ: " + size(meant))
                .orElse("");
    }

    /** Such as "1 mbar is 100 Pa". */
    private static String size(String symbol) {
        Unit unit = Objects.requireNonNull(UnitTable.find(symbol));
        String si = Units.kind(unit).map(Quantity::unit).orElse("J");
        BigDecimal size = unit.size().round(new MathContext(6)).stripTrailingZeros();
        boolean plain = Math.abs(size.precision() - size.scale()) < 8;
        String figure = plain
                ? size.toPlainString()
                : size.toString().replace("E+", "e").replace('E', 'e');
        return ("1 " + symbol + " is " + figure + " " + si).strip();
    }
}
