package wetfront.io.casefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import wetfront.fem.Case;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Simulation;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseReader.Reading;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;
import wetfront.io.text.Spelling;
import wetfront.io.text.TextFile;
import wetfront.io.text.TomlSyntax;
import wetfront.mesh.Mesh;

/**
 * A case file with any overrides. It is immutable and safe to share; copies made by {@link #with} read neither the
 * file nor its mesh or drawing again.
 *
 * <p>It is judged when first asked about its content. If it is wrong, every such question throws an
 * {@link InputException} with all the faults, each with its file, line and key.
 */
public final class CaseFile {
    /** What comes before the name of a mesh that is bundled with the examples. */
    public static final String BUNDLED = "example:";
    /** The folder of the examples on the class path. */
    public static final String BUNDLE = "/wetfront/examples/";

    private static final int MAX_BYTES = 2 << 20;

    private final String name;
    private final String source;
    private final DomainFiles files;
    private final List<Change> changes;
    private @Nullable Reading reading;

    private CaseFile(String name, String source, DomainFiles files, List<Change> changes) {
        this.name = name;
        this.source = source;
        this.files = files;
        this.changes = changes;
    }

    public static CaseFile read(Path file) {
        return parse(TextFile.read(file, MAX_BYTES), file);
    }

    /** A case from text, as if it stood in that file. */
    public static CaseFile parse(String text, Path file) {
        return new CaseFile(FileNames.text(file), text, new DomainFiles(file), List.of());
    }

    /**
     * A copy with one key set.
     *
     * @param key a path such as {@code medium.permeability.seed} or {@code boundary.0.pressure}
     * @param value a number in SI, text such as "2 mm", a boolean, or a list or map of such
     */
    public CaseFile with(String key, Object value) {
        return with(new Change(key, value));
    }

    /** A copy with {@code KEY=VALUE} applied as on the command line. An empty value removes the key. */
    public CaseFile withAssignment(String assignment) {
        return with(Change.parse(assignment));
    }

    private CaseFile with(Change change) {
        List<Change> all = new ArrayList<>(changes);
        // A fit sets the same key thousands of times.
        if (change.value() instanceof Number) {
            all.removeIf(old -> old.key().equals(change.key()) && old.value() instanceof Number);
        }
        all.add(change);
        return new CaseFile(name, source, files, all);
    }

    public Case toCase() {
        return reading().setup();
    }

    /** The case, meshed and ready to run. Faults that only the mesh shows are reported here. */
    public Simulation simulation() {
        Case setup = toCase();
        try {
            return Simulation.of(setup);
        } catch (InvalidCaseException e) {
            throw explain(e);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }

    /** A fault that the simulator found, with the file and line of its key. */
    public InputException explain(InvalidCaseException fault) {
        Findings findings = reading().findings();
        InvalidCaseException placed = findings.narrowed(fault.key(), fault.problem());
        return new InputException(findings.describe(placed.key(), placed.problem()), fault);
    }

    /** What is valid but probably not meant. */
    public List<String> warnings() {
        return reading().findings().warnings();
    }

    /** Every value of the case, defaults included. */
    public List<Setting> settings() {
        return List.copyOf(reading().findings().settings().values());
    }

    /** The value at a key, which the case must have, given or by default. */
    public Setting setting(String key) {
        Map<String, Setting> settings = reading().findings().settings();
        Setting setting = settings.get(Change.canonical(key));
        if (setting != null) return setting;
        throw new InputException(name + " has no value at " + key + "; " + Spelling.hint(key, settings.keySet()));
    }

    /** The number at a key, in SI, with angles in degrees. */
    public double number(String key) {
        if (setting(key).value() instanceof Double number) return number;
        throw new InputException(name + ": " + key + " is not a number");
    }

    /** Whether the domain comes from a mesh file. */
    public boolean hasMesh() {
        return toCase().domain().geometry() instanceof Mesh;
    }

    /** Whether it names a mesh or a drawing. This neither reads that nor judges the case. */
    public boolean namesDomainFile() {
        return document(new Findings(name)).get("domain") instanceof TomlTable domain
                && (domain.contains("mesh") || domain.contains("drawing"));
    }

    /** The file with its overrides applied, and its comments and units kept. */
    public String text() {
        reading();
        return changes.isEmpty() ? source : document(new Findings(name)).toToml();
    }

    /**
     * Writes {@link #text} so that it stands alone. For NAME.toml, a Gmsh mesh is copied beside it to NAME.msh, and
     * another mesh or a drawing to NAME.CHECKSUM with its own extension.
     */
    public void write(Path file) {
        DomainFile original = reading().file();
        boolean replaces = Files.exists(file);
        String copy = original == null ? "" : original.copyBeside(file);
        AtomicFile.write(
                file,
                original == null
                        ? text()
                        : document(new Findings(name)).set(original.key(), copy).toToml());
        if (replaces) DomainFile.deleteCopies(file, copy);
    }

    private MutableTomlTable document(Findings findings) {
        TomlParseResult document = TomlSyntax.parse(source);
        TomlSyntax.faults(document, source).forEach(findings::syntaxFault);
        for (Change change : changes) change.applyTo(document, findings);
        return document;
    }

    private synchronized Reading reading() {
        if (reading == null) {
            Findings findings = new Findings(name);
            reading = CaseReader.read(document(findings), findings, files);
        }
        return reading;
    }
}
