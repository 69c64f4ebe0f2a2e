package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.imagej.Desktop.awaitEnd;
import static org.beatj.imagej.Desktop.dialog;
import static org.beatj.imagej.Desktop.enter;
import static org.beatj.imagej.Desktop.pick;
import static org.beatj.imagej.Desktop.press;

import ij.IJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.Jvm.Outcome;
import org.beatj.imagej.Desktop;
import org.beatj.imagej.Fiji;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.text.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the menu through the dialogs to chart and table, in an ImageJ with windows. */
class MenuIT {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(3).withRate(250).withLeads(1);

  @TempDir Path folder;

  @Test
  void dialogsLeadToChartAndTableAndTheRecordedLinesRepeatThem() throws IOException {
    float[] samples = ECG.recording().read(0, 0, (int) ECG.recording().length());
    Path file = folder.resolve("no rate [1].csv");
    Files.writeString(
        file,
        IntStream.range(0, samples.length)
            .mapToObj(i -> Decimals.format(samples[i], 3))
            .collect(Collectors.joining("\n", "ecg\n", "\n")));

    Outcome outcome = new Fiji(folder).windows(Session.class, file);

    int beats = ECG.beats().size();
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out().lines())
        .containsExactly(
            "run(\"Open ECG...\", \"file=[" + file.toString().replace('\\', '/') + "] rate=250\");",
            "run(\"Analyze ECG...\", \"detector=chen classifier=chen species=human leads=auto"
                + " chen_gamma=0.2\");",
            "lines " + beats + ", ROIs " + beats,
            "earlier measurement 42",
            "window as ImageJ would write it: true",
            "same after replay: true",
            "a table's column gives " + beats);
    assertThat(folder.resolve("page.png")).hasContent("kept");
  }

  /** Runs in the fresh JVM, and prints what it sees. */
  public static final class Session {
    private Session() {}

    /** Takes the recording's file. */
    public static void main(String[] arguments) {
      Desktop.session(
          () -> {
            ResultsTable.getResultsTable().setValue("Area", 0, 42);
            ResultsTable.getResultsTable().show("Results");
            Recorder recorder = new Recorder();
            open(arguments[0]);
            pick("Detect Beats...");
            press(dialog("Detect Beats"), "Cancel");
            awaitEnd("Detect Beats...");
            analyze();
            String macro = recorder.getText().replaceAll("(?m)^select.*\n", "");
            recorder.close();
            System.out.print(macro);
            exportOverAFile();
            look(macro);
            analyzeTable(arguments[0]);
          });
    }

    private static void open(String file) {
      pick("Open ECG...");
      enter(dialog("Open ECG"), "File", file);
      press(dialog("Open ECG"), "OK");
      // The file has no rate, so the dialog comes back to ask for it.
      enter(dialog("Open ECG"), "Sampling rate (Hz)", "250");
      press(dialog("Open ECG"), "OK");
      awaitEnd("Open ECG...");
    }

    private static void analyze() {
      pick("Analyze ECG...");
      Dialog main = dialog("Analyze ECG");
      enter(main, "Detector", "chen");
      enter(main, "Classifier", "chen");
      press(main, "Parameters...");
      enter(dialog("Analyze ECG: Parameters"), "Peak weight gamma", "0.2");
      press(dialog("Analyze ECG: Parameters"), "OK");
      press(main, "OK");
      awaitEnd("Analyze ECG...");
    }

    private static void exportOverAFile() {
      IJ.saveString("kept", "page.png");
      pick("Export ECG Page...");
      enter(dialog("Export ECG Page"), "File (.png or .tif)", "page.png");
      press(dialog("Export ECG Page"), "OK");
      press(dialog("Export ECG Page: Replace"), "Cancel");
      press(dialog("Export ECG Page"), "Cancel");
      awaitEnd("Export ECG Page...");
    }

    private static void look(String macro) {
      System.out.println(
          "lines "
              + IJ.getTextPanel().getLineCount()
              + ", ROIs "
              + IJ.getImage().getOverlay().size());
      ResultsTable earlier = ResultsTable.getResultsTable("Earlier Results 1");
      System.out.println("earlier measurement " + (int) earlier.getValue("Area", 0));
      String shown = IJ.getTextPanel().getText();
      ResultsTable.getResultsTable().show("Results");
      System.out.println(
          "window as ImageJ would write it: " + shown.equals(IJ.getTextPanel().getText()));
      IJ.runMacro("close(\"*\"); run(\"Clear Results\");\n" + macro);
      System.out.println("same after replay: " + shown.equals(IJ.getTextPanel().getText()));
      IJ.runMacro("close(\"*\");");
    }

    private static void analyzeTable(String file) {
      ResultsTable.open2(file).show("Samples");
      WindowManager.setWindow(WindowManager.getWindow("Samples"));
      pick("Analyze ECG...");
      enter(dialog("Analyze ECG"), "Column", "ecg");
      enter(dialog("Analyze ECG"), "Sampling rate (Hz)", "250");
      press(dialog("Analyze ECG"), "OK");
      awaitEnd("Analyze ECG...");
      System.out.println("a table's column gives " + IJ.getImage().getOverlay().size());
    }
  }
}
