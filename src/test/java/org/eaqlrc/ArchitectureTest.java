package org.eaqlrc;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final List<String> LAYERS =
      Stream.of("core algebra code search family sim analysis audit io cli".split(" "))
          .map(name -> "org.eaqlrc." + name + "..")
          .toList();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.eaqlrc");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(layers(0, LAYERS.size())).check(SOURCE);
  }

  @Test
  void layersUseOnlyThoseBelow() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, i))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(LAYERS.get(i))
          .check(SOURCE);
    }
  }

  /** These inner folders are public only so that the package's own entry points can reach them. */
  @ParameterizedTest
  @CsvSource({
    "family, ''",
    "sim, ''",
    "audit, org.eaqlrc.io..",
    "search, org.eaqlrc.analysis.internal..",
    "analysis, org.eaqlrc.io.."
  })
  void othersUseAPackageThroughItsEntryPoints(String name, String friend) {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.eaqlrc." + name + "..", friend)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eaqlrc." + name + ".internal..")
        .check(SOURCE);
  }

  /** Each inner folder, and the others of its package that its package-info lets it touch. */
  @ParameterizedTest
  @CsvSource({
    "search, cost, ''",
    "search, words, cost",
    "search, scheduler, cost words",
    "search, structure, cost words",
    "search, levels, cost words scheduler",
    "search, methods, cost words scheduler structure levels",
    "search, distance, cost words scheduler structure levels methods",
    "search, locality, cost words scheduler structure levels methods",
    "search, erasures, cost words scheduler",
    "search, proof, cost words scheduler structure",
    "family, grs, ''",
    "family, diagonal, ''",
    "family, recipes, grs",
    "analysis, claims, ''",
    "analysis, check, claims",
    "analysis, json, claims",
    "analysis, find, claims check",
    "audit, ledger, ''",
    "audit, instances, ''",
    "audit, engine, ledger instances",
    "audit, statements, instances engine"
  })
  void anInnerFolderKeepsToItsJob(String name, String folder, String others) {
    String inner = "org.eaqlrc." + name + ".internal.";
    String[] allowed =
        Stream.of((folder + " " + others).split(" ")).map(inner::concat).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(inner + folder)
        .should()
        .dependOnClassesThat(resideInAPackage(inner + "*..").and(resideOutsideOfPackages(allowed)))
        .check(SOURCE);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    for (JavaClass type : SOURCE) {
      if (isApi(type)) {
        assertThat(type.getMembers())
            .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatExtracting(JavaMember::getAllInvolvedRawTypes)
            .as(type.getName())
            .noneMatch(used -> used.getPackageName().contains(".internal"));
      }
    }
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().matches(".*\\.(internal|cli)\\b.*")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  @Test
  void everyFolderSaysWhatItIsFor() {
    for (JavaClass type : SOURCE) {
      Path folder = Path.of("src/main/java", type.getPackageName().split("\\."));
      assertThat(folder.resolve("package-info.java")).exists();
    }
  }

  @Test
  void theMathematicsNeedsNoLibrary() {
    classes()
        .that()
        .resideOutsideOfPackages("org.eaqlrc.io..", "org.eaqlrc.cli..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.eaqlrc..", "java..", "jdk..", "org.jspecify..", "org.jmlspecs..")
        .check(SOURCE);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.eaqlrc.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(SOURCE);
  }

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).toArray(String[]::new);
  }
}
