package wetfront.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Frame;
import wetfront.io.results.Results;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;

/**
 * The data of the front, arrival-time and concentration views. A front never recedes, so the region that was wet at any time is the
 * part of the last one that was reached by then, and only the fronts are read from the earlier frames.
 */
final class FrontView {
    private static final int MOST_CURVES = 101;
    private static final int MOST_SURFACES = 41;

    // Characters of the page that each part may take: 7.3 million at most in all.
    private static final int EARLIER_FRONTS = 3_600_000;
    private static final int ONE_FRONT = 400_000;
    private static final int WET = 1_000_000;
    private static final int SECTION = 300_000;
    private static final int BODY = 500_000;
    private static final int LINES = 120_000;

    /** With solutes, their maps and charts take this much of what the earlier fronts would. */
    private static final int SOLUTES = 2_000_000;

    private static final int SOLUTE_MAPS = 1_500_000;

    private FrontView() {}

    /** Describes a folder that has at least one frame. */
    static Map<String, Object> of(Results results, Case setup) {
        List<String> solutes = SoluteSection.shown(setup);
        Supplier<Body> meshed = Parallel.meanwhile(() -> Body.of(setup));
        Frame.Grid last = results.wet(results.frameCount() - 1);
        boolean solid = (last == null ? meshed.get().cells().corners() : last.corners()) == 4;
        Map<String, Object> scene = new LinkedHashMap<>();
        scene.put("solid", solid);
        scene.put("gravity", setup.domain().gravity());
        scene.put(
                "probes",
                setup.probes().stream()
                        .limit(Report.MOST_SERIES)
                        .map(probe -> Map.of("name", probe.name(), "at", probe.at()))
                        .toList());
        int budget = solutes.isEmpty() ? EARLIER_FRONTS : EARLIER_FRONTS - SOLUTES;
        scene.put("frames", fronts(results, solid ? MOST_SURFACES : MOST_CURVES, budget));

        if (last != null) {
            Patch wet = Patch.of(last, "arrival_time");
            scene.put("wet", (solid ? Outlines.skin(wet, cell -> 0) : wet).data(WET));
            List<Patch> concentrations = solutes.stream()
                    .map(name -> Patch.of(last, "concentration_" + name))
                    .toList();
            scene.put("solutes", solutes);
            scene.put("peaks", concentrations.stream().map(FrontView::peak).toList());
            if (solid) {
                // Plies are thin, so the plan shows the most.
                int[] axes = setup.layers().isEmpty() ? new int[] {1, 0, 2} : new int[] {2, 1, 0};
                scene.put(
                        "sections",
                        sections(
                                axes,
                                wet,
                                concentrations,
                                meshed.get().cells(),
                                meshed.get().skin()));
            } else {
                scene.put("concentrations", maps(concentrations, UnaryOperator.identity(), SOLUTE_MAPS));
            }
        }
        Body body = meshed.get();
        scene.put("bounds", Simplex.bounds(body.cells().points()));
        scene.put("body", (solid ? body.skin() : body.cells()).data(BODY));
        scene.put("lines", (solid ? Outlines.creases(body.skin()) : body.skin()).data(LINES));
        return scene;
    }

    private static double peak(Patch field) {
        return Arrays.stream(field.values()).max().orElse(0);
    }

    private static List<Map<String, Object>> maps(List<Patch> fields, UnaryOperator<Patch> view, int budget) {
        return fields.stream()
                .map(field -> view.apply(field).data(budget / fields.size()))
                .toList();
    }

    private static List<Map<String, Object>> fronts(Results results, int most, int earlier) {
        int count = results.frameCount();
        int shown = Math.min(count, most);
        List<Map<String, Object>> frames = Stream.<Map<String, Object>>generate(LinkedHashMap::new)
                .limit(shown)
                .toList();
        Parallel.forEach(shown, i -> {
            int frame = (int) ((long) i * (count - 1) / Math.max(1, shown - 1));
            Frame.Grid front = results.front(frame);
            int budget = i == shown - 1 ? ONE_FRONT : Math.min(ONE_FRONT, earlier / shown);
            frames.get(i).put("time", results.frameTime(frame));
            if (front != null) {
                frames.get(i).put("front", Patch.of(front, "state").data(budget));
            }
        });
        return frames;
    }

    /** Three planes through the middle of what was wet first, which is where the liquid came in. */
    private static List<Map<String, Object>> sections(
            int[] axes, Patch wet, List<Patch> concentrations, Patch domain, Patch walls) {
        double earliest = Arrays.stream(wet.values()).min().orElseThrow();
        double[] source = bounds(wet, earliest);
        double[] all = Simplex.bounds(wet.points());
        List<Map<String, Object>> sections = new ArrayList<>();
        for (int axis : axes) {
            double middle = (source[axis] + source[3 + axis]) / 2;
            double margin = 1e-4 * (all[3 + axis] - all[axis]);
            double position = Math.max(all[axis] + margin, Math.min(all[3 + axis] - margin, middle));
            Patch map = Outlines.section(wet, axis, position);
            if (map.cellCount() == 0) {
                // Between two bodies: go through one of them instead.
                position = Simplex.centroid(wet.points(), wet.cells(), 0, wet.corners(), axis);
                map = Outlines.section(wet, axis, position);
            }
            double plane = position;
            sections.add(Map.of(
                    "axis",
                    axis,
                    "position",
                    position,
                    "wet",
                    map.data(SECTION),
                    "concentrations",
                    maps(concentrations, field -> Outlines.section(field, axis, plane), SOLUTE_MAPS / axes.length),
                    "body",
                    Outlines.section(domain, axis, position).data(LINES),
                    "lines",
                    Outlines.section(walls, axis, position).data(LINES)));
        }
        return sections;
    }

    private static double[] bounds(Patch wet, double reachedBy) {
        int[] nodes = IntStream.range(0, wet.nodeCount())
                .filter(node -> wet.values()[node] <= reachedBy)
                .toArray();
        return Simplex.bounds(wet.withCells(1, nodes).points());
    }
}
