package org.beatj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.beatj");

  @ParameterizedTest(name = "{0} may use: {1}")
  @CsvSource({
    "text, ''",
    "file, ''",
    "runtime, ''",
    "signal, ''",
    "beat, ''",
    "dsp, ''",
    "nn, ''",
    "prepare, signal beat nn",
    "average, signal beat",
    "method, signal beat dsp prepare",
    "detect, signal beat dsp nn prepare method",
    "classify, signal beat dsp nn prepare method detect",
    "plot, beat",
    "span, signal beat plot measure io",
    "measure, beat method",
    "wave, signal beat average plot method measure",
    "delineate, signal beat nn prepare method wave",
    "evaluate, beat",
    "movie, signal beat detect",
    "io, signal beat",
    "synthetic, signal beat",
    "analysis, delineate signal beat dsp method detect classify measure evaluate io",
    "review, signal beat average measure evaluate io analysis",
    "report, wave signal beat plot span average method detect classify measure io analysis review",
    "batch, wave signal beat span method detect classify measure io analysis review report",
  })
  void corePackageUsesOnlyWhatItMay(String name, String allowed) {
    String[] packages =
        Arrays.stream((name + " text file runtime " + allowed).trim().split(" "))
            .map(each -> "org.beatj." + each + "..")
            .toArray(String[]::new);
    DescribedPredicate<JavaClass> forbidden =
        JavaClass.Predicates.resideInAPackage("org.beatj.*..")
            .and(JavaClass.Predicates.resideOutsideOfPackages(packages));
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(forbidden)
        .check(CLASSES);
  }

  @Test
  void onlyTheOuterPackagesKnowImageJOrWindows() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.beatj.imagej..", "org.beatj.command..", "org.beatj.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "ij..",
            "java.awt..",
            "javax.swing..",
            "org.beatj.imagej..",
            "org.beatj.command..",
            "org.beatj.cli..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.beatj.(*)..", "org.(**)"})
  void packagesHaveNoCycles(String pattern) {
    slices().matching(pattern).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPackageUsesAnothersInternal() {
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getPackageName().contains(".internal"))
        .allMatch(
            use -> {
              String owner = use.getTargetClass().getPackageName().replaceAll("internal.*", "");
              return use.getOriginClass().getName().startsWith(owner);
            });
  }

  @Test
  void everyClassHasItsOwnName() throws IOException {
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("src/training")))) {
      assertThat(files.map(file -> String.valueOf(file.getFileName())))
          .filteredOn(name -> name.matches("[A-Z].*\\.java"))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }
}
