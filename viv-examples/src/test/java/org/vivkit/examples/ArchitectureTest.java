package org.vivkit.examples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String[] LIBRARY = {
        "org.vivkit.core..",
        "org.vivkit.signal..",
        "org.vivkit.modal..",
        "org.vivkit.hydro..",
        "org.vivkit.fatigue..",
        "org.vivkit.studies.."
    };

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.vivkit");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("core", "signal", "modal", "hydro", "fatigue", "studies", "io", "examples")) {
            layers = layers.layer(module).definedBy("org.vivkit." + module + "..");
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("signal")
                .mayOnlyAccessLayers("core")
                .whereLayer("modal")
                .mayOnlyAccessLayers("core", "signal")
                .whereLayer("hydro")
                .mayOnlyAccessLayers("core", "signal", "modal")
                .whereLayer("fatigue")
                .mayOnlyAccessLayers("core", "signal")
                .whereLayer("studies")
                .mayOnlyAccessLayers("core", "signal", "modal", "hydro", "fatigue")
                .whereLayer("io")
                .mayOnlyAccessLayers("core", "signal", "modal", "hydro", "fatigue", "studies")
                .check(ALL);
    }

    @Test
    void theLibraryNeedsOnlyThreeOthers() {
        classes()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.vivkit..",
                        "java..",
                        "org.ejml..",
                        "org.jtransforms..",
                        "org.apache.commons.math3..",
                        "org.jspecify..")
                .check(ALL);
    }

    @Test
    void theLibraryDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..", "java.nio.file..", "java.nio.channels..", "java.net..", "java.util.logging..")
                .check(ALL);
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ALL.that(resideInAnyPackage(LIBRARY)));
    }

    @Test
    void theLibraryHoldsNoGlobalState() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(LIBRARY)
                .should()
                .beFinal()
                .check(ALL);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(ALL.stream()
                        .map(JavaClass::getPackage)
                        .filter(p -> !p.isAnnotatedWith(NullMarked.class))
                        .map(p -> p.getName())
                        .distinct())
                .isEmpty();
    }

    @Test
    void theApiShowsNoInternalOrForeignType() {
        List<String> leaks = ALL.stream()
                .filter(type -> isApi(type) && !type.getPackageName().startsWith("org.vivkit.cli"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> !type.isPrimitive() && !type.getName().startsWith("java.") && !isApi(type)))
                .map(member -> member.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    @Test
    void noTwoPublicTypesShareANameSoJshellCanImportThemAll() {
        assertThat(ALL.stream()
                        .filter(type -> isApi(type)
                                && type.isTopLevelClass()
                                && !type.getPackageName().startsWith("org.vivkit.examples"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    private static boolean isApi(JavaClass type) {
        return type.getName().startsWith("org.vivkit.")
                && !type.getPackageName().contains(".internal")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }
}
