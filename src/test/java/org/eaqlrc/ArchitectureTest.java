package org.eaqlrc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
