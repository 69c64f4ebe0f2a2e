package org.beatj;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.beatj.Jvm.Outcome;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.imagej.Demo;
import org.beatj.imagej.Fiji;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.synthetic.SyntheticMovie;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** Runs the demo, and each example as its comment tells a user to. */
class ExamplesIT {
  private static final Path EXAMPLES = Path.of("examples").toAbsolutePath();

  @TempDir static Path demo;
  private static Beats truth;
  private static Outcome demoRun;

  @TempDir Path folder;

  @BeforeAll
  static void runTheDemoWithoutADisplay() {
    truth = Demo.truth(Demo.document()).orElseThrow();
    ProcessBuilder java =
        Jvm.java("-Djava.awt.headless=true", "-jar", Jvm.CLI_JAR, "demo", "--out", demo);
    demoRun = Jvm.run(java);
  }

  @Test
  void demoWritesItsTableAndPicture() throws IOException {
    assertThat(demoRun.err()).isEmpty();
    assertThat(demoRun.status()).isZero();
    assertThat(demoRun.out()).containsPattern("found +" + truth.size() + " beats");
    assertThat(Files.readAllLines(demo.resolve("demo.beats.csv"))).hasSize(1 + truth.size());
    assertThat(ImageIO.read(demo.resolve("demo.png").toFile()).getWidth()).isGreaterThan(2000);
  }

  @Test
  void macroListsTheVentricularBeats() {
    Path macro = EXAMPLES.resolve("analyze.ijm");
    Outcome outcome =
        Jvm.run(
            Jvm.java(
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                Jvm.CLI_JAR,
                "macro",
                macro,
                demo.resolve("demo.csv")));

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).startsWith(truth.size() + " beats, " + truth.size() + " ROIs");
    assertThat(outcome.out().lines().filter(line -> line.startsWith("V at")))
        .hasSize(truth.count(BeatClass.V));
    assertThat(folder.resolve("first-ventricular-beat.png")).isNotEmptyFile();
  }

  @Test
  void movieMacroFindsTheHeartAndTheDelayOfItsChambers() {
    Outcome outcome =
        Jvm.run(Jvm.java("-jar", Jvm.CLI_JAR, "macro", EXAMPLES.resolve("movie.ijm")));

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out())
        .startsWith(new SyntheticMovie(1, 300, 1).ventricularBeats().length + " beats")
        .containsPattern("ventricle follows atrium by 1[12]\\d\\.\\d ms, .* ratio 1\\.00:1")
        .containsPattern("last beat of the ventricle came 1[12]\\d ms");
  }

  @Test
  void groovyScriptAnalyzesAnImgLib2Image() throws IOException {
    String script = Files.readString(EXAMPLES.resolve("analyze.groovy"));
    StringWriter out = new StringWriter();
    try (Context context = new Context(CommandService.class)) {
      // Fiji's script engine turns the first line into this variable.
      Binding variables = new Binding();
      variables.setVariable("commands", context.service(CommandService.class));
      variables.setVariable("out", new PrintWriter(out, true));
      new GroovyShell(variables).evaluate(script.replace("#@ CommandService commands", ""));
    } finally {
      ij.WindowManager.closeAllWindows();
    }

    Beats known = SyntheticEcg.seeded(1).beats();
    assertThat(out.toString().lines())
        .startsWith(known.size() + " beats")
        .hasSize(1 + known.count(BeatClass.V));
  }

  @Test
  void libraryExampleCountsTheBeats() {
    Path source = EXAMPLES.resolve("library/CountBeats.java");
    Outcome outcome = Jvm.run(Jvm.java("-cp", Jvm.CLI_JAR, source, demo.resolve("demo.csv")));

    assertThat(outcome.out().lines())
        .as(outcome.err())
        .contains(truth.size() + " beats", truth.count(BeatClass.V) + " ventricular");
  }

  @Test
  void detectorInAnotherJarIsFoundByFijiAndTheCommandLine() throws IOException {
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("level-detector.jar");
    Path source = EXAMPLES.resolve("plugin/LevelDetector.java");
    tool(
        "javac",
        "-cp",
        Jvm.CLI_JAR,
        "-processorpath",
        Jvm.CLI_JAR,
        "--release",
        8,
        "-d",
        classes,
        source);
    tool("jar", "cf", jar, "-C", classes, ".");
    Fiji fiji = new Fiji(folder);
    fiji.install(jar);

    Outcome macro =
        fiji.headless(
            """
            run("Demo ECG");
            run("Analyze ECG...", "detector=level");
            print(nResults);
            run("Detect Beats...", "detector=level level_height=5");
            print(nResults);
            """);
    String classPath = Jvm.CLI_JAR + File.pathSeparator + jar;
    Path out = folder.resolve("out");
    Jvm.run(
        Jvm.java(
            "-cp",
            classPath,
            "org.beatj.cli.Main",
            "analyze",
            demo.resolve("demo.csv"),
            "--out",
            out,
            "--detector",
            "level"));

    assertThat(macro.out().lines().map(Integer::valueOf))
        .as(macro.err())
        .containsExactly(truth.size(), 0);
    assertThat(Files.readAllLines(out.resolve("demo.beats.csv"))).hasSize(1 + truth.size());
  }

  @Test
  void everyExampleIsNamedByATest() throws IOException {
    StringBuilder tests = new StringBuilder();
    for (Path test : files(Path.of("src/test/java"))) {
      tests.append(Files.readString(test));
    }
    assertThat(files(EXAMPLES))
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(tests.indexOf(example.getFileName() + "\""))
                    .as("%s", example)
                    .isPositive());
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static void tool(String name, Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    String[] texts = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, texts);
    assertThat(status).as(output.toString()).isZero();
  }
}
