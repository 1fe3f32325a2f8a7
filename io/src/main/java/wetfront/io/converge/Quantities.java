package wetfront.io.converge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import wetfront.fem.Probe;
import wetfront.fem.Summary.Status;

/** Decides for each quantity whether the finest runs can be extrapolated at all, and has them extrapolated if so. */
record Quantities(Ladder ladder, List<Probe> probes, double accuracy) {
    private static final String FINGERS = "the front forms fingers, whose pattern depends on the mesh";
    private static final String TONGUE =
            "the front ends in a tongue on the floor, which runs on for longer on a finer mesh";

    /** Whether a doubt comes from the model, so that no refinement will lift it. */
    static boolean lasts(String doubt) {
        return doubt.equals(FINGERS) || doubt.equals(TONGUE);
    }

    /** From all levels so far, the coarsest first. */
    Map<String, Estimate> of(List<Level> levels) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        if (levels.isEmpty()) return estimates;
        List<Level> last = levels.subList(Math.max(0, levels.size() - Extrapolation.RUNS), levels.size());
        double noise = ladder.noise(levels.size() - 1);
        if (last.stream().anyMatch(level -> level.values().containsKey(Level.TIME))) {
            estimates.put(Level.TIME, estimate(Level.TIME, last, noise));
        }
        estimates.put(Level.WET_VOLUME, estimate(Level.WET_VOLUME, last, noise));
        for (Probe probe : probes) {
            String name = Level.ARRIVAL + probe.name();
            estimates.put(name, estimate(name, last, noise));
        }
        return estimates;
    }

    private Estimate estimate(String name, List<Level> levels, double noise) {
        Level finest = levels.get(levels.size() - 1);
        double value = finest.value(name);
        String doubt = doubt(name, levels, finest);
        if (!doubt.isEmpty()) return Estimate.unsettled(value, doubt);
        if (Double.isNaN(value)) return Estimate.DRY;
        double[] values =
                levels.stream().mapToDouble(level -> level.value(name)).toArray();
        double size = Math.abs(value);
        return name.startsWith(Level.ARRIVAL) && ladder.hasCells()
                ? ladder.extrapolation().atPoint(values, noise * size, accuracy * size)
                : ladder.extrapolation().of(values, noise * size, accuracy * size);
    }

    private static String doubt(String name, List<Level> levels, Level finest) {
        if (levels.stream().filter(level -> level.status() != Status.FAILED).count() < Extrapolation.RUNS) {
            return "a bar needs " + Extrapolation.RUNS + " runs in a row";
        }
        boolean isVolume = name.equals(Level.WET_VOLUME);
        if (isVolume && levels.stream().allMatch(level -> level.status() == Status.FILLED)) return "";
        boolean beforeFingers = !isVolume && finest.value(name) < finest.fingersFrom();
        if (Double.isFinite(finest.fingersFrom()) && !beforeFingers) return FINGERS;
        if (name.equals(Level.TIME) && finest.tongue()) return TONGUE;
        List<String> endings = levels.stream()
                .map(level -> level.status().name().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (!name.startsWith(Level.ARRIVAL)) {
            return endings.size() == 1
                    ? ""
                    : endings.stream().collect(Collectors.joining(", ", "the runs end in different ways: ", ""));
        }
        long dry =
                levels.stream().filter(level -> Double.isNaN(level.value(name))).count();
        if (dry > 0 && dry < levels.size()) return "the front reaches the probe in only some of the runs";
        return finest.grazed().contains(name) ? "the front ends within a cell of the probe" : "";
    }
}
