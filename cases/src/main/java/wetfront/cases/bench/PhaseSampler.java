package wetfront.cases.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** Finds where the time of a run goes by looking at its stack from another thread, so that the engine needs no timers. */
final class PhaseSampler {
    private static final long INTERVAL_NANOS = 2_000_000;

    /** A sample counts to the phase of the innermost call whose class starts with one of that phase's names. */
    private static final Map<String, List<String>> PHASES = new LinkedHashMap<>();

    static {
        PHASES.put("meshing", List.of("fem.model.CaseMesher", "fem.run.MemoryEstimate"));
        PHASES.put("regrading", List.of("fem.adapt.", "fem.run.Regrade"));
        PHASES.put("cutting", List.of("mesh.front.Cutter"));
        PHASES.put("assembly", List.of("fem.assembly.WetSystem", "fem.pressure.WetProblem"));
        PHASES.put("conjugate", List.of("fem.pressure.StagnationField"));
        PHASES.put("pressure", List.of("fem.pressure.PressureField"));
        PHASES.put("speed", List.of("fem.front.FrontSpeed"));
        PHASES.put("distances", List.of("fem.front.MovingFront", "fem.front.NarrowBand"));
        PHASES.put("advance", List.of("fem.time."));
        PHASES.put("output", List.of("fem.run."));
    }

    private PhaseSampler() {}

    /** Does the work on this thread, and returns a line for each phase with its share of the time. */
    static String sample(Runnable work) {
        Thread worker = Thread.currentThread();
        Map<String, Integer> counts = new ConcurrentHashMap<>();
        Thread sampler = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                phase(worker.getStackTrace()).ifPresent(phase -> counts.merge(phase, 1, Integer::sum));
                LockSupport.parkNanos(INTERVAL_NANOS);
            }
        });
        sampler.setDaemon(true);
        sampler.start();
        try {
            work.run();
        } finally {
            sampler.interrupt();
        }
        double total =
                Math.max(1, counts.values().stream().mapToInt(count -> count).sum());
        return PHASES.keySet().stream()
                .map(name -> String.format(
                        Locale.ROOT, "    %-10s %3.0f %%%n", name, 100 * counts.getOrDefault(name, 0) / total))
                .collect(Collectors.joining());
    }

    private static Optional<String> phase(StackTraceElement[] stack) {
        for (StackTraceElement call : stack) {
            for (Map.Entry<String, List<String>> phase : PHASES.entrySet()) {
                if (phase.getValue().stream()
                        .anyMatch(name -> call.getClassName().startsWith("wetfront." + name))) {
                    return Optional.of(phase.getKey());
                }
            }
        }
        return Optional.empty();
    }
}
