package org.beatj.imagej.review.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.awt.event.MouseEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.beatj.beat.WaveMark;
import org.beatj.beat.edit.WaveEdits;
import org.beatj.imagej.Desktop;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drags a marker in the window, then replays what was recorded in a headless Fiji. */
class AverageBeatWindowIT {
  private static final String START = "run('Demo ECG'); run('Analyze ECG...', 'leads=auto');\n";

  @TempDir Path folder;

  @Test
  void aDragIsRecordedUndoneAndSaved() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display. Use xvfb-run.");
    Fiji fiji = new Fiji(folder);
    Path byHand = folder.resolve("hand.beats.json");
    Outcome session =
        Jvm.run(
            Jvm.java(
                "-cp",
                Jvm.CLI_JAR + File.pathSeparator + Fiji.location(getClass()),
                "-Dplugins.dir=" + folder,
                "-Duser.home=" + folder,
                DragSession.class.getName(),
                byHand));
    assertThat(session.status()).as(session.err()).isZero();
    assertThat(session.out()).contains("qtc=bazett", "cluster=1 only=N marker=t_off at=425.0");

    Outcome replay =
        fiji.headless(
            START
                + session.out()
                + """
                run("Save Beats...", "file=macro");
                dragged = getResult("qt_ms", 1);
                print(getResult("corrected", 1), Overlay.size - nResults);
                print(round(10 * (getResult("qtc_ms", 1) - dragged / sqrt(getResult("rr_ms", 1) / 1000))));
                run("Export ECG Page...", "file=marked.png rows=1 dpi=72");
                run("Undo Beat Edit");
                print(getResult("corrected", 1), (getResult("qt_ms", 1) < dragged - 30));
                run("Remove Wave Marks...", "cluster=1 wave=P");
                print(getResult("p_on", 1));
                run("Analyze ECG...", "waves");
                print(isNaN(getResult("p_on", 1)));
                run("Chart View...", "hide_waves");
                run("Export ECG Page...", "file=plain.png rows=1 dpi=72");
                run("Measure Waves...", "leads=1 table=amplitudes file=demo.waves.csv");
                print(nResults, getResultString("lead", 0));
                run("Evaluate Beats...", "waves");
                print(getResultString("mark", 6), (getResult("found_pct", 6) > 99));
                run("Move Wave Marker...", "cluster=1 marker=t_off at=0");
                """);

    assertThat(replay.out().lines())
        .as(session.out() + replay.err())
        .containsExactly("1 0", "0", "0 1", "NaN", "0", "1 II", "t_off 1");
    assertThat(replay.err()).contains("Move Wave Marker: The T end can't pass the mark at");
    assertThat(folder.resolve("macro.beats.json")).hasSameBinaryContentAs(byHand);
    assertThat(Files.mismatch(folder.resolve("marked.png"), folder.resolve("plain.png")))
        .isPositive();
    assertThat(folder.resolve("demo.waves.csv")).content().contains("st_level_II\n");
  }

  /** Prints the macro that was recorded. */
  public static final class DragSession {
    private DragSession() {}

    /** Takes the file to save the beats to. */
    public static void main(String[] arguments) {
      Desktop.session(
          () -> {
            IJ.runMacro(START);
            EcgDocument document = EcgDocument.of(WindowManager.getCurrentImage()).orElseThrow();
            Recorder recorder = new Recorder();
            Desktop.pick("Measure Waves...");
            Desktop.enter(Desktop.dialog("Measure Waves"), "QTc formula", "bazett");
            Desktop.press(Desktop.dialog("Measure Waves"), "OK");
            Desktop.awaitEnd("Measure Waves...");
            Desktop.await("the window", () -> AverageBeatWindow.of(document) != null);
            MarkerPane pane = AverageBeatWindow.of(document).pane;
            Desktop.await("the average", () -> User.look(pane::isShowingAverage));
            double end =
                WaveEdits.median(document.requireBeats(), beat -> beat.cluster() == 1)
                    .offset(WaveMark.T_OFF);
            mouse(pane, MouseEvent.MOUSE_PRESSED, end);
            mouse(pane, MouseEvent.MOUSE_DRAGGED, 153);
            mouse(pane, MouseEvent.MOUSE_RELEASED, 153);
            Desktop.await("the line", () -> recorder.getText().contains("Move Wave Marker"));
            System.out.print(recorder.getText());
            IJ.run("Save Beats...", "file=[" + arguments[0] + "]");
          });
    }

    private static void mouse(MarkerPane pane, int kind, double offset) {
      User.look(
          () -> {
            int x = (int) Math.round(pane.plot().place(offset));
            pane.dispatchEvent(
                new MouseEvent(pane, kind, 0, 0, x, 100, 1, false, MouseEvent.BUTTON1));
            return x;
          });
    }
  }
}
