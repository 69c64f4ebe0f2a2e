package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.imagej.Desktop.await;
import static org.beatj.imagej.Desktop.awaitEnd;
import static org.beatj.imagej.Desktop.chooseFile;
import static org.beatj.imagej.Desktop.dialog;
import static org.beatj.imagej.Desktop.enter;
import static org.beatj.imagej.Desktop.pick;
import static org.beatj.imagej.Desktop.press;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import ij.Menus;
import ij.Prefs;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.beatj.Jvm.Outcome;
import org.beatj.batch.Study;
import org.beatj.imagej.InstalledFiji;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Gateway;

/** The main job in the Fiji that {@code -Dfiji.dir} names. */
class InstalledFijiIT {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(3).withDuration(120);
  private static final int BEATS = ECG.beats().size();

  @TempDir Path home;
  private InstalledFiji fiji;

  @BeforeEach
  void writeRecording() throws IOException {
    fiji = new InstalledFiji(home);
    Study.record(home.resolve("study/a.hea"), ECG, "II");
  }

  private static List<String> said(Outcome outcome) {
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome
        .out()
        .lines()
        .filter(line -> line.startsWith("> "))
        .map(line -> line.substring(2))
        .toList();
  }

  @Test
  void headlessMacroOpensAnalysesEditsSavesAndBatches() throws IOException {
    Outcome outcome =
        fiji.headless(
            """
            open(File.getAbsolutePath("study/a.hea"));
            run("Demo ECG");
            run("Analyze ECG...", "image=a.hea");
            run("Relabel Beat...", "image=a.hea beat=3 label=F");
            run("Save Beats...", "image=a.hea file=study/a.beats.json");
            selectImage("a.hea");
            print("> " + nResults + " " + Overlay.size);
            run("Open ECG...", "file=study/a.hea");
            print("> " + Overlay.size);
            run("Open ECG...", "file=study/a.hea saved_beats");
            print("> " + getResultString("label", 2));
            run("Batch Analyze ECG...", "input=study output=results report");
            print("> " + getResult("f_beats", 0) + " " + getResultString("saved_beats", 0));
            """);
    assertThat(said(outcome))
        .as(outcome.out() + outcome.err())
        .containsExactly(BEATS + " " + BEATS, "0", "F", "1 a.beats.json");
  }

  @Test
  void menusLeadThroughTheJobAndTheRecordedMacroRepeatsIt() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display. Use xvfb-run.");
    Outcome outcome = fiji.beside(false, Session.class);
    assertThat(said(outcome))
        .containsExactly(
            "ROIs " + BEATS,
            "Dataset 1120",
            "reopened F",
            "replayed F",
            "hrv found",
            "first Open ECG...");
    assertThat(Files.readString(home.resolve("recorded.ijm")))
        .contains("Open ECG...", "saved_beats")
        .doesNotContain("Select path");
    assertThat(Study.column(home.resolve("results"), "f_beats")).containsExactly("1");
    assertThat(home.resolve("study/a.beats.json"))
        .hasSameBinaryContentAs(home.resolve("first.json"));
  }

  /** Runs beside Fiji, and prints what it sees. */
  public static final class Session {
    private Session() {}

    /** Works through the job. */
    public static void main(Gateway fiji)
        throws InterruptedException, ExecutionException, ReflectiveOperationException, IOException {
      String record = new File("study/a.hea").getAbsolutePath();
      Prefs.useJFileChooser = true;
      Recorder recorder = new Recorder();
      fileOpen(record);
      await("the chart", () -> WindowManager.getImage("a.hea") != null);
      awaitEnd("Open...");
      answer("Analyze ECG...");
      say("ROIs " + IJ.getImage().getOverlay().size());
      String script = "#@ Dataset data\n#@output long width\nwidth = data.dimension(0);";
      say("Dataset " + fiji.script().run("width.bsh", script, true).get().getOutput("width"));
      WindowManager.getImage("a.hea").getWindow().toFront();
      answer("Relabel Beat...", "Beat", "3", "Label", "F");
      String saved = new File("study/a.beats.json").getAbsolutePath();
      pick("Save Beats...");
      chooseFile(saved);
      awaitEnd("Save Beats...");
      answer("Batch Analyze ECG...", "Input folder", "study", "Output folder", "results");
      fileOpen(record);
      press(dialog("Saved Beats"), "Load Them");
      awaitEnd("Open...");
      say("reopened " + ResultsTable.getResultsTable().getStringValue("label", 2));
      String macro = recorder.getText().replaceAll("(?m)^(select|.*script:).*\n", "");
      recorder.close();
      IJ.saveString(macro, "recorded.ijm");
      Files.move(Path.of(saved), Path.of("first.json"));
      IJ.run("Close All");
      IJ.run("Clear Results");
      IJ.runMacro(macro);
      say("replayed " + ResultsTable.getResultsTable().getStringValue("label", 2));
      Class<?> type = Class.forName("org.scijava.search.module.ModuleSearcher");
      Object searcher = type.getConstructor().newInstance();
      fiji.context().inject(searcher);
      List<?> hits =
          (List<?>)
              type.getMethod("search", String.class, boolean.class).invoke(searcher, "hrv", false);
      say(hits.isEmpty() ? "no hrv" : "hrv found");
      say("first " + Menus.getImageJMenu("Plugins>BeatJ").getItem(0).getLabel());
    }

    private static void fileOpen(String file) {
      IJ.doCommand("Open...");
      chooseFile(file);
    }

    private static void answer(String command, String... fields) {
      pick(command);
      String title = command.replace("...", "");
      for (int i = 0; i < fields.length; i += 2) {
        enter(dialog(title), fields[i], fields[i + 1]);
      }
      press(dialog(title), "OK");
      awaitEnd(command);
    }

    private static void say(String text) {
      System.out.println("> " + text);
    }
  }
}
