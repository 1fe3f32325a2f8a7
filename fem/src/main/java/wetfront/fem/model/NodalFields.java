package wetfront.fem.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import wetfront.mesh.front.Background;

/**
 * The named fields that the nodes of the background carry from step to step. Adaptation and checkpoints loop over all
 * of them, so a new field needs only to be added here. The names are those in checkpoints.
 */
public record NodalFields(Map<String, double[]> byName) {
    public static final String LEVEL_SET = "level";
    public static final String LAG = "lag";
    public static final List<String> NAMES = List.of(LEVEL_SET, "arrival", "head", "stagnation", "speed", LAG);

    /** What comes before a solute's name in that of its concentration [mol/m³]. */
    public static final String CONCENTRATION = "concentration_";

    /** Likewise for what was deposited of it in a unit of pore volume, dissolved or not [mol/m³]. */
    public static final String DEPOSIT = "deposit_";

    /** The fields of a mesh that is dry throughout. */
    public static NodalFields dry(int nodeCount) {
        NodalFields fields = of(name -> new double[nodeCount]);
        Arrays.fill(fields.levelSet(), Background.FAR);
        return fields;
    }

    public static NodalFields of(Function<String, double[]> values) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (String name : NAMES) byName.put(name, values.apply(name));
        return new NodalFields(byName);
    }

    /** f: negative where it is wet, and the distance from the front near it [m]. */
    public double[] levelSet() {
        return get(LEVEL_SET);
    }

    /** When each wet node became wet [s]. */
    public double[] arrival() {
        return get("arrival");
    }

    /** A guess at the head of p, to start the next solve from [Pa]. */
    public double[] head() {
        return get("head");
    }

    /** Likewise for p̄ [Pa]. */
    public double[] stagnation() {
        return get("stagnation");
    }

    /** Likewise for the rate at which the level set falls at the nearest part of the front [m/s]. */
    public double[] speed() {
        return get("speed");
    }

    /** The liquid that flowed to each node, less what the front swept there [m³]. These are amounts, and not a P1 field. */
    public double[] lag() {
        return get(LAG);
    }

    /** This level set, with what an operation makes of each other field. */
    public NodalFields map(double[] levelSet, UnaryOperator<double[]> operation) {
        Map<String, double[]> mapped = new LinkedHashMap<>();
        byName.forEach((name, field) -> mapped.put(name, name.equals(LEVEL_SET) ? levelSet : operation.apply(field)));
        return new NodalFields(mapped);
    }

    /** A copy with this level set. */
    public NodalFields withLevelSet(double[] levelSet) {
        return map(levelSet, double[]::clone);
    }

    /** With one field added or replaced. The others are shared. */
    public NodalFields with(String name, double[] field) {
        Map<String, double[]> all = new LinkedHashMap<>(byName);
        all.put(name, field);
        return new NodalFields(all);
    }

    public double[] get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
