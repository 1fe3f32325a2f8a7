package wetfront.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/**
 * Tells our files from the user's, and removes only ours. A run writes {@code settings.json} first and never removes
 * it, so a file is ours if it has one of our names and that file lies beside it.
 */
final class OwnFiles {
    /** In an order that leaves a sound folder after each removal. */
    private static final List<String> RESULTS = List.of(
            Layout.SUMMARY,
            Layout.REPORT,
            Layout.PARAVIEW_SCRIPT,
            Layout.WET_SERIES,
            Layout.FRONT_SERIES,
            Layout.HISTORY,
            Layout.POCKETS);

    private static final Pattern FRAME = Pattern.compile("frame_(\\d{4,9})\\.h5");
    private static final Pattern OTHER_COPY = Pattern.compile("case\\.[0-9a-f]{8}\\.[a-z]{3}");

    private OwnFiles() {}

    /** Refuses a folder in which a run would replace a file that is not ours. */
    static void requireNoneForeign(Path folder, boolean copiesMesh) {
        if (!Files.isDirectory(folder)) return;
        List<String> taken = new ArrayList<>();
        boolean ours = Files.exists(folder.resolve(Layout.SETTINGS));
        if (!ours) {
            taken.addAll(RESULTS);
            taken.add(Layout.CASE);
            for (int index : frames(folder).keySet()) taken.add(Layout.frame(index));
        }
        if (copiesMesh && !(ours && hasGmshCopy(folder))) taken.add(Layout.MESH);
        for (String name : taken) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(FileNames.text(folder.resolve(name))
                        + " is not from a wetfront run, and a run would replace it; choose another folder");
            }
        }
    }

    /** Whether the mesh of the run in a folder was copied to {@code case.msh}, and not under a name with a checksum. */
    static boolean hasGmshCopy(Path folder) {
        if (!SettingsFile.read(folder).hasMesh()) return false;
        try (Stream<Path> files = Files.list(folder)) {
            return files.noneMatch(
                    file -> OTHER_COPY.matcher(file.getFileName().toString()).matches());
        } catch (IOException e) {
            throw new InputException(FileNames.text(folder) + ": " + FileNames.reason(e), e);
        }
    }

    /** Removes what describes the end of a run, which is out of date once it goes on. */
    static void deleteConclusions(Path folder) {
        delete(folder.resolve(Layout.SUMMARY));
        delete(folder.resolve(Layout.REPORT));
        deleteConvergence(folder);
    }

    /** Removes the error bars of a run that is replaced or goes on. A file that we did not write stays. */
    static void deleteConvergence(Path folder) {
        Path file = folder.resolve(Layout.CONVERGENCE);
        if (isConvergence(file)) delete(file);
    }

    static boolean isConvergence(Path file) {
        try {
            return Files.exists(file) && JsonFile.read(file, json -> json.has("levels"));
        } catch (InputException foreign) {
            return false;
        }
    }

    static void deleteResults(Path folder) {
        for (String name : RESULTS) {
            delete(folder.resolve(name));
            delete(folder.resolve(name + AtomicFile.PARTIAL));
        }
        VtkExport.delete(folder);
        deleteFrames(folder, 0);
    }

    /** Removes the frames from {@code first} on, the last first, and the half-written one that a kill may leave. */
    static void deleteFrames(Path folder, int first) {
        NavigableMap<Integer, Path> frames = frames(folder);
        if (!Files.isDirectory(folder.resolve(Layout.FRAMES))) return;
        int next = frames.isEmpty() ? 0 : frames.lastKey() + 1;
        delete(folder.resolve(Layout.frame(next) + AtomicFile.PARTIAL));
        frames.tailMap(first, true).descendingMap().values().forEach(OwnFiles::delete);
    }

    /** The frame files by their number. */
    static NavigableMap<Integer, Path> frames(Path folder) {
        NavigableMap<Integer, Path> frames = new TreeMap<>();
        if (!Files.isDirectory(folder.resolve(Layout.FRAMES))) return frames;
        try (Stream<Path> files = Files.list(folder.resolve(Layout.FRAMES))) {
            files.forEach(file -> {
                Matcher name = FRAME.matcher(file.getFileName().toString());
                if (!name.matches()) return;
                int index = Integer.parseInt(name.group(1));
                if (file.endsWith(Layout.frame(index))) frames.put(index, file);
            });
            return frames;
        } catch (IOException e) {
            throw new InputException(FileNames.text(folder.resolve(Layout.FRAMES)) + ": " + FileNames.reason(e), e);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Failures.cannotWrite(file, e);
        }
    }
}
