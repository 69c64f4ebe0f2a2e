package org.beatj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beatj.Jvm.Outcome;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the build hands to users. */
class JarsIT {
  private static final int JAVA_8 = 52;

  @Test
  void everyClassOfThePluginJarRunsOnJava8() throws IOException {
    try (ZipFile jar = new ZipFile(Jvm.PLUGIN_JAR.toFile())) {
      assertThat(classes(jar)).isNotEmpty();
      for (String name : classes(jar)) {
        try (DataInputStream in = new DataInputStream(jar.getInputStream(jar.getEntry(name)))) {
          in.skipNBytes(6);
          assertThat(in.readUnsignedShort()).as(name).isLessThanOrEqualTo(JAVA_8);
        }
      }
    }
  }

  @Test
  void pluginJarBundlesNoLibraryUnderItsOwnName() throws IOException {
    try (ZipFile jar = new ZipFile(Jvm.PLUGIN_JAR.toFile())) {
      assertThat(classes(jar))
          .allMatch(name -> name.startsWith("org/beatj/"))
          .anyMatch(name -> name.startsWith("org/beatj/shaded/iirj/"))
          .noneMatch(name -> name.contains("/Train") || name.contains("Benchmark"));
    }
  }

  @Test
  void commandLineJarWorksAloneInAnotherFolder(@TempDir Path folder) throws IOException {
    Files.copy(Jvm.CLI_JAR, folder.resolve("beatj.jar"));
    assertThat(runIn(folder, "-jar", "beatj.jar", "demo", "--no-window", "--out", "a").status())
        .isZero();
    assertThat(runIn(folder, "-jar", "beatj.jar", "analyze", "a/demo.csv", "--out", "b").status())
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("b/demo.beats.csv")))
        .hasSameSizeAs(Files.readAllLines(folder.resolve("a/demo.beats.csv")))
        .anyMatch(row -> row.contains(",V,"));
  }

  @Test
  void archiveIsAllThatAPlainImageJNeeds(@TempDir Path home) throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display. Use xvfb-run.");
    try (ZipFile zip = new ZipFile("target/BeatJ-imagej1.zip")) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = home.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    Files.copy(Fiji.location(ij.IJ.class), home.resolve("ij.jar"));
    Path saved = home.resolve("demo.beats.json");
    Files.writeString(
        home.resolve("test.ijm"),
        """
        run("Demo ECG");
        run("Analyze ECG...", "detector=pan-tompkins");
        run("Save Beats...", "file=[" + getArgument() + "]");
        print(minOf(nResults, 1), nResults - Overlay.size);
        """);
    Outcome outcome =
        runIn(home, "-Duser.home=" + home, "-jar", "ij.jar", "-port0", "-batch", "test.ijm", saved);
    assertThat(outcome.out().lines()).as(outcome.err()).containsExactly("1 0");
    assertThat(saved).isNotEmptyFile();
  }

  private static Outcome runIn(Path folder, Object... arguments) {
    return Jvm.run(Jvm.java(arguments).directory(folder.toFile()));
  }

  private static List<String> classes(ZipFile jar) {
    return jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();
  }
}
