package wetfront.cases.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small cases in scaled units, for tests of everything around the simulator. */
final class Cases {
    /** A column that pins at cos 60° = 0.5. */
    static final String COLUMN = """
            fluid = { viscosity = 1, density = 1, surface_tension = 0.5 }
            medium = { permeability = 1, pore_radius = 1, threshold_angle = 60, wetting_fraction = 0.5 }
            domain = { box = [[0], [1]], gravity = [-1] }
            boundary = [{ on = "xmin", pressure = 0 }]
            time = { end = 10, frames = 10 }
            """;

    /** Fronts from all round a square close in on a pocket of gas, and pass a probe. */
    static final String SQUARE = """
            fluid = { viscosity = 1, surface_tension = 0.5 }
            medium = { permeability = 1, pore_radius = 1, threshold_angle = 60, wetting_fraction = 0.5 }
            domain = { box = [[0, 0], [1, 1]], cell_size = 0.125 }
            gas = { pressure = 0.2 }
            boundary = [{ on = "outline", pressure = 0 }]
            probe = [{ name = "edge", at = [0.05, 0.5] }]
            time = { end = 0.01, frames = 4 }
            """;

    private Cases() {}

    static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("test.toml"), text);
    }
}
