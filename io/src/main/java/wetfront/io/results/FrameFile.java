package wetfront.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Checkpoint;
import wetfront.fem.Frame;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;

/** One frame as an HDF5 file: the groups {@code /wet} and {@code /front} for users, {@code /checkpoint} for us. */
final class FrameFile {
    static final String WET = "wet";
    static final String FRONT = "front";
    /** The one field that holds whole numbers. */
    static final String STATE = "state";

    private static final String CHECKPOINT = "checkpoint";
    private static final String POINTS = "points";
    private static final String CELLS = "cells";
    private static final String END_OF_WARNING = "\0";

    private FrameFile() {}

    static void write(Path file, Frame frame) {
        AtomicFile.write(file, partial -> {
            try (WritableHdfFile root = HdfFile.write(partial)) {
                root.putAttribute("time", frame.time());
                root.putAttribute("format_version", Layout.FORMAT_VERSION);
                if (frame.wet() != null) put(root.putGroup(WET), frame.wet());
                if (frame.front() != null) put(root.putGroup(FRONT), frame.front());
                put(root.putGroup(CHECKPOINT), frame.checkpoint());
            } catch (HdfException e) {
                if (e.getCause() instanceof IOException cause) throw cause;
                throw e;
            }
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(false); // after a power cut the name must not lead to lost data
            }
        });
    }

    private static void put(WritableGroup group, Frame.Grid grid) {
        int nodes = grid.nodeCount();
        putRows(group, POINTS, finite(POINTS, grid.points()), nodes);
        putRows(group, CELLS, grid.cells(), grid.cellCount());
        new TreeMap<>(grid.fields()).forEach((name, values) -> {
            finite(name, values);
            if (name.equals(STATE)) {
                group.putDataset(
                        name, Arrays.stream(values).mapToInt(code -> (int) code).toArray());
            } else if (values.length == nodes) {
                group.putDataset(name, values);
            } else {
                putRows(group, name, values, nodes);
            }
        });
    }

    private static void putRows(WritableGroup group, String name, Object flat, int rows) {
        group.putDataset(name, new FlatMatrix(flat, rows, name, group));
    }

    private static double[] finite(String name, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) throw new IllegalStateException(name + " is not a finite number");
        }
        return values;
    }

    private static void put(WritableGroup group, Checkpoint checkpoint) {
        group.putAttribute("time", checkpoint.time());
        group.putAttribute("steps", checkpoint.steps());
        if (!checkpoint.warnings().isEmpty()) {
            group.putDataset(
                    "warnings",
                    String.join(END_OF_WARNING, checkpoint.warnings()).getBytes(UTF_8));
        }
        putArrays(group.putGroup("reals"), checkpoint.reals());
        putArrays(group.putGroup("integers"), checkpoint.integers());
    }

    /** jhdf cannot write an empty array, so an empty group stands for one. */
    private static void putArrays(WritableGroup group, Map<String, ?> arrays) {
        new TreeMap<>(arrays).forEach((name, array) -> {
            if (Array.getLength(array) == 0) group.putGroup(name);
            else group.putDataset(name, array);
        });
    }

    static double time(Path file) {
        return read(file, root -> number(root, "time").doubleValue());
    }

    static Frame.@Nullable Grid grid(Path file, String name) {
        return FrameFile.<Frame.@Nullable Grid>read(file, root -> {
            if (!(root.getChildren().get(name) instanceof Group group)) return null;
            Map<String, double[]> fields = new TreeMap<>();
            for (Node field : group) {
                if (!isField(field)) continue;
                Object values = ((Dataset) field).getDataFlat();
                fields.put(
                        field.getName(),
                        values instanceof int[] codes
                                ? Arrays.stream(codes).asDoubleStream().toArray()
                                : (double[]) values);
            }
            Dataset cells = group.getDatasetByPath(CELLS);
            double[] points = (double[]) group.getDatasetByPath(POINTS).getDataFlat();
            return new Frame.Grid(points, cells.getDimensions()[1], (int[]) cells.getDataFlat(), fields);
        });
    }

    /** The sizes of a grid, without reading its data. */
    static XdmfSeries.@Nullable Outline outline(Path file, String name) {
        return FrameFile.<XdmfSeries.@Nullable Outline>read(file, root -> {
            if (!(root.getChildren().get(name) instanceof Group group)) return null;
            Map<String, Integer> components = new TreeMap<>();
            for (Node field : group) {
                int[] size = ((Dataset) field).getDimensions();
                if (isField(field)) components.put(field.getName(), size.length == 1 ? 1 : size[1]);
            }
            int[] cells = group.getDatasetByPath(CELLS).getDimensions();
            return new XdmfSeries.Outline(
                    group.getDatasetByPath(POINTS).getDimensions()[0], cells[0], cells[1], components);
        });
    }

    private static boolean isField(Node node) {
        return !node.getName().equals(POINTS) && !node.getName().equals(CELLS);
    }

    static Checkpoint checkpoint(Path file) {
        return read(file, root -> {
            Group group = (Group) root.getByPath(CHECKPOINT);
            List<String> warnings = group.getChildren().get("warnings") instanceof Dataset text
                    ? List.of(new String((byte[]) text.getDataFlat(), UTF_8).split(END_OF_WARNING, -1))
                    : List.of();
            return new Checkpoint(
                    number(group, "time").doubleValue(),
                    number(group, "steps").intValue(),
                    warnings,
                    arrays(group.getByPath("reals"), double[].class, new double[0]),
                    arrays(group.getByPath("integers"), int[].class, new int[0]));
        });
    }

    private static <T> Map<String, T> arrays(Node group, Class<T> type, T empty) {
        Map<String, T> arrays = new TreeMap<>();
        for (Node node : (Group) group) {
            arrays.put(node.getName(), node instanceof Dataset array ? type.cast(array.getDataFlat()) : empty);
        }
        return arrays;
    }

    private static Number number(Node node, String attribute) {
        return (Number) node.getAttribute(attribute).getData();
    }

    private static <T extends @Nullable Object> T read(Path file, Function<Group, T> part) {
        try (HdfFile root = new HdfFile(file)) {
            Layout.requireKnownFormat(file, number(root, "format_version").intValue());
            return part.apply(root);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Damaged(file, e);
        }
    }

    /** A frame that cannot be read. */
    static final class Damaged extends InputException {
        private static final long serialVersionUID = 1;

        Damaged(Path file, Throwable cause) {
            super(FileNames.text(file) + ": the frame is missing or damaged", cause);
        }
    }
}
