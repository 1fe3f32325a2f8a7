package wetfront.io.text;

import static wetfront.io.text.Quantity.ANGLE;
import static wetfront.io.text.Quantity.AREA;
import static wetfront.io.text.Quantity.FORCE;
import static wetfront.io.text.Quantity.KINEMATIC_VISCOSITY;
import static wetfront.io.text.Quantity.LENGTH;
import static wetfront.io.text.Quantity.MASS;
import static wetfront.io.text.Quantity.NUMBER;
import static wetfront.io.text.Quantity.PRESSURE;
import static wetfront.io.text.Quantity.RATE;
import static wetfront.io.text.Quantity.SURFACE_TENSION;
import static wetfront.io.text.Quantity.TEMPERATURE;
import static wetfront.io.text.Quantity.TIME;
import static wetfront.io.text.Quantity.VISCOSITY;
import static wetfront.io.text.Quantity.VOLUME;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The unit symbols we know. Sizes are decimal, so that "4 mm" is the very same double as 0.004. */
final class UnitTable {
    /** A multiple of the SI unit (of the degree, for angles) with the given powers. */
    record Unit(BigDecimal size, Quantity.Powers powers) {
        Unit times(Unit other, int power) {
            MathContext digits = MathContext.DECIMAL128;
            return new Unit(size.multiply(other.size.pow(power, digits), digits), powers.plus(power, other.powers));
        }

        /** The square root of a unit of time, or null for any other. */
        @Nullable
        Unit root() {
            return powers.matches(TIME.powers())
                    ? new Unit(size.sqrt(MathContext.DECIMAL128), new Quantity.Powers(0, 0, 1, 0, 0, 0))
                    : null;
        }
    }

    static final Unit ONE = new Unit(BigDecimal.ONE, NUMBER.powers());

    /** The power of ten of each prefix. */
    static final Map<Character, Integer> PREFIXES =
            Map.of('p', -12, 'n', -9, 'u', -6, 'm', -3, 'c', -2, 'd', -1, 'h', 2, 'k', 3, 'M', 6, 'G', 9);

    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        prefixed("m", "numcdk", "1", LENGTH);
        prefixed("g", "umk", "1e-3", MASS);
        prefixed("s", "num", "1", TIME);
        prefixed("L", "numcd", "1e-3", VOLUME);
        prefixed("l", "numcd", "1e-3", VOLUME);
        prefixed("N", "umk", "1", FORCE);
        prefixed("J", "m", "1", SURFACE_TENSION.powers().plus(1, AREA.powers()));
        prefixed("Pa", "umhkMG", "1", PRESSURE);
        prefixed("bar", "m", "1e5", PRESSURE);
        prefixed("Pas", "m", "1", VISCOSITY);
        prefixed("P", "c", "0.1", VISCOSITY);
        prefixed("St", "c", "1e-4", KINEMATIC_VISCOSITY);
        prefixed("D", "num", "9.869232667160128e-13", AREA);
        prefixed("Hz", "kMG", "1", RATE);
        prefixed("mol", "pnumk", "1", Quantity.AMOUNT);
        prefixed("M", "pnum", "1e3", Quantity.CONCENTRATION);
        add("metre metres meter meters", "1", LENGTH);
        add("micron microns", "1e-6", LENGTH);
        add("in inch inches", "0.0254", LENGTH);
        add("ft", "0.3048", LENGTH);
        add("cc", "1e-6", VOLUME);
        add("litre litres liter liters", "1e-3", VOLUME);
        add("gram grams", "1e-3", MASS);
        add("sec secs second seconds", "1", TIME);
        add("min mins minute minutes", "60", TIME);
        add("h hr hrs hour hours", "3600", TIME);
        add("d day days", "86400", TIME);
        add("yr year years", "31557600", TIME);
        add("dyn dyne dynes", "1e-5", FORCE);
        add("atm", "101325", PRESSURE);
        add("psi", "6894.757293168361", PRESSURE);
        add("Torr torr", "133.32236842105263", PRESSURE);
        add("mmHg", "133.322387415", PRESSURE);
        add("mH2O", "9806.65", PRESSURE);
        add("cmH2O", "98.0665", PRESSURE);
        add("mmH2O", "9.80665", PRESSURE);
        add("inH2O", "249.08891", PRESSURE);
        add("poise", "0.1", VISCOSITY);
        add("cp centipoise", "1e-3", VISCOSITY);
        for (String name : List.of("darcy", "darcys", "darcies", "Darcy")) {
            prefixed(name, "num", "9.869232667160128e-13", AREA);
        }
        add("md millidarcy millidarcys millidarcies", "9.869232667160128e-16", AREA);
        add("microdarcy microdarcys microdarcies", "9.869232667160128e-19", AREA);
        add("° deg degree degrees", "1", ANGLE);
        add("rad radian radians", "57.295779513082320876798", ANGLE);
        add("K", "1", TEMPERATURE);
        add("%", "0.01", NUMBER);
    }

    private UnitTable() {}

    static @Nullable Unit find(String symbol) {
        return UNITS.get(symbol);
    }

    static Set<String> symbols() {
        return UNITS.keySet();
    }

    private static void add(String symbols, String size, Quantity kind) {
        for (String symbol : symbols.split(" ", -1)) UNITS.put(symbol, new Unit(new BigDecimal(size), kind.powers()));
    }

    private static void prefixed(String symbol, String prefixes, String size, Quantity kind) {
        prefixed(symbol, prefixes, size, kind.powers());
    }

    private static void prefixed(String symbol, String prefixes, String size, Quantity.Powers powers) {
        BigDecimal base = new BigDecimal(size);
        UNITS.put(symbol, new Unit(base, powers));
        for (int i = 0; i < prefixes.length(); i++) {
            int exponent = Objects.requireNonNull(PREFIXES.get(prefixes.charAt(i)));
            UNITS.put(prefixes.substring(i, i + 1).concat(symbol), new Unit(base.scaleByPowerOfTen(exponent), powers));
        }
    }
}
