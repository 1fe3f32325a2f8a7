package wetfront.io.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wetfront.io.text.Spelling;

/** The keys that each table of a case file may hold. */
final class Keys {
    static final List<String> CASE = List.of(
            "title",
            "fluid",
            "medium",
            "domain",
            "hole",
            "region",
            "boundary",
            "probe",
            "initial",
            "gas",
            "time",
            "layer",
            "solute",
            "deposit",
            "reaction");
    static final List<String> FLUID = List.of("viscosity", "density", "surface_tension");
    static final List<String> MEDIUM = List.of(
            "permeability",
            "direction",
            "direction2",
            "porosity",
            "pore_radius",
            "static_angle",
            "threshold_angle",
            "wetting_fraction",
            "thresholds",
            "contact_angle",
            "thickness",
            "evaporation",
            "wicking",
            "sorptivity",
            "creep");
    static final List<String> REGION = join(List.of("shape", "group"), MEDIUM);
    static final List<String> LAYER = join(List.of("shape"), MEDIUM);
    static final List<String> SOLUTE = List.of("name", "diffusivity", "dispersivity", "retardation", "mobile");
    static final List<String> DEPOSIT = List.of("solute", "shape", "amount");
    static final List<String> REACTION = List.of("reactants", "products", "forward", "backward");
    static final List<String> WICKING = List.of("distance", "time");
    static final List<String> CREEP = List.of("speed", "exponent", "angle");
    static final List<String> TRIGGER = List.of("probe", "delay");
    static final List<String> FIELD = List.of("formula", "data");
    static final List<String> DOMAIN = List.of(
            "box",
            "wkt",
            "mesh",
            "mesh_unit",
            "drawing",
            "drawing_unit",
            "layer",
            "cell_size",
            "max_cell_size",
            "gravity",
            "axisymmetric");
    static final List<String> HOLE = List.of("name", "shape");
    static final List<String> CONTROLS = List.of("pressure", "level", "flow_rate", "flux");
    static final List<String> BOUNDARY = join(
            List.of(
                    "on",
                    "within",
                    "radius",
                    "type",
                    "open",
                    "volume",
                    "name",
                    "max_pressure",
                    "opens",
                    "closes",
                    "concentration"),
            CONTROLS);
    static final List<String> PROBE = List.of("name", "at");
    static final List<String> INITIAL = List.of("wet");
    static final List<String> GAS = List.of("pressure");
    static final List<String> TIME = List.of("end", "frames", "output", "tolerance");

    static final List<String> SHAPE = List.of("box", "ball", "wkt", "formula", "layer");
    static final List<String> BALL = List.of("center", "radius");
    static final List<String> SCHEDULE = List.of("times", "values");
    static final List<String> THRESHOLD = List.of("angle", "fraction");
    static final List<String> RANDOM_FIELD = List.of("mean", "deviation", "correlation_length", "seed");

    /** The parameters of each contact-angle law. */
    static final Map<String, List<String>> LAWS = new LinkedHashMap<>();
    /** The tables at the top of the file, by their headings. */
    static final Map<String, List<String>> TABLES = new LinkedHashMap<>();

    static {
        LAWS.put("static", List.of());
        LAWS.put("interface-formation", List.of("speed", "surface_density"));
        LAWS.put("cox-voinov", List.of("length_ratio"));
        LAWS.put("molecular-kinetic", List.of("jump_frequency", "jump_length", "temperature"));
        LAWS.put("table", List.of("speeds", "angles"));

        TABLES.put("[fluid]", FLUID);
        TABLES.put("[medium]", MEDIUM);
        TABLES.put("[domain]", DOMAIN);
        TABLES.put("[time]", TIME);
        TABLES.put("[[boundary]]", BOUNDARY);
        TABLES.put("[[hole]]", HOLE);
        TABLES.put("[[region]]", REGION);
        TABLES.put("[[probe]]", PROBE);
        TABLES.put("[initial]", INITIAL);
        TABLES.put("[gas]", GAS);
        TABLES.put("[[layer]]", LAYER);
        TABLES.put("[[solute]]", SOLUTE);
        TABLES.put("[[deposit]]", DEPOSIT);
        TABLES.put("[[reaction]]", REACTION);
    }

    private Keys() {}

    /** Advice on a key that is not among those known: where it belongs, or what it may be a misspelling of. */
    static String hint(String key, List<String> known) {
        if (key.equals("vary")) return "this looks like a study, which is run by `wetfront sweep`";
        if (key.equals("title")) return "it belongs at the top of the file, before the first table";
        if (Spelling.closest(key, known).isEmpty()) {
            for (var table : TABLES.entrySet()) {
                if (table.getValue().contains(key)) return "it belongs in " + table.getKey();
            }
        }
        return Spelling.hint(key, known);
    }

    static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
