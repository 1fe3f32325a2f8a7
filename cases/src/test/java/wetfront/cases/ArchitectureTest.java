package wetfront.cases;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each module has one job, and may use only what that job needs. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("wetfront");

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            wetfront.core, org.apache.commons.math3
            wetfront.mesh, org.locationtech.jts org.apache.commons.math3
            wetfront.fem,  wetfront.core wetfront.mesh org.ejml org.apache.commons.math3
            """)
    void aNumericalModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) {
        String[] packages = Stream.of((module + " java org.jspecify " + allowed).split(" "))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CODE);
    }

    @Test
    void theSimulatorTouchesNoFile() {
        noClasses()
                .that()
                .resideInAnyPackage("wetfront.core..", "wetfront.mesh..", "wetfront.fem..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File|PrintStream).*")
                .check(CODE);
    }

    @Test
    void onlyTheTopModuleKnowsOfTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("wetfront.cases..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("wetfront.cases..", "picocli..")
                .check(CODE);
    }
}
