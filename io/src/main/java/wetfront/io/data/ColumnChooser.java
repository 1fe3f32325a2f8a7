package wetfront.io.data;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;

/** Chooses the columns that a user did not name: by their names and units where those tell, or else by their order. */
final class ColumnChooser {
    private static final Set<String> TIME = words("time times elapsed duration zeit temps tiempo tempo tijd");
    private static final Set<String> COUNTER =
            words("# frame frames image index idx no nr number id row sample step run unnamed");
    private static final Set<String> DERIVED =
            words("error err std sd stdev sigma deviation uncertainty per speed velocity");
    private static final Set<String> LENGTH =
            words("h x y z height distance position front length depth penetration rise"
                    + " radius wicking höhe hoehe steighöhe weg hauteur altura");
    private static final Set<String> UPTAKE = words("v m volume mass weight uptake volumen masse gewicht");

    private final Header header;
    private final List<String> warnings;

    ColumnChooser(Header header, List<String> warnings) {
        this.header = header;
        this.warnings = warnings;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** The column of times, which is not the one {@code taken}, in a table of this other quantity. */
    Heading time(@Nullable Heading taken, Quantity other) {
        List<Heading> open = others(taken, header::holdsData);
        return toldAsTime(others(taken, header::holdsNumbers))
                .or(() -> toldAsTime(others(taken, heading -> true))) // so that the fault in it is reported
                .or(() -> first(
                        open,
                        heading -> !isCounter(heading) && !(heading.text().length() > 1 && tells(heading, other))))
                .orElseGet(() -> lastResort(open, "--time"));
    }

    /** A capital T may be a temperature, and a bare h or d is seldom hours or days. */
    private static Optional<Heading> toldAsTime(List<Heading> headings) {
        List<Heading> fitting = headings.stream()
                .filter(heading -> mayHold(heading, Quantity.TIME))
                .toList();
        return first(
                        fitting,
                        heading -> saysAny(heading, TIME) || heading.text().matches("t(\\P{L}.*)?"))
                .or(() -> first(fitting, heading -> heading.text().matches("T(\\P{L}.*)?")))
                .or(() -> first(
                        fitting, heading -> !heading.text().matches("[hHdD]") && hasUnit(heading, Quantity.TIME)));
    }

    /** The column of values of this quantity, which the history has under this name. */
    Heading value(Heading time, Quantity quantity, String name) {
        List<Heading> open = others(time, header::holdsNumbers);
        Optional<Heading> namesake = first(open, heading -> heading.answersTo(name));
        if (namesake.isPresent()) return namesake.get();
        List<Heading> telling =
                open.stream().filter(heading -> tells(heading, quantity)).toList();
        if (telling.size() > 1) {
            warnings.add(
                    telling.get(0) + " is read, but " + telling.get(1) + " could hold the values too; --value chooses");
        }
        return telling.stream()
                .findFirst()
                .or(() -> first(others(time, heading -> true), heading -> tells(heading, quantity)))
                .or(() -> first(
                        open, heading -> !isCounter(heading) && !saysAny(heading, TIME) && !heading.isSquareRoot()))
                .orElseGet(() -> lastResort(open, "--value"));
    }

    /** The other columns that pass a test, or all the others if none does. */
    private List<Heading> others(@Nullable Heading taken, Predicate<Heading> test) {
        List<Heading> all = header.headings().stream()
                .filter(heading -> !heading.equals(taken))
                .toList();
        List<Heading> passing = all.stream().filter(test).toList();
        return passing.isEmpty() ? all : passing;
    }

    private Heading lastResort(List<Heading> open, String option) {
        if (open.isEmpty()) throw new InputException("expected at least two columns");
        warnings.add(open.get(0) + " is read for want of a better one; " + option + " chooses");
        return open.get(0);
    }

    private static boolean tells(Heading heading, Quantity quantity) {
        Set<String> names = switch (quantity) {
            case LENGTH -> LENGTH;
            case VOLUME -> UPTAKE;
            case PRESSURE -> words("p pressure druck");
            case FLOW_RATE -> words("q flow rate");
            case AREA -> words("area");
            case NUMBER -> words("fraction pinned");
            default -> Set.of();
        };
        return mayHold(heading, quantity) && (saysAny(heading, names) || hasUnit(heading, quantity));
    }

    /** Whether nothing speaks against it: a unit of another kind, or a name such as "height error". */
    private static boolean mayHold(Heading heading, Quantity quantity) {
        return !heading.isSquareRoot()
                && !saysAny(heading, DERIVED)
                && (quantity == Quantity.FLOW_RATE || !heading.words().contains("rate"))
                && (hasUnit(heading, quantity)
                        || heading.unit(ColumnUnit.kinds(quantity)).isEmpty());
    }

    private static boolean hasUnit(Heading heading, Quantity quantity) {
        Set<Quantity> kinds = ColumnUnit.kinds(quantity);
        return heading.unit(kinds)
                .flatMap(Units::quantityOf)
                .filter(kinds::contains)
                .isPresent();
    }

    private static boolean isCounter(Heading heading) {
        return !heading.words().isEmpty() && COUNTER.containsAll(heading.words());
    }

    private static boolean saysAny(Heading heading, Set<String> words) {
        return !Collections.disjoint(heading.words(), words);
    }

    private static Optional<Heading> first(List<Heading> headings, Predicate<Heading> test) {
        return headings.stream().filter(test).findFirst();
    }
}
