package wetfront.io.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;

/**
 * The unit in which a column is read.
 *
 * @param size in SI
 */
record ColumnUnit(Heading column, String symbol, double size) {
    /** What a column may measure to give this quantity: a volume may be weighed. */
    static Set<Quantity> kinds(Quantity quantity) {
        return quantity == Quantity.VOLUME ? Set.of(quantity, Quantity.MASS) : Set.of(quantity);
    }

    /**
     * The unit that the user has {@code given}, or else that in the heading, or else SI.
     *
     * @param density turns a mass into a volume [kg/m³]; 0 if unknown
     */
    static ColumnUnit of(
            Heading heading, @Nullable String given, Quantity quantity, double density, List<String> warnings) {
        String option = quantity == Quantity.TIME ? "--time-unit" : "--unit";
        Optional<String> written = heading.unit(kinds(quantity));
        String unit = given != null ? given : written.orElse(null);
        if (unit == null) {
            if (quantity != Quantity.NUMBER) {
                warnings.add(heading + " names no unit, so it is read in " + quantity.unit() + "; " + option
                        + " gives another");
            }
            return new ColumnUnit(heading, quantity.unit(), 1);
        }
        if (written.filter(Heading::isUnit).filter(other -> !other.equals(unit)).isPresent()) {
            warnings.add(heading + " is read in " + unit + ", as " + option + " says");
        }
        boolean weighed = quantity == Quantity.VOLUME && Units.quantityOf(unit).equals(Optional.of(Quantity.MASS));
        if (weighed && density == 0) throw new InputException(heading + " is a mass, so the case needs fluid.density");
        try {
            double size = weighed ? Units.factor(unit, Quantity.MASS) / density : Units.factor(unit, quantity);
            return new ColumnUnit(heading, unit, size);
        } catch (InputException fault) {
            String advice = quantity == Quantity.TIME ? "" : ", or say what was measured with --as";
            throw new InputException(
                    (given != null ? option : heading) + ": " + fault.getMessage() + " (give the unit with " + option
                            + advice + ")",
                    fault);
        }
    }

    /** The unit of a column of times, which must not be their square roots. */
    static ColumnUnit ofTime(Heading heading, @Nullable String given, List<String> warnings) {
        if (heading.isSquareRoot()) {
            throw new InputException(
                    heading + " seems to hold the square root of time; choose the time itself with --time");
        }
        return of(heading, given, Quantity.TIME, 0, warnings);
    }

    @Override
    public String toString() {
        return symbol.isEmpty() ? column.toString() : column + " in " + symbol;
    }
}
