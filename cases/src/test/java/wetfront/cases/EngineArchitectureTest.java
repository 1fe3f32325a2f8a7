package wetfront.cases;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import wetfront.fem.Simulation;

/** The engine is a stack of layers, and no module has a cycle of packages. */
class EngineArchitectureTest {
    private static final List<String> LAYERS =
            List.of("linear", "model", "meshing", "assembly", "pressure", "front", "solute", "adapt", "time", "run");

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("wetfront");

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(CODE);
        }
    }

    @Test
    void packagesFormNoCycleButThroughTheFrontDoor() {
        slices().matching("wetfront.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(Simulation.class), alwaysTrue())
                .check(CODE);
    }

    @Test
    void theNumericsReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("wetfront.core..", "wetfront.fem..")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CODE);
    }

    @Test
    void aLayerHasAtMostTwentyClassesAndNoCycleOfMoreThanThree() {
        for (String layer : packages(LAYERS)) {
            Map<String, Set<String>> uses = new HashMap<>();
            for (JavaClass type : CODE.getPackage(layer).getClasses()) {
                if (type.getSimpleName().equals("package-info")) continue;
                Set<String> used = uses.computeIfAbsent(outermost(type), name -> new HashSet<>());
                type.getDirectDependenciesFromSelf().forEach(use -> used.add(outermost(use.getTargetClass())));
            }
            assertThat(uses.keySet()).as(layer).hasSizeBetween(1, 20);
            for (String type : uses.keySet()) {
                assertThat(reach(type, uses).stream()
                                .filter(other -> reach(other, uses).contains(type)))
                        .as("the cycle through " + type)
                        .hasSizeLessThanOrEqualTo(3);
            }
        }
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "wetfront.fem." + layer).toArray(String[]::new);
    }

    private static String outermost(JavaClass type) {
        return type.getBaseComponentType().getName().split("\\$")[0];
    }

    private static Set<String> reach(String from, Map<String, Set<String>> uses) {
        Set<String> found = new HashSet<>(Set.of(from));
        Deque<String> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream().filter(found::add).forEach(open::push);
        }
        return found;
    }
}
