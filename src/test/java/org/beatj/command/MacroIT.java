package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Macros in a fresh, headless JVM, with the built jars. */
class MacroIT {
  @TempDir Path folder;

  @Test
  void record119HasAsManyRowsAsRois() {
    String file = SharedData.get("mitdb/119.hea").toString().replace('\\', '/');
    Outcome outcome =
        new Fiji(folder)
            .headless(
                """
                run("Open ECG...", "file=[%s]");
                run("Analyze ECG...", "detector=chen classifier=chen");
                print(nResults, Overlay.size);
                run("Evaluate Beats...", "from=0");
                print(getResult("veb_tp", 0));
                """
                    .formatted(file));

    String[] numbers = outcome.out().trim().split("\\s+");
    assertThat(outcome.err())
        .startsWith("BeatJ: 119.hea: 45% of the intervals are left out of HRV.");
    assertThat(Integer.valueOf(numbers[0])).isBetween(1985, 1989);
    assertThat(numbers[1]).isEqualTo(numbers[0]);
    assertThat(Integer.valueOf(numbers[2])).isBetween(440, 444);
  }

  @Test
  void macroReadsFlattensAndSavesWithoutADisplayAndStopsAtAFailure() throws IOException {
    Outcome outcome =
        new Fiji(folder)
            .headless(
                """
                run("Demo ECG");
                run("Detect Beats...");
                print(getResultString("label", 0), getResult("rr_ms", 0));
                run("Classify Beats...");
                print(getResultString("label", 0), nResults - Overlay.size);
                saveAs("Results", "beats.csv");
                run("Chart View...", "leads=V1 seconds=300");
                saveAs("Tiff", "chart.tif");
                run("Flatten");
                saveAs("PNG", "page.png");
                open("chart.tif");
                print(Overlay.size - nResults);
                time = newArray(5000);
                spikes = newArray(5000);
                for (i = 0; i < 5000; i++) {
                  time[i] = 4 * i;
                  spikes[i] = exp(-pow((i % 200 - 100) / 3, 2));
                }
                Plot.create("Trace", "Time (ms)", "ECG (mV)", time, spikes);
                Plot.show();
                run("Detect Beats...");
                print(nResults, getResult("rr_ms", 1));
                run("Clear Results");
                for (i = 0; i < 5000; i++) setResult("ecg", i, spikes[i]);
                run("Detect Beats...", "column=ecg rate=200");
                print(nResults, getResult("rr_ms", 1));
                function mistyped() { run("Analyze ECG...", "detectr=chen"); }
                for (i = 0; i < 3; i++) { mistyped(); print("not stopped"); }
                print("not stopped");
                """);

    assertThat(outcome.out().lines()).containsExactly("Q NaN", "N 0", "0", "25 800", "25 1000");
    assertThat(outcome.err().lines()).singleElement().asString().contains("'detectr' is unknown");
    List<String> table = Files.readAllLines(folder.resolve("beats.csv"));
    assertThat(table.get(0)).startsWith("sample,time_s,label,rr_ms");
    assertThat(table.get(2)).matches("\\d+,1\\.\\d{4},N,\\d{3}\\.\\d\\d,.*");
    assertThat(ImageIO.read(folder.resolve("page.png").toFile()).getWidth()).isGreaterThan(1000);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run("Open ECG...", "file=[no such.hea]"); | no such.hea: There is no such file.
          run("Demo ECG"); run("Analyze ECG...", "rate=abc"); | rate: 'abc' is not a number
          newImage("cat", "RGB", 640, 480, 1); run("Analyze ECG...", ""); | 'cat' (640 x 480) is no ECG
          """)
  void failureIsOneMessageAndStopsTheMacroWithStatus1(String macro, String message)
      throws IOException {
    Outcome outcome = beatj(macro + "\nprint(\"not stopped\");");

    assertThat(outcome.err().lines()).singleElement().asString().contains(message);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void commandLineHasEveryCommandOfThePlugin() throws IOException {
    Outcome outcome = beatj("List.setCommands; print(List.getList);");

    assertThat(outcome.out().lines().filter(line -> line.contains("org.beatj")))
        .hasSameSizeAs(
            Files.readAllLines(Path.of("plugins.config")).stream()
                .filter(line -> line.contains("Bridge("))
                .toList());
    assertThat(outcome.status()).isZero();
  }

  @Test
  void errorInTheMacroItselfGivesStatus1() throws IOException {
    Outcome outcome = beatj("print(getArgument());\nrun(\"Analyse ECG...\");", "a b");

    assertThat(outcome.out().lines()).containsExactly("a b");
    assertThat(outcome.err()).contains("Unrecognized command", "line 2");
    assertThat(outcome.status()).isEqualTo(1);
  }

  private Outcome beatj(String macro, String argument) throws IOException {
    return Jvm.beatj("macro", Files.writeString(folder.resolve("test.ijm"), macro), argument);
  }

  private Outcome beatj(String macro) throws IOException {
    return beatj(macro, "");
  }
}
