package navshed.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(place -> !place.contains("test-classes"))
            .importPackages("navshed");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("navshed.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void theEngineOpensNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("navshed.internal..")
                .and()
                .resideOutsideOfPackage("navshed.internal.io..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("navshed.internal.io..", "navshed.cli..", "java.nio.file..")
                .check(ALL);
    }

    @Test
    void onlyTheCommandPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("navshed.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    @Test
    void onlyFetchUsesTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackage("navshed.internal.io.fetch")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(?!URI$).*")
                .check(ALL);
    }
}
