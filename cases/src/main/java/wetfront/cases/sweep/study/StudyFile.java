package wetfront.cases.sweep.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;
import wetfront.io.converge.Goal;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;
import wetfront.io.text.TextFile;
import wetfront.io.text.Units;

/** Reads a study file. Whether the values suit the case is judged later, run by run. */
public final class StudyFile {
    static final int MOST_RUNS = 100_000;

    private static final int MOST_KEYS = 100;
    private static final int MAX_BYTES = 8 << 20;
    private static final List<String> KEYS =
            List.of("title", "case", "samples", "design", "seed", "converge", "max_time", "set", "vary", "slurm");
    private static final List<String> RANGE_KEYS = List.of("min", "max", "count", "scale");
    private static final Set<String> OUR_SBATCH_OPTIONS =
            Set.of("array", "job-name", "output", "error", "chdir", "wrap", "wait", "test-only");

    private final Path file;
    private final String text;
    private final Node root;
    private final Map<String, Node> varied = new LinkedHashMap<>();

    private StudyFile(Path file) {
        this.file = file;
        text = TextFile.read(file, MAX_BYTES);
        root = Node.parse(text, FileNames.text(file));
    }

    /** Throws an {@link InputException} with every fault found. */
    public static Study read(Path file) {
        return new StudyFile(file).study();
    }

    private Study study() {
        root.allowOnly(KEYS);
        String caseName = root.get("case").text("the path of a case file");
        String title = root.get("title").isPresent() ? root.get("title").text("a title") : "";
        if (!root.get("vary").isPresent()) {
            root.get("vary").fault("missing; expected a table such as [vary] \"medium.porosity\" = [0.3, 0.4]");
        }
        findFactors(root.get("vary"));
        int samples = (int) root.get("samples").whole(1, MOST_RUNS, 0);
        long seed = root.get("seed").whole(0, Long.MAX_VALUE, 0);
        Design design = root.get("design").word("sobol", "latin-hypercube").equals("sobol")
                ? Design.SOBOL
                : Design.LATIN_HYPERCUBE;
        checkSampling();
        Map<String, String> slurm = slurmOptions(root.get("slurm"));
        Goal goal = goal(root.get("converge"), root.get("max_time"));
        root.get("set").members();
        root.requireNoFaults();

        CaseFile base = withSettings(readCase(caseName), root.get("set"));
        List<Factor> factors = factors(base);
        root.requireNoFaults();
        double runs = Design.combinations(factors) * Math.max(1, samples);
        if (runs > MOST_RUNS) {
            root.get("vary")
                    .fault(String.format(Locale.ROOT, "this makes %.0f runs; the limit is %d", runs, MOST_RUNS));
        }
        root.requireNoFaults();
        List<List<Object>> points = design.points(factors, samples, seed);
        return new Study(
                title.isBlank() ? "Sweep of " + caseName : title,
                base,
                List.copyOf(varied.keySet()),
                points,
                slurm,
                goal,
                text);
    }

    private static @Nullable Goal goal(Node accuracy, Node time) {
        if (!accuracy.isPresent()) {
            if (time.isPresent()) time.fault("goes only with converge");
            return null;
        }
        Node blamed = accuracy;
        try {
            Goal goal = Goal.within(Units.parse(String.valueOf(accuracy.value()), Quantity.NUMBER));
            blamed = time;
            return time.isPresent()
                    ? goal.withMaxSeconds(Units.parse(String.valueOf(time.value()), Quantity.TIME))
                    : goal;
        } catch (InputException e) {
            blamed.fault(String.valueOf(e.getMessage()));
            return null;
        }
    }

    private CaseFile readCase(String name) {
        try {
            return CaseFile.read(FileNames.beside(file, name));
        } catch (InputException e) {
            throw new InputException(root.get("case").describe(String.valueOf(e.getMessage())), e);
        }
    }

    /** Looks through plain tables, so that {@code medium.porosity = [...]} needs no quotes. */
    private void findFactors(Node table) {
        if (table.value() instanceof TomlTable members && members.isEmpty()) {
            table.fault("is empty; expected at least one key to vary");
        }
        for (Node node : table.members()) {
            boolean range = node.get("min").isPresent() || node.get("max").isPresent();
            if (node.value() instanceof TomlTable && !range) {
                findFactors(node);
                continue;
            }
            if (range) node.allowOnly(RANGE_KEYS);
            else if (!(node.value() instanceof TomlArray list) || list.isEmpty()) {
                node.expected("a list of values, or a range { min = ..., max = ... }");
            }
            if (varied.put(caseKey(node), node) != null) node.fault("is varied twice");
            if (varied.size() == MOST_KEYS + 1) node.fault("too many keys are varied; the limit is " + MOST_KEYS);
        }
    }

    private static String caseKey(Node node) {
        return node.key().substring(node.key().indexOf('.') + 1);
    }

    private void checkSampling() {
        List<Node> sampled = varied.values().stream()
                .filter(node ->
                        node.value() instanceof TomlTable && !node.get("count").isPresent())
                .toList();
        if (!root.get("samples").isPresent()) {
            sampled.forEach(
                    node -> node.fault("a range needs a count of its own, or samples = N at the top of the file"));
        }
        for (String key : List.of("samples", "design", "seed")) {
            if (sampled.isEmpty() && root.get(key).isPresent()) {
                root.get(key)
                        .fault(
                                "there is nothing to sample; write a range in [vary] as { min = ..., max = ... }, with no count");
            }
        }
    }

    private CaseFile withSettings(CaseFile base, Node table) {
        CaseFile changed = base;
        for (Node node : table.members()) {
            if (varied.containsKey(caseKey(node))) node.fault("is both set and varied");
            // A quoted path takes a table whole; otherwise tables are steps of the path.
            if (node.value() instanceof TomlTable && !node.name().contains(".")) changed = withSettings(changed, node);
            else changed = changed.with(caseKey(node), node.required());
        }
        return changed;
    }

    private List<Factor> factors(CaseFile base) {
        // Only a case can tell what a key measures, and it may need all the varied keys to be complete.
        CaseFile first = base;
        for (Node node : varied.values()) {
            Object value = node.value() instanceof TomlArray list
                    ? list.get(0)
                    : node.get("min").required();
            first = first.with(caseKey(node), value);
        }
        List<Factor> factors = new ArrayList<>();
        for (Node node : varied.values()) {
            factors.add(node.value() instanceof TomlArray list ? new Factor.Listed(list.toList()) : range(node, first));
        }
        return factors;
    }

    private static Factor range(Node node, CaseFile atMin) {
        String key = caseKey(node);
        double min = atMin.number(key);
        double max = number(node.get("max"), atMin.setting(key));
        boolean logarithmic = node.get("scale").word("linear", "log").equals("log");
        int count = (int) node.get("count").whole(2, MOST_RUNS, 0);
        if (max <= min) node.fault("max must be greater than min");
        if (logarithmic && min <= 0) node.fault("a log scale needs a positive min");
        node.requireNoFaults();
        Factor.Range range =
                new Factor.Range(min, max, logarithmic, key.endsWith(".seed") || key.equals("time.frames"));
        return count > 0 ? range.evenly(count) : range;
    }

    private static double number(Node node, Setting like) {
        if (node.value() instanceof Number bare && Double.isFinite(bare.doubleValue())) return bare.doubleValue();
        try {
            if (node.value() instanceof String written) return Units.parse(written, like.quantity());
            node.expected("a finite number");
        } catch (InputException e) {
            node.fault(String.valueOf(e.getMessage()));
        }
        return Double.NaN;
    }

    private static Map<String, String> slurmOptions(Node table) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Node node : table.members()) {
            String name = node.name().replace('_', '-');
            if (!name.matches("[a-z][a-z-]*")) {
                node.fault("expected the long name of an sbatch option, such as partition");
            }
            // sbatch takes the start of a name for the whole.
            if (OUR_SBATCH_OPTIONS.stream().anyMatch(ours -> ours.startsWith(name))) {
                node.fault("this option is the sweep's own to decide");
            }
            if (node.value() instanceof Long whole) options.put(name, whole.toString());
            else options.put(name, Boolean.TRUE.equals(node.value()) ? "" : node.text("the option's value"));
        }
        return options;
    }
}
