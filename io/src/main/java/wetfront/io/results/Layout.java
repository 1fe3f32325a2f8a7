package wetfront.io.results;

import java.nio.file.Path;
import wetfront.io.InputException;
import wetfront.io.text.FileNames;

/** Internal: the names of the files in a results folder. */
public final class Layout {
    /** Rises when older programs could no longer read what we write. */
    public static final int FORMAT_VERSION = 1;

    public static final String CASE = "case.toml";
    public static final String REPORT = "report.html";
    public static final String PARAVIEW_SCRIPT = "paraview_view.py";
    public static final String WET_SERIES = "wet.xdmf";
    public static final String FRONT_SERIES = "front.xdmf";
    public static final String HISTORY = "history.csv";
    public static final String SUMMARY = "summary.json";

    public static final String CONVERGENCE = "convergence.json";
    static final String POCKETS = "pockets.csv";
    static final String SETTINGS = "settings.json";
    static final String MESH = "case.msh";
    static final String FRAMES = "frames";
    static final String VTK = "vtk";

    private Layout() {}

    /** The path of a frame within the folder. */
    static String frame(int index) {
        return FRAMES + "/frame_" + number(index) + ".h5";
    }

    /** A frame's number as it stands in file names. */
    static String number(int index) {
        String digits = Integer.toString(index);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    static void requireKnownFormat(Path file, int version) {
        if (version > FORMAT_VERSION) {
            throw new InputException(FileNames.text(file) + ": format_version " + version
                    + " is that of a newer wetfront; this one reads up to " + FORMAT_VERSION);
        }
    }
}
