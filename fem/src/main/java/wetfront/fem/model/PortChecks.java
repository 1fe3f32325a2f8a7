package wetfront.fem.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Chemistry;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Probe;
import wetfront.fem.Reaction;
import wetfront.fem.Solute;
import wetfront.fem.Trigger;

/** What must hold between the boundaries of a case and its probes, gas and solutes, in a column as on a mesh. */
public final class PortChecks {
    private PortChecks() {}

    public static void check(Case setup) {
        Set<String> names = new HashSet<>();
        for (int b = 0; b < setup.boundaries().size(); b++) {
            Boundary boundary = setup.boundaries().get(b);
            String key = "boundary." + b;
            CaseChecks.require(
                    boundary.name().isEmpty() || names.add(boundary.name()),
                    key + ".name",
                    "another boundary has this name already");
            requireProbe(setup, boundary.opensOn(), key + ".opens.probe");
            requireProbe(setup, boundary.closesOn(), key + ".closes.probe");
            CaseChecks.require(
                    boundary.type() != Boundary.Type.VACUUM
                            || setup.gasPressure() == 0
                            || boundary.value().min() >= -setup.gasPressure(),
                    key + ".pressure",
                    "is below a perfect vacuum, which is at " + -setup.gasPressure() + " Pa with this gas.pressure");
        }
        List<Boundary> inlets = setup.boundaries().stream()
                .filter(port -> port.type() == Boundary.Type.INLET)
                .toList();
        if (setup.initial() == null
                && !inlets.isEmpty()
                && inlets.stream().allMatch(inlet -> inlet.opensOn() != null)) {
            throw new InvalidCaseException(
                    "boundary." + setup.boundaries().indexOf(inlets.get(0)) + ".opens",
                    "the valve can never open: every inlet waits for the front, and nothing is wet at the start");
        }
        checkSolutes(setup);
    }

    private static void requireProbe(Case setup, @Nullable Trigger trigger, String key) {
        if (trigger != null) {
            requireAmong(
                    trigger.probe(), setup.probes().stream().map(Probe::name).toList(), "probe", key);
        }
    }

    private static void requireAmong(String name, List<String> known, String kind, String key) {
        CaseChecks.require(
                known.contains(name),
                key,
                "there is no " + kind + " \"" + name + "\"; "
                        + (known.isEmpty()
                                ? "add a [[" + kind + "]]"
                                : "the " + kind + "s are "
                                        + String.join(", ", known.subList(0, Math.min(20, known.size())))));
    }

    private static void checkSolutes(Case setup) {
        Chemistry chemistry = setup.chemistry();
        List<String> known = chemistry.solutes().stream().map(Solute::name).toList();
        for (int s = 0; s < known.size(); s++) {
            CaseChecks.require(
                    known.indexOf(known.get(s)) == s, "solute." + s + ".name", "another solute has this name already");
        }
        for (int b = 0; b < setup.boundaries().size(); b++) {
            for (String name : setup.boundaries().get(b).concentrations().keySet()) {
                String key = "boundary." + b + ".concentration." + name;
                requireAmong(name, known, "solute", key);
                CaseChecks.require(
                        chemistry.solutes().get(known.indexOf(name)).mobile(),
                        key,
                        "is bound to the solid, so no liquid brings it; give it a [[deposit]]");
            }
        }
        for (int d = 0; d < chemistry.deposits().size(); d++) {
            requireAmong(chemistry.deposits().get(d).solute(), known, "solute", "deposit." + d + ".solute");
        }
        for (int r = 0; r < chemistry.reactions().size(); r++) {
            Reaction reaction = chemistry.reactions().get(r);
            for (String name : reaction.reactants()) {
                requireAmong(name, known, "solute", "reaction." + r + ".reactants");
            }
            for (String name : reaction.products()) requireAmong(name, known, "solute", "reaction." + r + ".products");
        }
    }

    /** What is valid, but cannot do what it was probably meant to. */
    public static List<String> warnings(Case setup) {
        boolean capillary = setup.media().stream().anyMatch(medium -> medium.pores() != null);
        boolean sucked =
                setup.media().stream().map(Medium::pores).anyMatch(pores -> pores != null && pores.staticAngle() < 90);
        boolean pushed = setup.boundaries().stream()
                .anyMatch(port ->
                        port.type() == Boundary.Type.INLET && port.value().max() > 0);
        List<String> warnings = new ArrayList<>();
        for (int b = 0; b < setup.boundaries().size(); b++) {
            Boundary port = setup.boundaries().get(b);
            if (port.type() == Boundary.Type.OUTLET
                    && port.control() == Boundary.Control.PRESSURE
                    && port.value().min() < 0
                    && !(capillary && (pushed || sucked))) {
                warnings.add("boundary." + b
                        + ": an outlet below ambient pressure draws only on liquid that has reached it, and not on the front."
                        + " For a vacuum port, write type = \"vacuum\"");
            }
            boolean switches = port.opens() > 0
                    || Double.isFinite(port.closes())
                    || port.opensOn() != null
                    || port.closesOn() != null;
            boolean vacuum = setup.boundaries().stream().anyMatch(other -> other.type() == Boundary.Type.VACUUM);
            if (port.type() == Boundary.Type.VENT && switches && setup.gasPressure() == 0 && !vacuum) {
                warnings.add("boundary." + b
                        + ": a shut vent holds nothing back, as without [gas] the gas always gets away");
            }
        }
        return warnings;
    }
}
