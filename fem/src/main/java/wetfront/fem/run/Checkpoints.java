package wetfront.fem.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wetfront.fem.Checkpoint;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.DryRegions.Region;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.Valves;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.time.Milestones;
import wetfront.fem.time.State;
import wetfront.fem.time.StepControl;
import wetfront.fem.time.VolumeBalance;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.GradedMesh;

/** A state as named arrays, and back. The names and layouts are part of the results format: add, but never change. */
final class Checkpoints {

    /** Of a dry region: id, parent, time of forming, x, y, z and amount of gas. */
    private static final int REGION = 7;

    private Checkpoints() {}

    static Checkpoint save(State state, List<String> warnings) {
        Mesh mesh = state.domain().mesh;
        Map<String, double[]> reals = new LinkedHashMap<>();
        reals.put("points", mesh.points());
        reals.putAll(state.fields().byName());
        VolumeBalance balance = state.balance();
        StepControl control = state.control();
        reals.put(
                "ledger",
                DoubleStream.concat(
                                Arrays.stream(balance.given()),
                                DoubleStream.of(balance.seeded(), balance.evaporated(), balance.correction()))
                        .toArray());
        reals.put("step_control", new double[] {control.proposal(), control.proposal(), 0, 0});
        reals.put("courant_gain", new double[] {control.courantGain()});
        reals.put("flow_trend", new double[] {control.trend()});
        reals.put("probe_arrivals", state.probeArrivals());
        reals.put(
                "regions",
                state.regions().regions().stream()
                        .flatMapToDouble(r -> Arrays.stream(row(r)))
                        .toArray());
        reals.put(
                "region_pressures",
                state.regions().regions().stream().mapToDouble(Region::pressure).toArray());
        reals.put("peak_pressures", state.milestones().peakPressures());
        reals.put("last_dry", state.milestones().lastDry());
        reals.put("front_ended", new double[] {state.milestones().frontEnded()});
        reals.put("solutes", state.solutes().toArray());
        Map<String, int[]> integers = new LinkedHashMap<>();
        integers.put(
                "region_ports",
                state.regions().regions().stream().mapToInt(Region::port).toArray());
        integers.put("cells", mesh.cells());
        integers.put("cell_tags", mesh.cellTags());
        integers.put("facets", mesh.facets());
        integers.put("facet_tags", mesh.facetTags());
        integers.put("parents", state.domain().graded.parents());
        integers.put("births", state.domain().graded.births());
        integers.put("region_labels", state.regions().labels());
        integers.put("last_pocket", new int[] {state.regions().lastId()});
        integers.put("selections", selections(state.model()));
        return new Checkpoint(state.time(), state.steps(), List.copyOf(warnings), reals, integers);
    }

    static State load(MeshedCase model, Checkpoint checkpoint) {
        Map<String, double[]> reals = checkpoint.reals();
        Map<String, int[]> integers = checkpoint.integers();
        Mesh mesh = new Mesh(
                model.base.mesh().dimension(),
                get(reals, "points"),
                get(integers, "cells"),
                get(integers, "cell_tags"),
                get(integers, "facets"),
                facetTags(model, integers),
                List.of());
        MaterialMesh domain =
                MaterialMesh.of(model, new GradedMesh(mesh, get(integers, "parents"), get(integers, "births")));
        NodalFields fields = NodalFields.of(name -> name.equals(NodalFields.LAG)
                ? reals.getOrDefault(name, new double[mesh.nodeCount()])
                : get(reals, name));
        for (String name : new TreeSet<>(reals.keySet())) {
            if (name.startsWith(NodalFields.CONCENTRATION) || name.startsWith(NodalFields.DEPOSIT)) {
                fields = fields.with(name, get(reals, name));
            }
        }
        List<Region> regions = regions(checkpoint);
        DryRegions dry =
                new DryRegions(get(integers, "region_labels"), regions, new double[0], get(integers, "last_pocket")[0]);
        double[] volumes = get(reals, "ledger"), control = get(reals, "step_control");
        int count = model.setup.boundaries().size();
        return new State(
                checkpoint.time(),
                checkpoint.steps(),
                domain,
                fields,
                dry.at(domain, fields.levelSet()),
                new VolumeBalance(
                        Arrays.copyOf(volumes, count), volumes[count], volumes[count + 1], volumes[count + 2]),
                new StepControl(
                        control[0],
                        reals.getOrDefault("courant_gain", new double[] {1})[0],
                        reals.getOrDefault("flow_trend", new double[1])[0]),
                new Milestones(
                        get(reals, "probe_arrivals"),
                        reals.getOrDefault("peak_pressures", new double[0]),
                        reals.getOrDefault("last_dry", new double[3]),
                        reals.getOrDefault("front_ended", new double[] {Valves.NOT_YET})[0]),
                model.hasSolutes()
                        ? SoluteAccount.of(get(reals, "solutes"))
                        : SoluteAccount.empty(model.setup.chemistry()));
    }

    private static List<Region> regions(Checkpoint checkpoint) {
        List<Region> regions = new ArrayList<>();
        double[] table = get(checkpoint.reals(), "regions"),
                pressures = checkpoint.reals().get("region_pressures");
        int[] ports = checkpoint.integers().get("region_ports");
        for (int r = 0, at = 0; at < table.length; r++, at += REGION) {
            double[] position = Arrays.copyOfRange(table, at + 3, at + 6);
            regions.add(new Region(
                    (int) table[at],
                    (int) table[at + 1],
                    table[at + 2],
                    position,
                    table[at + 6],
                    ports == null ? -1 : ports[r],
                    pressures == null ? 0 : pressures[r]));
        }
        return regions;
    }

    private static double[] row(Region region) {
        double[] at = region.position();
        return new double[] {region.id(), region.parent(), region.formedAt(), at[0], at[1], at[2], region.amount()};
    }

    /** The boundaries behind each facet tag, each list ended by −1. */
    private static int[] selections(MeshedCase model) {
        return model.selections.stream()
                .flatMapToInt(selection -> IntStream.concat(Arrays.stream(selection), IntStream.of(-1)))
                .toArray();
    }

    /** The stored tags in the numbering of this model, which follows the order in which the mesher lists facets. */
    private static int[] facetTags(MeshedCase model, Map<String, int[]> integers) {
        int[] stored = get(integers, "selections");
        List<Integer> renumbered = new ArrayList<>();
        for (int from = 0, to = 0; to < stored.length; to++) {
            if (stored[to] >= 0) continue;
            int[] selection = Arrays.copyOfRange(stored, from, to);
            renumbered.add(IntStream.range(0, model.selections.size())
                    .filter(s -> Arrays.equals(model.selections.get(s), selection))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalArgumentException("the checkpoint has other boundaries than the case")));
            from = to + 1;
        }
        return Arrays.stream(get(integers, "facet_tags")).map(renumbered::get).toArray();
    }

    private static <T> T get(Map<String, T> arrays, String name) {
        T array = arrays.get(name);
        if (array == null) throw new IllegalArgumentException("the checkpoint has no array " + name);
        return array;
    }
}
