package wetfront.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.Frame;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/** Internal: the frames of a results folder as VTK files, with a collection for the wet region and one for the front. */
public final class VtkExport {
    /** By this a file is known to be ours. */
    private static final String HEAD =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Written by wetfront export. -->\n";

    private static final List<String> GROUPS = List.of(FrameFile.WET, FrameFile.FRONT);

    private VtkExport() {}

    /**
     * Writes or replaces the export, also for a run that is still going. Returns the collections.
     *
     * @throws InputException before anything is changed, if there is no frame, or a file that is not ours is in the way
     */
    public static List<Path> write(Path folder) throws IOException {
        Results results = Results.open(folder);
        double[] times = new double[results.frameCount()];
        if (times.length == 0) {
            throw new InputException(
                    FileNames.text(folder) + " has no frames to export; the result of a column is " + Layout.HISTORY);
        }
        Arrays.setAll(times, results::frameTime);
        Path target = folder.resolve(Layout.VTK);
        for (Path file : namesakes(target)) {
            if (isOurs(file)) continue;
            throw new InputException(
                    FileNames.text(file) + " is not from wetfront export, which uses such names; move it elsewhere");
        }
        try {
            if (!Files.isDirectory(target)) Files.createDirectory(target);
        } catch (IOException e) {
            throw Failures.cannotWrite(target, e);
        }
        delete(folder);
        List<Path> collections = new ArrayList<>();
        for (String group : GROUPS) {
            StringBuilder entries = new StringBuilder();
            for (int frame = 0; frame < times.length; frame++) {
                Frame.Grid grid = FrameFile.grid(folder.resolve(Layout.frame(frame)), group);
                if (grid == null) continue;
                String name = group + "_" + Layout.number(frame) + ".vtu";
                VtuFile.write(target.resolve(name), HEAD, times[frame], grid);
                entries.append("<DataSet timestep=\"" + times[frame] + "\" part=\"0\" file=\"" + name + "\"/>\n");
            }
            if (entries.isEmpty()) continue;
            Path collection = target.resolve(group + ".pvd");
            AtomicFile.write(
                    collection,
                    HEAD + "<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n" + entries
                            + "</Collection>\n</VTKFile>\n");
            collections.add(collection);
        }
        return collections;
    }

    /** Removes an earlier export, and leaves all else in its folder. */
    static void delete(Path folder) {
        try {
            for (Path file : namesakes(folder.resolve(Layout.VTK))) {
                if (isOurs(file)) Files.delete(file);
            }
        } catch (IOException e) {
            throw Failures.cannotWrite(folder.resolve(Layout.VTK), e);
        }
    }

    /** The files that have names like ours. */
    private static List<Path> namesakes(Path target) throws IOException {
        List<Path> found = new ArrayList<>();
        if (!Files.isDirectory(target)) return found;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(target)) {
            for (Path file : files) {
                if (file.getFileName().toString().matches("(wet|front)(\\.pvd|_\\d{4,}\\.vtu)")) found.add(file);
            }
        }
        return found;
    }

    private static boolean isOurs(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) return false;
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD.length()), UTF_8).equals(HEAD);
        }
    }
}
