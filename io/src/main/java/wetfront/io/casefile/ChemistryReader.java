package wetfront.io.casefile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import wetfront.fem.Chemistry;
import wetfront.fem.Deposit;
import wetfront.fem.Reaction;
import wetfront.fem.Solute;
import wetfront.io.text.Quantity;
import wetfront.mesh.Shape;

/** Reads each {@code [[solute]]}, {@code [[deposit]]} and {@code [[reaction]]}. */
final class ChemistryReader {
    /** The kind of a rate constant, by the number of solutes that meet. Beyond these it is a bare number in SI. */
    private static final List<Quantity> RATES =
            List.of(Quantity.NUMBER, Quantity.RATE, Quantity.SECOND_ORDER_RATE, Quantity.THIRD_ORDER_RATE);

    private ChemistryReader() {}

    static Chemistry read(Section root, ShapeReader shapes) {
        return new Chemistry(
                all(root, "solute", Keys.SOLUTE, ChemistryReader::solute),
                all(root, "deposit", Keys.DEPOSIT, table -> deposit(table, shapes)),
                all(root, "reaction", Keys.REACTION, ChemistryReader::reaction));
    }

    private static <T> List<T> all(
            Section root, String heading, List<String> keys, Function<Section, Optional<T>> reader) {
        return root.repeated(heading).stream()
                .flatMap(item -> reader.apply(item.section(keys)).stream())
                .toList();
    }

    private static Optional<Solute> solute(Section table) {
        String name = table.get("name").name("a name");
        double diffusivity = table.get("diffusivity").number(Quantity.DIFFUSIVITY, Range.NOT_NEGATIVE, 0);
        double[] lengths = table.has("dispersivity")
                ? table.get("dispersivity").numbers(Quantity.LENGTH, Range.NOT_NEGATIVE)
                : new double[2];
        if (table.get("dispersivity").isList() && lengths.length != 2) {
            table.get("dispersivity").fault("expected two lengths, along and across the flow");
        }
        double retardation = table.get("retardation").number(Quantity.NUMBER, Range.ONE_OR_MORE, 1);
        boolean mobile = table.get("mobile").flag(true);
        return Optional.ofNullable(
                name == null
                        ? null
                        : table.make(() -> new Solute(name, diffusivity, lengths[0], lengths[1], retardation, mobile)));
    }

    private static Optional<Deposit> deposit(Section table, ShapeReader shapes) {
        String solute = table.get("solute").name("the name of a solute");
        Shape shape = shapes.shape(table.get("shape"));
        double amount = table.get("amount").number(Quantity.AMOUNT, Range.POSITIVE);
        return Optional.ofNullable(
                solute == null || shape == null ? null : table.make(() -> new Deposit(solute, shape, amount)));
    }

    private static Optional<Reaction> reaction(Section table) {
        List<String> reactants = names(table.get("reactants")), products = names(table.get("products"));
        double forward = table.get("forward").number(rate(reactants), Range.NOT_NEGATIVE);
        double backward = table.get("backward").number(rate(products), Range.NOT_NEGATIVE, 0);
        return Optional.ofNullable(table.make(() -> new Reaction(reactants, products, forward, backward)));
    }

    private static Quantity rate(List<String> solutes) {
        return solutes.size() < RATES.size() ? RATES.get(solutes.size()) : Quantity.NUMBER;
    }

    private static List<String> names(Entry list) {
        return list.items("a list of solutes, such as [\"antigen\", \"antibody\"]").stream()
                .map(item -> Objects.requireNonNullElse(item.name("the name of a solute"), ""))
                .toList();
    }
}
