package wetfront.io.casefile;

import wetfront.io.text.Quantity;

/**
 * One value of a case.
 *
 * @param key its path, with the index of each list on the way: {@code boundary.0.pressure}
 * @param value a {@link Double} in SI, with angles in degrees, or else a {@link String}
 * @param quantity what a number measures
 * @param range what a number may be
 * @param given false for a default, or a value that others imply
 */
public record Setting(String key, Object value, Quantity quantity, Range range, boolean given) {
    /** Whether it is a permeability that follows from a wicking time or a sorptivity. */
    public boolean implied() {
        return !given && key.endsWith(".permeability");
    }
}
