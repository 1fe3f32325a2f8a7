package wetfront.fem;

import java.util.List;

/**
 * Mass action on the concentrations in the pore liquid. A name that stands twice counts twice.
 *
 * @param forward the rate constant, in mol, m³ and s
 * @param backward likewise
 */
public record Reaction(List<String> reactants, List<String> products, double forward, double backward) {
    public Reaction {
        reactants = List.copyOf(reactants);
        products = List.copyOf(products);
        if (reactants.isEmpty()) throw new InvalidCaseException("reaction.reactants", "must name at least one solute");
        InvalidCaseException.require(
                Double.isFinite(forward) && forward >= 0, "reaction.forward", "must be finite and >= 0", forward);
        InvalidCaseException.require(
                Double.isFinite(backward) && backward >= 0, "reaction.backward", "must be finite and >= 0", backward);
        if (products.isEmpty() && backward > 0) {
            throw new InvalidCaseException("reaction.backward", "needs products to go back from");
        }
    }
}
