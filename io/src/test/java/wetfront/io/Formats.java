package wetfront.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;

/** What the tests of the readers of meshes and drawings share. The fixtures come from formats/make.py. */
public final class Formats {
    private Formats() {}

    public static Path fixture(String name) {
        return Path.of("src/test/resources/wetfront/io/formats", name).toAbsolutePath();
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text in each of the encodings and line ends that editors save. */
    public static List<Path> savedAgain(String text, Path folder, String extension) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String encoding : List.of("UTF-8", "+UTF-8", "+UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String saved = (encoding.startsWith("+") ? "\uFEFF" : "")
                        + text.strip().replace("\n", end);
                files.add(Files.write(
                        folder.resolve(encoding + "-" + files.size() + extension),
                        saved.getBytes(Charset.forName(encoding.replace("+", "")))));
            }
        }
        return files;
    }

    public static String text(String fixture) throws IOException {
        return Files.readString(fixture(fixture), UTF_8);
    }

    /** Checks that each of many damaged copies of a file gives a positive size or a clear error, and some each. */
    public static void assertAnswersDamage(Path file, Path folder, ToDoubleFunction<Path> size) throws IOException {
        byte[] original = Files.readAllBytes(file);
        Random random = new Random(file.getFileName().toString().hashCode());
        int count = Integer.getInteger("mutations", 400);
        int refused = 0;
        for (int i = 0; i < count; i++) {
            byte[] damaged = original.clone();
            if (i % 3 == 0) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            } else if (i % 30 == 1) {
                damaged = Arrays.copyOf(original, random.nextInt(original.length));
            } else {
                damaged = Mutations.mutate(new String(original, ISO_8859_1), random)
                        .getBytes(ISO_8859_1);
            }
            try {
                assertThat(size.applyAsDouble(Files.write(folder.resolve("damaged"), damaged)))
                        .isPositive()
                        .isFinite();
            } catch (InputException e) {
                assertThat(e.getMessage()).hasSizeBetween(15, 500).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(count / 20, count - 1);
    }

    public static double measure(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::measure).sum();
    }

    /** The groups of a dimension with this name or number. */
    public static List<Group> groups(Mesh mesh, String name, int dimension) {
        return mesh.groups().stream()
                .filter(group -> group.dimension() == dimension)
                .filter(group -> group.name().equals(name) || name.equals("" + group.number()))
                .toList();
    }

    /** The length, area or volume of a group; 0 if there is none. */
    public static double measure(Mesh mesh, String name, int dimension) {
        List<Group> groups = groups(mesh, name, dimension);
        boolean ofCells = dimension == mesh.dimension();
        int[] tags = ofCells ? mesh.cellTags() : mesh.facetTags();
        return IntStream.range(0, tags.length)
                .filter(i -> groups.stream().anyMatch(group -> group.tags().contains(tags[i])))
                .mapToDouble(ofCells ? mesh::measure : mesh::facetMeasure)
                .sum();
    }
}
