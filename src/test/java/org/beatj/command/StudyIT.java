package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.imagej.Desktop.await;
import static org.beatj.imagej.Desktop.awaitEnd;
import static org.beatj.imagej.Desktop.dialog;
import static org.beatj.imagej.Desktop.enter;
import static org.beatj.imagej.Desktop.pick;
import static org.beatj.imagej.Desktop.press;

import ij.IJ;
import ij.WindowManager;
import ij.gui.PlotWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTable;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.beatj.batch.Study;
import org.beatj.imagej.Desktop;
import org.beatj.imagej.Fiji;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches, measures and reports in ImageJ, which must agree with the command line. */
class StudyIT {
  private static final Path EXAMPLE = Path.of("examples/batch.ijm");

  @TempDir Path home;
  private Path in;

  @BeforeEach
  void writeStudy() throws IOException {
    in = home.resolve("my study");
    SyntheticEcg ecg = SyntheticEcg.seeded(1).withDuration(150);
    Study.record(in.resolve("a.hea"), ecg.withPattern("NNNNNNNNNNNNVNVNV"), "II");
    Study.record(in.resolve("b.hea"), ecg.withEctopics(0, 0), "II");
    Files.writeString(in.resolve("c.hea"), "no header");
  }

  private Outcome exampleGivesTheFilesOfTheCommandLine(Path folder) throws IOException {
    Outcome outcome = new Fiji(home).headless(EXAMPLE, folder + "," + home.resolve("macro"));
    Jvm.beatj("analyze", folder, "--out", home.resolve("cli"), "--report");
    assertThat(Study.contents(home.resolve("macro")))
        .isEqualTo(Study.contents(home.resolve("cli")));
    return outcome;
  }

  @Test
  void exampleLearnsOfFailuresAndMeasures() throws IOException {
    Outcome outcome = exampleGivesTheFilesOfTheCommandLine(in);
    assertThat(outcome.out())
        .containsPattern("a.hea: 1\\d.*% ventricular\\R3 recordings, 1 failed");
  }

  @Test
  void mitdbGives48RowsAnd48Reports() throws IOException {
    Outcome outcome = exampleGivesTheFilesOfTheCommandLine(SharedData.get("mitdb"));
    assertThat(outcome.out()).contains("48 recordings, 0 failed");
    assertThat(Study.contents(home.resolve("cli")).keySet())
        .filteredOn(name -> name.endsWith(".report.html"))
        .hasSize(48);
  }

  @Test
  void macroGetsTheNumbersOfABatchAndCanAskForItsExitStatus() throws IOException {
    Outcome outcome =
        new Fiji(home)
            .headless(
                """
                run("Open ECG...", "file=[my study/a.hea]");
                run("Analyze ECG...");
                run("Heart Rate Variability...");
                print(nResults, d2s(getResult("rmssd_ms", 0), 3), getResult("vlf_ms2", 0), nImages);
                run("Heart Rate Variability...", "window=60 plots=false");
                print(nResults, getResult("start_s", 2));
                run("Heart Rate Variability...", "table=events plots=false");
                print(nResults, getResultString("event", 0));
                run("ECG Report...");
                run("ECG Report...", "file=[my study/a.dat]");
                run("Batch Analyze ECG...", "input=[my study] output=out report exit_on_failure");
                print("not reached");
                """);
    Map<String, String> row = Study.rows(home.resolve("out/summary.csv")).get(0);
    assertThat(outcome.out().lines())
        .containsExactly(
            "1 " + row.get("rmssd_ms") + " NaN 5",
            "3 120",
            Study.rows(home.resolve("out/a.events.csv")).size() + " bigeminy");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("c.hea", "2 ok, 1 failed");
    for (String name : List.of("a.report.html", "a.dat.html")) {
      assertThat(in.resolve(name)).hasSameBinaryContentAs(home.resolve("out/a.report.html"));
    }
  }

  @Test
  void dialogsLeadToTablesAndPlotsThatFollowTheBeats() {
    Outcome outcome = new Fiji(home).windows(Session.class);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out().lines())
        .containsExactly(
            "1 image beside the view",
            "Tachogram of a, Poincare plot of a, Spectrum of a, Average beats of a",
            "3 windows",
            "c.hea failed",
            "run(\"Heart Rate Variability...\", \"window=60 species=human view plots=false\");",
            "run(\"Batch Analyze ECG...\", \"input=[my study] output=out detector=beatj"
                + " classifier=beatj species=human leads=auto window=0\");");
  }

  /** Runs in the fresh JVM, and prints what it sees. */
  public static final class Session {
    private Session() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
      Desktop.session(
          () -> {
            IJ.run("Open ECG...", "file=[my study/a.hea]");
            IJ.run("Analyze ECG...", "species=human");
            Recorder recorder = new Recorder();
            measure();
            batch();
            recorder
                .getText()
                .lines()
                .filter(l -> l.startsWith("run"))
                .forEach(System.out::println);
            // Beats without labels leave no event, and one curve in the tachogram.
            IJ.run("Detect Beats...", "species=human");
            await("no events", () -> ResultsTable.getResultsTable("Events of a").size() == 0);
            PlotWindow tachogram =
                (PlotWindow) WindowManager.getImage("Tachogram of a").getWindow();
            await("one curve", () -> tachogram.getPlot().getNumPlotObjects() == 1);
          });
    }

    private static void measure() {
      pick("Heart Rate Variability...");
      enter(dialog("Heart Rate Variability"), "Window (s)", "60");
      press(dialog("Heart Rate Variability"), "OK");
      awaitEnd("Heart Rate Variability...");
      System.out.println(WindowManager.getImageCount() + " image beside the view");
      chooseASpan();
      IJ.run("Heart Rate Variability...", "window=60");
      List<String> titles = List.of(WindowManager.getImageTitles());
      System.out.println(String.join(", ", titles.subList(1, titles.size())));
      System.out.println(ResultsTable.getResultsTable("Windows of a").size() + " windows");
    }

    private static void chooseASpan() {
      await("the view", () -> WindowManager.getWindow("HRV view of a") != null);
      Window view = WindowManager.getWindow("HRV view of a");
      JComboBox<?> spans = find(view, JComboBox.class).findFirst().orElseThrow();
      JTable numbers = find(view, JTable.class).findFirst().orElseThrow();
      IJ.run("Add Span...", "name=early from=0 to=30");
      await("the new span", () -> spans.getItemCount() == 2);
      EventQueue.invokeLater(() -> spans.setSelectedIndex(1));
      double[] times = ResultsTable.getResultsTable().getColumn("time_s");
      String count = "" + DoubleStream.of(times).filter(time -> time < 30).count();
      await("its beats", () -> shows(numbers, count));
      IJ.run("Undo Beat Edit");
      await("the whole recording", () -> shows(numbers, "" + times.length));
    }

    private static boolean shows(JTable numbers, String beats) {
      FutureTask<Object> cell = new FutureTask<>(() -> numbers.getValueAt(1, 1));
      EventQueue.invokeLater(cell);
      try {
        return beats.equals(cell.get());
      } catch (InterruptedException | ExecutionException e) {
        throw new AssertionError(e);
      }
    }

    private static <T> Stream<T> find(Component in, Class<T> type) {
      return type.isInstance(in)
          ? Stream.of(type.cast(in))
          : Stream.of(((Container) in).getComponents()).flatMap(each -> find(each, type));
    }

    private static void batch() {
      pick("Batch Analyze ECG...");
      enter(dialog("Batch Analyze ECG"), "Input folder", "my study");
      enter(dialog("Batch Analyze ECG"), "Output folder", "out");
      press(dialog("Batch Analyze ECG"), "OK");
      awaitEnd("Batch Analyze ECG...");
      ResultsTable rows = ResultsTable.getResultsTable("Batch summary");
      System.out.println(rows.getStringValue("file", 2) + " " + rows.getStringValue("status", 2));
    }
  }
}
