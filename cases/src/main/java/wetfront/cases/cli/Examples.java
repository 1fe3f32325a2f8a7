package wetfront.cases.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tomlj.Toml;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.Spelling;
import wetfront.io.text.TextFile;

/** The files of {@code cases/examples}, as the jar carries them. */
final class Examples {
    private static final String TOML = ".toml";

    private final List<String> files = list();

    private static List<String> list() {
        URL folder = Examples.class.getResource(CaseFile.BUNDLE);
        if (folder == null) return List.of();
        try {
            if (folder.openConnection() instanceof JarURLConnection jar) {
                String prefix = CaseFile.BUNDLE.substring(1);
                return jar.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(prefix) && !name.endsWith("/"))
                        .map(name -> name.substring(prefix.length()))
                        .sorted()
                        .toList();
            }
            try (Stream<Path> paths = Files.list(Path.of(URI.create(folder.toString())))) {
                return paths.map(path -> path.getFileName().toString()).sorted().toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list the bundled examples", e);
        }
    }

    /** The names of the cases, without the studies. */
    List<String> cases() {
        return files.stream()
                .filter(file -> file.endsWith(TOML) && !Toml.parse(text(file)).contains("case"))
                .map(Examples::stem)
                .sorted()
                .toList();
    }

    /** Meshes, studies and data. */
    List<String> otherFiles() {
        List<String> others = new ArrayList<>(files);
        others.removeAll(cases().stream().map(name -> name + TOML).toList());
        return others;
    }

    String title(String name) {
        return Objects.toString(Toml.parse(text(name + TOML)).get("title"), "");
    }

    /** The file that a user means by this name. */
    String find(String name) {
        if (files.contains(name + TOML)) return name + TOML;
        if (files.contains(name)) return name;
        List<String> names = files.stream()
                .map(file -> file.endsWith(TOML) ? stem(file) : file)
                .toList();
        throw new InputException("there is no example \"" + name + "\"; " + Spelling.hint(name, names));
    }

    /** A file's text, in which a case finds its mesh in the jar and so runs wherever it is saved. */
    String standalone(String file) {
        if (!file.endsWith(TOML)) return text(file);
        return text(file).replaceFirst("(?m)^(mesh *= *\")", "$1" + CaseFile.BUNDLED);
    }

    /** The file, then all that it or they mention or that share a name with one of them. */
    List<String> withCompanions(String file) {
        List<String> set = new ArrayList<>(List.of(file));
        for (int i = 0; i < set.size(); i++) {
            String text = set.get(i).endsWith(TOML) ? text(set.get(i)) : "";
            for (String other : files) {
                boolean mentioned = Pattern.compile("(?<![\\w-])" + Pattern.quote(other))
                        .matcher(text)
                        .find();
                if ((mentioned || stem(other).equals(stem(set.get(i)))) && !set.contains(other)) set.add(other);
            }
        }
        return set;
    }

    byte[] bytes(String file) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream(CaseFile.BUNDLE + file))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the bundled " + file, e);
        }
    }

    private String text(String file) {
        return TextFile.decode(bytes(file));
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.[^.]*$", "");
    }
}
