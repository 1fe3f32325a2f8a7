package wetfront.io;

import java.nio.file.Path;
import wetfront.io.casefile.CaseFile;

/** The case that tests start from. */
public final class Blot {
    public static final String TEXT = """
            title = "Blot in an upright sheet"

            [fluid]
            viscosity = "1 mPa s"
            density = 1000 # water
            surface_tension = "72 mN/m"

            [medium]
            permeability = "10 darcy"
            porosity = 0.4
            pore_radius = "50 um"
            static_angle = 0
            threshold_angle = 60
            wetting_fraction = 0.75
            contact_angle = { law = "interface-formation", speed = "1 cm/s", surface_density = 0.6 }

            [domain]
            box = [[-0.3, -0.3], [0.3, 0.3]]
            cell_size = "4 cm"
            gravity = [0, -9.81]

            [[hole]]
            name = "source"
            shape = { ball = { center = [0, 0], radius = "3 cm" } }

            [[boundary]]
            on = "source"
            pressure = 0

            [[probe]]
            name = "top"
            at = [0, 0.1]

            [time]
            end = "10 min"
            frames = 4
            """;

    private Blot() {}

    /** The blot with overrides of the form KEY=VALUE. */
    public static CaseFile with(String... assignments) {
        CaseFile file = parse(TEXT);
        for (String assignment : assignments) file = file.withAssignment(assignment);
        return file;
    }

    public static CaseFile parse(String text) {
        return CaseFile.parse(text, Path.of("blot.toml"));
    }
}
