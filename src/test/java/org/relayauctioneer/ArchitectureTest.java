package org.relayauctioneer;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.slot.BidHistory;

class ArchitectureTest {

    private static final String ROOT = "org.relayauctioneer";

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** Each package, and the packages that it may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("matching", List.of()),
            entry("radio", List.of()),
            entry("admission", List.of()),
            entry("auction", List.of("matching", "radio")),
            entry("internal", List.of("auction")),
            entry("simulation", List.of("auction", "radio", "admission")),
            entry("measurement", List.of("auction", "radio", "internal")),
            entry("storage", List.of("admission")),
            entry("ledger", List.of("storage")),
            entry("slot", List.of("auction", "radio", "admission", "ledger", "storage")),
            entry(
                    "web",
                    List.of(
                            "auction",
                            "radio",
                            "admission",
                            "simulation",
                            "measurement",
                            "ledger",
                            "slot",
                            "storage",
                            "internal")),
            entry("replay", List.of("auction", "radio", "internal", "simulation", "measurement", "web")),
            entry(
                    "cli",
                    List.of(
                            "auction",
                            "radio",
                            "simulation",
                            "measurement",
                            "slot",
                            "storage",
                            "web",
                            "internal",
                            "replay")));

    @Test
    void everyFeatureHasARule() {
        assertThat(SOURCE.getPackage(ROOT).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    }

    @Test
    void internalsAreUsedOnlyByTheirOwnFeature() {
        for (String feature : MAY_USE.keySet()) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(ROOT + "." + feature + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ROOT + "." + feature + "..internal..")
                    .check(SOURCE);
        }
    }

    @Test
    void dependenciesPointOneWay() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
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
    void noRouteUnsealsBids() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".web..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(BidHistory.class)
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACycle() {
        // A feature calls its internals, and they take and give its values; that is the one way back allowed.
        slices().matching(ROOT + ".(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideOutsideOfPackage("..internal.."), resideInAPackage("..internal.."))
                .check(SOURCE);
    }

    @Test
    void theEngineNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(ROOT + ".matching..", ROOT + ".radio..", ROOT + ".auction..")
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
