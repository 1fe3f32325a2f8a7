package wetfront.fem;

import wetfront.mesh.Shape;

/**
 * Dried reagent, spread evenly over the pores inside a shape. It dissolves where the front arrives.
 *
 * @param solute its name
 * @param amount [mol]
 */
public record Deposit(String solute, Shape shape, double amount) {
    public Deposit {
        InvalidCaseException.require(
                Double.isFinite(amount) && amount > 0, "deposit.amount", "must be finite and > 0", amount);
    }
}
