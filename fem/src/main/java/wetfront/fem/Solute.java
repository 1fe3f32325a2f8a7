package wetfront.fem;

/**
 * A species that the liquid carries. It does not change the flow.
 *
 * @param name a letter, then letters, digits, _ and -
 * @param diffusivity in the pore liquid, tortuosity included [m²/s]
 * @param alongDispersivity α_L [m]
 * @param acrossDispersivity α_T [m]
 * @param retardation R of linear sorption: a bulk volume holds φRc
 * @param mobile false for a species that is bound to the solid
 */
public record Solute(
        String name,
        double diffusivity,
        double alongDispersivity,
        double acrossDispersivity,
        double retardation,
        boolean mobile) {
    public Solute {
        if (!name.matches("\\p{L}[\\p{L}\\p{N}_-]{0,59}")) {
            throw new InvalidCaseException(
                    "solute.name",
                    "must be a letter, then at most 59 letters, digits, _ and -, as it names columns and fields");
        }
        InvalidCaseException.require(
                Double.isFinite(diffusivity) && diffusivity >= 0,
                "solute.diffusivity",
                "must be finite and >= 0",
                diffusivity);
        for (double length : new double[] {alongDispersivity, acrossDispersivity}) {
            InvalidCaseException.require(
                    Double.isFinite(length) && length >= 0, "solute.dispersivity", "must be finite and >= 0", length);
        }
        InvalidCaseException.require(
                Double.isFinite(retardation) && retardation >= 1,
                "solute.retardation",
                "must be finite and at least 1",
                retardation);
        if (!mobile && diffusivity + alongDispersivity + acrossDispersivity > 0) {
            throw new InvalidCaseException(
                    "solute.mobile", "is false, so the species can have no diffusivity or dispersivity");
        }
    }

    /** One that only moves with the liquid. */
    public static Solute of(String name) {
        return new Solute(name, 0, 0, 0, 1, true);
    }

    /** One that is bound to the solid. */
    public static Solute bound(String name) {
        return new Solute(name, 0, 0, 0, 1, false);
    }

    public Solute withDiffusivity(double other) {
        return new Solute(name, other, alongDispersivity, acrossDispersivity, retardation, mobile);
    }

    public Solute withDispersivity(double along, double across) {
        return new Solute(name, diffusivity, along, across, retardation, mobile);
    }

    public Solute withRetardation(double other) {
        return new Solute(name, diffusivity, alongDispersivity, acrossDispersivity, other, mobile);
    }
}
