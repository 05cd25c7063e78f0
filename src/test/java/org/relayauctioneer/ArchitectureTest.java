package org.relayauctioneer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "org.relayauctioneer";

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** Each package, and the packages that it may use. */
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "matching", List.of(),
            "radio", List.of(),
            "admission", List.of(),
            "auction", List.of("matching", "radio"),
            "simulation", List.of("auction", "radio", "admission"),
            "measurement", List.of("auction", "radio"),
            "storage", List.of("admission"),
            "ledger", List.of("storage"),
            "slot", List.of("auction", "radio", "admission", "ledger", "storage"),
            "web", List.of("auction", "radio", "admission", "simulation", "measurement", "ledger", "slot", "storage"));

    @Test
    void dependenciesPointOneWay() {
        LayeredArchitecture layers =
                layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        for (String name : MAY_USE.keySet()) {
            layers = layers.layer(name).definedBy(ROOT + "." + name + "..");
        }
        for (Map.Entry<String, List<String>> rule : MAY_USE.entrySet()) {
            layers = rule.getValue().isEmpty()
                    ? layers.whereLayer(rule.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(rule.getKey())
                            .mayOnlyAccessLayers(rule.getValue().toArray(String[]::new));
        }
        layers.check(SOURCE);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theEngineNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(ROOT + ".matching", ROOT + ".radio", ROOT + ".auction")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", ROOT + "..")
                .check(SOURCE);
    }

    @Test
    void springStaysOutOfThePlainPackages() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".admission", ROOT + ".simulation..", ROOT + ".measurement..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class), "is @NullMarked");
    }
}
