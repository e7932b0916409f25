package navshed.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.cli.console.OptionNames;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.scene.FarmScene;
import navshed.internal.base.Setting;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Assessor;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Beacon;
import navshed.internal.zones.Coverage;
import navshed.internal.zones.Viewshed;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneAnalysis;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(place -> !place.contains("test-classes") && !place.contains("navshed/benchmarks"))
            .importPackages("navshed");

    private static final DescribedPredicate<JavaClass> ENGINE = resideInAPackage("navshed.internal..")
            .and(resideOutsideOfPackages(
                    "navshed.internal.server..", "navshed.internal.io..", "navshed.internal.analysis.."));

    @Test
    void packagesHaveNoCycles() {
        slices().matching("navshed.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy(ENGINE)
                .layer("io")
                .definedBy("navshed.internal.io..")
                .layer("analysis")
                .definedBy("navshed.internal.analysis..", "navshed.api..")
                .layer("server")
                .definedBy("navshed.internal.server..")
                .layer("cli")
                .definedBy("navshed.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("engine")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("io", "engine")
                .whereLayer("server")
                .mayOnlyAccessLayers("analysis", "io", "engine")
                .check(ALL);
    }

    @Test
    void theEngineOpensNoFiles() {
        noClasses()
                .that(ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(ALL);
    }

    @Test
    void ioKnowsNoBeaconRuleOrVerdict() {
        noClasses()
                .that()
                .resideInAPackage("navshed.internal.io..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "navshed.internal.rules",
                                "navshed.internal.ceiling",
                                "navshed.internal.horizon",
                                "navshed.internal.flight")
                        .or(belongToAnyOf(
                                Beacon.class,
                                Verdict.class,
                                Assessment.class,
                                Assessor.class,
                                Zone.class,
                                ZoneAnalysis.class)))
                .check(ALL);
    }

    @Test
    void onlyTheirOwnPackageKnowsRulesByName() {
        classes()
                .that()
                .implement(BeaconRule.class)
                .should()
                .bePackagePrivate()
                .andShould()
                .resideInAPackage("navshed.internal.rules")
                .check(ALL);
    }

    /** Commands and the API go through the jobs, so that neither can drift from the other. */
    @Test
    void frontEndsComputeNothingThemselves() {
        noClasses()
                .that()
                .resideInAnyPackage("navshed.cli..", "navshed.api..", "navshed.internal.server..")
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        ZoneAnalysis.class,
                        Assessor.class,
                        Viewshed.class,
                        Coverage.class,
                        Sweep.class,
                        FlightCheck.class,
                        FarmScene.class))
                .check(ALL);
    }

    @Test
    void theEngineAndIoNameNoOption() throws IOException {
        for (String module : List.of("engine", "io")) {
            try (Stream<Path> files = Files.walk(CommandLineTest.ROOT.resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readAllLines(file))
                            .as("%s", file)
                            .noneMatch(Pattern.compile("[ \"(]--[a-z]").asPredicate());
                }
            }
        }
    }

    @Test
    void everySettingIsSpelledAsAnOptionThatExists() {
        List<String> options = Commands.all().values().stream()
                .flatMap(command -> command.flags().stream())
                .map(Flag::name)
                .toList();
        assertThat(EnumSet.complementOf(EnumSet.of(Setting.IMAGE_CRS)))
                .allMatch(setting -> options.contains(OptionNames.VOCABULARY.spell(setting, "")));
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
    void onlyFetchAndTheServiceUseTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackages("navshed.internal.io.fetch", "navshed.internal.server.http")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(?!URI$).*")
                .check(ALL);
    }
}
