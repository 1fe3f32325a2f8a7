package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A problem with a known answer.
 *
 * @param slow whether it takes too long for the test suite, which runs all the others
 */
record Problem(String name, boolean slow, Supplier<List<Check>> checks) {
    /** Extrapolated from the 29.8907 and 29.8944 of {@code cases/reference/parts.py} [s]. */
    private static final double INSERT_FILLS = 29.8956;

    static List<Problem> all() {
        Catalogue all = new Catalogue();
        realParts(all);
        hardCases(all);
        orders(all);
        flatFronts(all);
        curvedFronts(all);
        parts(all);
        extensions(all);
        processes(all);
        solutes(all);
        return all.problems;
    }

    private static void realParts(Catalogue all) {
        all.addFill("gate", 0.686905, 2e-3);
        all.addFill("l-shape", 1.13967, 2e-3);
        all.addFill("insert", INSERT_FILLS, 0.01);
        all.addFill("laminate-2d", 25.4047, 0.01);
        all.addFill("laminate", 25.4047, 0.01);
        all.addSlow("part thin-plate", () -> RealParts.fills("thin-plate", 217.2, 0.01));
        all.addFill("through-flow", 1.231e4, 3e-3);
        all.addFill("few-edges", 679.632, 5e-3);
        all.addFill("race-track", 144.507, 5e-3);
        all.addFill("triangle", 2049.32, 5e-3);
        all.addFill("mould-0", 1133.962, 5e-3);
        all.addFill("mould-3", 17.63897, 5e-3);
        all.addFill("mould-7", 594.6493, 5e-3);
        all.addFill("mould-13", 12.57046, 5e-3);
    }

    private static void hardCases(Catalogue all) {
        all.add("part fibres", RealParts::fibres);
        all.add("part fibres-ripple", RealParts::fibresRipple);
        all.add("part impermeable", RealParts::impermeable);
        all.add("part boundary-layer", RealParts::boundaryLayer);
        all.add("part boundary-layer, long steps", () -> RealParts.boundaryLayer("time.tolerance=1e-3"));
        all.add("flat cells 2D", () -> FlatCells.of(2));
        all.addSlow("flat cells 3D", () -> FlatCells.of(3));
        all.addSlow("part two-pores", RealParts::twoPores);
        all.add("part last-pressure", RealParts::lastPressure);
        all.add("part late-valve", RealParts::lateValve);
        all.add("part probe-at-wall", RealParts::probeAtWall);
        all.addSlow("part small-in-vast", RealParts::smallInVast);
        all.add("distorted 2D", () -> Distortions.of(2));
        all.add("distorted 3D", () -> Distortions.of(3));
    }

    private static void orders(Catalogue all) {
        all.add("gate, order", () -> RealParts.order("gate", 0.686905, 1.7));
        all.add("l-shape, order", () -> RealParts.order("l-shape", 1.13967, 1.7));
        all.add("insert, order", () -> RealParts.order("insert", INSERT_FILLS, 1.7));
        all.add("blot 60°, order", CurvedFronts::blotOrder);
        all.addSlow("sphere 3D, order", CurvedFronts::sphereOrder);
        all.addSlow("pinned cap 3D, order", CurvedFronts::capOrder);
        all.add("time, order", Rises::timeOrder);
    }

    private static void flatFronts(Catalogue all) {
        all.add("closure", Rises::closure);
        all.add("rise 1D, curve 0", () -> Rises.washburn(false));
        all.add("rise 1D, curve 1", () -> Rises.washburn(true));
        for (int axes : new int[] {1, 2, 3}) {
            for (int curve : new int[] {2, 3, 4, 5}) {
                all.add("rise " + axes + "D, curve " + curve, () -> Rises.curve(curve, axes, Units.SCALED, false));
            }
        }
        for (int axes : new int[] {2, 3}) {
            String rise = "rise " + axes + "D, ";
            all.add(rise + "curve 3, irregular mesh, sand", () -> Rises.curve(3, axes, Units.SAND, true));
            all.add(rise + "curve 5, irregular mesh, membrane", () -> Rises.curve(5, axes, Units.MEMBRANE, true));
            all.add(rise + "tilted gravity", () -> Rises.tilted(axes));
            all.add(rise + "pressure raised fast", () -> Rises.restart(axes, 0.01));
            all.add(rise + "pressure raised slowly", () -> Rises.restart(axes, 100));
        }
        all.add("rise 2D, to equilibrium", Rises::equilibrium);
    }

    private static void curvedFronts(Catalogue all) {
        all.add("radial 2D", () -> CurvedFronts.radial(2, Units.SCALED));
        all.add("radial 2D, membrane", () -> CurvedFronts.radial(2, Units.MEMBRANE));
        all.addSlow("radial 3D", () -> CurvedFronts.radial(3, Units.SCALED));
        all.add("radial 3D, axisymmetric", CurvedFronts::axisymmetric);
        all.add("ripple 2D", () -> CurvedFronts.ripple(2));
        all.add("ripple 3D", () -> CurvedFronts.ripple(3));
        all.add("blot 60°", () -> CurvedFronts.blot(60, 0.01, 3e-4, Units.SCALED));
        all.add("blot 60°, every node", CurvedFronts::wholeBlot);
        all.add("blot 72°", () -> CurvedFronts.blot(72, 0.01, 5e-4, Units.SCALED));
        all.addSlow("blot 72°, sand", () -> CurvedFronts.blot(72, 0.01, 5e-4, Units.SAND));
    }

    private static void parts(Catalogue all) {
        all.add("Lizzy's channel", Injections::channel);
        all.add("RTMsim's radial case", Injections::radial);
        all.add("anisotropic injection", Injections::anisotropic);
        all.add("limaçon", Injections::limacon);
        for (int axes : new int[] {2, 3}) {
            all.add("layers " + axes + "D, open then tight", () -> Parts.layers(axes, 0.01));
            all.add("layers " + axes + "D, tight then open", () -> Parts.layers(axes, 100));
            all.add("barrier " + axes + "D", () -> Parts.barrier(axes, 0));
            all.add("barrier " + axes + "D, sloping", () -> Parts.barrier(axes, 0.5));
        }
        all.add("hairpin", Parts::hairpin);
        all.add("shells", Parts::shells);
    }

    private static void extensions(Catalogue all) {
        for (int axes : new int[] {1, 2, 3}) {
            all.add("closed column " + axes + "D", () -> Extensions.closedColumn(axes));
            all.add("evaporating strip " + axes + "D", () -> Extensions.evaporation(axes));
        }
        all.add("ramp against gas", () -> Ramps.againstGas(false));
        all.add("ramp against gas, pinning", () -> Ramps.againstGas(true));
        all.add("ramp against gravity", Ramps::againstGravity);
        all.add("pocket 2D", () -> Extensions.pocket(2));
        all.addSlow("pocket 3D", () -> Extensions.pocket(3));
        all.add("pocket 2D, splitting", () -> Extensions.splitting(2));
        all.addSlow("pocket 3D, splitting", () -> Extensions.splitting(3));
        // Seed 19 has a pocket that is nearly all pinned, which is the hardest thing for the step.
        all.add("disorder 2D, 2 seeds", () -> Extensions.disordered(2, 19, 20));
        all.addSlow("disorder 2D, 50 seeds", () -> Extensions.disordered(2, 1, 50));
        all.addSlow("disorder 3D, 10 seeds", () -> Extensions.disordered(3, 1, 10));
    }

    private static void processes(Catalogue all) {
        for (Space space : Space.values()) {
            all.add("valve " + space + ", second gate", () -> Processes.secondGate(space));
            all.add("valve " + space + ", closing", () -> Processes.closingValve(space));
            all.add("vacuum " + space, () -> Processes.vacuum(space));
            all.add("vacuum " + space + ", sealed", () -> Processes.sealedUnderVacuum(space));
            all.add("pump " + space, () -> Processes.pump(space));
            all.add("pump " + space + ", threshold", () -> Processes.pumpAgainstThreshold(space));
            all.add("rain " + space, () -> Processes.rain(space));
            all.add("fields " + space, () -> Materials.varying(space));
            all.add("fields " + space + ", pores", () -> Materials.varyingPores(space));
            all.add("measured " + space, () -> Materials.measured(space));
            all.add("creep " + space, () -> Materials.creep(space));
        }
        for (int axes : new int[] {1, 2, 3}) all.add("curing " + axes + "D", () -> Processes.curing(axes));
        all.add("plies, laminate", () -> RealParts.fills("laminate-plies", 25.4047, 0.01));
        all.addSlow("plies, thin plate", () -> RealParts.fills("thin-plate-plies", 217.2, 0.01));
        all.add("plies, on a shell", Materials::pliesOnShell);
        all.add("plies, dropping", Materials::plyDrop);
    }

    private static void solutes(Catalogue all) {
        for (Space space : Space.values()) {
            all.add("solute " + space + ", pulse", () -> Solutes.pulse(space, 1));
            all.add("solute " + space + ", sorbing pulse", () -> Solutes.pulse(space, 1.5));
            all.add("solute " + space + ", step", () -> Solutes.step(space));
            all.add("solute " + space + ", reaction at rest", () -> Solutes.atRest(space));
            all.add("solute " + space + ", capture", () -> Solutes.capture(space));
        }
        for (int axes : new int[] {2, 3}) {
            all.add("solute " + axes + "D, ring", () -> Solutes.ring(axes, 1));
            all.add("solute " + axes + "D, amounts", () -> Solutes.amounts(axes));
        }
        all.add("solute 2D, ring through a jump", () -> Solutes.ring(2, 5));
    }

    @Override
    public String toString() {
        return name;
    }

    private static final class Catalogue {
        final List<Problem> problems = new ArrayList<>();

        void add(String name, Supplier<List<Check>> checks) {
            problems.add(new Problem(name, false, checks));
        }

        void addFill(String name, double time, double bound) {
            add("part " + name, () -> RealParts.fills(name, time, bound));
        }

        void addSlow(String name, Supplier<List<Check>> checks) {
            problems.add(new Problem(name, true, checks));
        }
    }
}
