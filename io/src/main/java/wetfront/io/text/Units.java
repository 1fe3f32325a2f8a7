package wetfront.io.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.text.UnitTable.Unit;

/**
 * Reads values such as "2 mm", "1 mPa·s" and "25°" into SI, with angles in degrees. A unit is a product of symbols
 * with whole powers, or the root of a time; all that follows a slash divides. Every fault is an {@link InputException}.
 */
public final class Units {
    private static final int LONGEST = 80;
    private static final Pattern VALUE = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(.*)");
    private static final Pattern FACTOR =
            Pattern.compile(" *(/?) *(\\p{L}+(?:2O)?|[°%])(?:\\^?(-?(?:[1-9]|½)))?[ *.]*");
    private static final Pattern HALF = Pattern.compile("\\^?\\(?(-?)(?:0?\\.5|1/2)\\)?");
    private static final Pattern ROOT = Pattern.compile("(?:√|sqrt) *\\(?(\\p{L}+)\\)?");
    private static final Pattern BRACKETED_DIVISOR = Pattern.compile("/ *\\(([^()/]*)\\)$");
    private static final Pattern LIQUID_COLUMN = Pattern.compile("(?<=m|in) +(H2O|Hg)");

    /** Look-alikes and typography, and beneath each its plain form. */
    private static final String TYPESET = "µμ·⋅•×¹²₂³⁻−–º˚ℓ\u00A0\u202F\u2009\t";

    private static final String PLAIN = "uu****1223---°°L    ";

    private Units() {}

    /** A number, followed by a unit of the expected kind unless it is SI already. */
    public static double parse(String text, Quantity expected) {
        String unsupported = "expected " + expected.expectation() + ", got " + quote(text);
        if (text.length() > LONGEST) throw new InputException(unsupported);
        Matcher value = VALUE.matcher(
                text.replace('−', '-').replace('–', '-').replace('\u00A0', ' ').strip());
        if (!value.matches()) throw new InputException(unsupported);
        String unit = value.group(2);
        if (unit.startsWith(",")) throw new InputException(unsupported + "; write a decimal point, and no commas");
        BigDecimal number = new BigDecimal(value.group(1));
        if (expected == Quantity.TEMPERATURE && plain(unit).matches("(°|deg) ?C")) {
            number = number.add(new BigDecimal("273.15"));
            unit = "K";
        }
        double result = (unit.isEmpty() ? number : number.multiply(size(unit, expected))).doubleValue();
        if (Double.isInfinite(result)) throw new InputException(quote(text) + " is too large a number");
        return result;
    }

    /** The size of a unit such as "mm" in SI. */
    public static double factor(String unit, Quantity expected) {
        return size(unit, expected).doubleValue();
    }

    /** What a unit measures; empty if it is no unit, or of a kind that we never need. */
    public static Optional<Quantity> quantityOf(String unit) {
        try {
            return kind(unit(unit));
        } catch (InputException notAUnit) {
            return Optional.empty();
        }
    }

    private static BigDecimal size(String text, Quantity expected) {
        Unit unit = unit(text);
        if (unit.powers().matches(expected.powers())) return unit.size();
        Optional<Quantity> found = kind(unit);
        throw new InputException("expected " + expected.expectation() + ", but " + quote(text.strip())
                + found.map(kind -> " measures " + kind.description() + advice(kind, expected))
                        .orElse(" measures something else"));
    }

    private static String advice(Quantity found, Quantity expected) {
        if (found == Quantity.SPEED && expected == Quantity.AREA) {
            return ". This is a hydraulic conductivity: multiply it by viscosity / (density × g) to get the"
                    + " permeability. For water at 20 °C, 1 m/s is 1.02e-7 m²";
        }
        if (found == Quantity.KINEMATIC_VISCOSITY && expected == Quantity.VISCOSITY) {
            return ". Multiply it by the density";
        }
        if (found == Quantity.LENGTH && expected == Quantity.PRESSURE) {
            return ". For a head of liquid, give the inlet a level instead";
        }
        return "";
    }

    static Optional<Quantity> kind(Unit unit) {
        for (Quantity kind : Quantity.values()) {
            if (kind.powers().matches(unit.powers())) return Optional.of(kind);
        }
        return Optional.empty();
    }

    private static Unit unit(String text) {
        if (text.isBlank() || text.length() > LONGEST) throw unreadable(text);
        String plain = BRACKETED_DIVISOR.matcher(plain(text)).replaceFirst("/$1");
        Matcher factor = FACTOR.matcher(plain);
        Unit product = UnitTable.ONE;
        int sign = 1;
        for (int at = plain.startsWith("1/") ? 1 : 0; at < plain.length(); at = factor.end()) {
            if (!factor.region(at, plain.length()).lookingAt()) throw unreadable(text);
            if (!factor.group(1).isEmpty()) sign = -1;
            String power = factor.group(3) == null ? "1" : factor.group(3);
            Unit base = power.endsWith("½") ? symbol(factor.group(2)).root() : symbol(factor.group(2));
            if (base == null) throw unreadable(text);
            product = product.times(base, sign * Integer.parseInt(power.replace('½', '1')));
        }
        return product;
    }

    private static Unit symbol(String symbol) {
        Unit unit = UnitTable.find(symbol);
        if (unit != null) return unit;
        throw new InputException("unknown unit " + quote(symbol) + UnitHint.of(symbol));
    }

    private static String plain(String text) {
        String plain = text.replace("**", "^");
        for (int i = 0; i < TYPESET.length(); i++) plain = plain.replace(TYPESET.charAt(i), PLAIN.charAt(i));
        plain = ROOT.matcher(HALF.matcher(plain).replaceAll("$1½")).replaceAll("$1½");
        return LIQUID_COLUMN.matcher(plain).replaceAll("$1").strip();
    }

    private static InputException unreadable(String unit) {
        return new InputException(
                "cannot read " + quote(unit.strip()) + " as a unit; write it like mm, kg/m3 or mPa s");
    }

    private static String quote(String text) {
        return '"' + (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text) + '"';
    }
}
