package wetfront.cases.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar alone, far from the checkout. {@code .ci/examples} runs all the examples with it, on each Java. */
class JarIT {
    @TempDir
    private Path folder;

    @Test
    void spacesAndAccentsWorkInAnyLocale() throws Exception {
        Cases.write(folder, Cases.SQUARE);
        Outcome runs = Child.run(folder, """
                        mkdir 'é dir' && cp test.toml 'é dir/pâte à papier.toml' && cd 'é dir'
                        LC_ALL=C java -jar "$OLDPWD/wetfront.jar" run 'pâte à papier.toml'
                        LC_ALL=C.UTF-8 java -Duser.language=ar -Duser.country=EG -jar "$OLDPWD/wetfront.jar" run ../test.toml -o 'ß 2'
                        diff -r -x '*.py' -x report.html 'pâte à papier-results' 'ß 2'
                        """).succeeded();
        assertThat(runs.out()).contains("pâte à papier-results/report.html");
    }

    @Test
    void aDamagedFileIsNamedWithItsAccentsInAnyLocale() throws Exception {
        Cases.write(folder, Cases.COLUMN);
        Child.run(folder, """
                        $WETFRONT run test.toml -o é
                        echo damage >> é/history.csv
                        LC_ALL=C $WETFRONT report é
                        """).ended(2, "é/history.csv");
    }

    @Test
    void runningOutOfMemoryIsExplained() throws Exception {
        Cases.write(folder, "title = [" + "1,".repeat(500_000) + "]");
        Child.run(folder, "java -Xmx24m -jar wetfront.jar run test.toml").ended(1, "out of memory", "-Xmx");
    }

    @Test
    void completionOffersCommandsAndOptions() throws Exception {
        Outcome shell = Child.run(folder, """
                        $WETFRONT --version
                        source <($WETFRONT completion)
                        set +e
                        offer() { COMP_LINE="$*"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _complete_wetfront; echo "${COMPREPLY[@]}"; }
                        offer wetfront ch
                        offer wetfront run --ov
                        """).succeeded();
        assertThat(shell.out()).matches("wetfront \\d+\\.\\d+\\.\\d+\ncheck *\n--overwrite *\n");
    }

    @Test
    void everyLibraryInsideHasItsNotice() throws IOException {
        try (JarFile jar = new JarFile(Child.JAR.toFile())) {
            List<String> listed = text(jar, "META-INF/THIRD-PARTY.txt")
                    .lines()
                    .map(row -> row.split("  +"))
                    .filter(cells -> cells.length == 3)
                    .map(cells -> cells[1] + "/")
                    .toList();
            assertThat(jar.stream().map(JarEntry::getName))
                    .filteredOn(name -> name.matches(".*\\.(class|js|so|dll)") && !name.startsWith("wetfront/"))
                    .isNotEmpty()
                    .allMatch(name -> listed.stream().anyMatch(name::startsWith));
            assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons Math", "Commons CSV");
            assertThat(text(jar, "META-INF/LICENSE.txt")).contains("Apache License", "QOS.ch");
            assertThat(text(jar, "LICENSE")).contains("James Mudd");
        }
    }

    private static String text(JarFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
}
