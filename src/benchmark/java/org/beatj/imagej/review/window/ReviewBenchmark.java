package org.beatj.imagej.review.window;

import ij.IJ;
import java.awt.Toolkit;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import javax.swing.RepaintManager;
import org.beatj.beat.BeatClass;
import org.beatj.beat.edit.Reply;
import org.beatj.imagej.Desktop;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.bridge.Standalone;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;

/**
 * Times the review window on 24 hours of two leads at 360 Hz, read from a WFDB file, with the chart
 * and Results open. A time runs from the key's action until the window is painted on the display.
 * Results and the overlay follow on another thread. No run is left out as a warm-up, since a user
 * meets the first too. It needs a display.
 */
public final class ReviewBenchmark {
  private static final int RUNS = 20;

  private final ReviewWindow window;
  private final Random random = new Random(1);

  private ReviewBenchmark(ReviewWindow window) {
    this.window = window;
  }

  /** Prints a table of milliseconds; with any argument, of the guided review alone. */
  public static void main(String[] arguments) throws IOException {
    Path header = writeDay(Files.createTempDirectory("beatj"));
    Standalone.start();
    IJ.run("Open ECG...", "file=[" + header + "]");
    IJ.run("Analyze ECG...", "species=human");
    IJ.run("Review Beats");
    EcgDocument document = EcgDocument.of(IJ.getImage()).orElseThrow();
    System.out.println(document.requireBeats());
    System.out.println(
        "| Action | Median | 90th percentile | Slowest | Median CPU time | Median until Results follows |");
    ReviewBenchmark benchmark = new ReviewBenchmark(ReviewWindow.of(document).orElseThrow());
    if (arguments.length == 0) {
      benchmark.run();
    }
    benchmark.guide();
    System.exit(0);
  }

  private void run() {
    Editor editor = window.editor;
    ReviewState state = window.state;
    time("Turn a page", run -> window.navigator.turn(1));
    time("Relabel a beat", run -> editor.label(BeatClass.Q));
    time("Delete a beat", run -> editor.delete());
    time("Add a beat", run -> editor.add(state.selection().start + 60, true));
    time("Undo", run -> editor.undo());
    time("Next least certain beat", run -> window.navigator.toDoubt(1));
    time("Next event", run -> window.navigator.toEvent(1));
    time("Relabel 6,000 beats", run -> relabel(1, run));
    time("Relabel 100,000 beats", run -> relabel(0, run));
  }

  /**
   * The replies go round N, S and V whatever is asked, which changes thousands of beats and keeps
   * the questions coming. The first question, which compares all beats, is timed by itself.
   */
  private void guide() {
    IJ.run("Analyze ECG...", "species=human classifier=gonzalez");
    GuidedReview guide = window.editor.guide;
    long start = System.nanoTime();
    User.look(() -> paintAfter(() -> guide.setActive(true)));
    awaitQuestion();
    System.out.printf("| First question | %.0f |%n", (System.nanoTime() - start) / 1e6);
    time("Answer, until the next question", run -> guide.answer(Reply.values()[run % 3]));
  }

  /** Returns the event thread's CPU time in milliseconds for the last painting. */
  private double awaitQuestion() {
    while (User.look(window.editor.guide::isWorking)) {
      IJ.wait(2);
    }
    return User.look(() -> paintAfter(() -> {}));
  }

  private void relabel(int tile, int run) {
    window.state.select(
        Selection.of(window.gallery.shapes().get(tile).group(), window.state.inView()));
    window.editor.label(run % 2 == 0 ? BeatClass.S : BeatClass.N);
  }

  private void time(String name, IntConsumer action) {
    double[] wall = new double[RUNS];
    double[] cpu = new double[RUNS];
    double[] followed = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      int index = run;
      long place = (long) (random.nextDouble() * 0.99 * window.state.beats().length());
      boolean asking = User.look(window.editor.guide::isAtQuestion);
      if (!asking) {
        User.look(() -> paintAfter(() -> window.navigator.toSample(place)));
      }
      IJ.wait(250);
      Desktop.await(
          "rest",
          () -> User.look(() -> !window.liveMeasures.isWorking() && !window.gallery.isLoading()));
      long start = System.nanoTime();
      cpu[run] = User.look(() -> paintAfter(() -> action.accept(index)));
      if (User.look(window.editor.guide::isActive)) {
        cpu[run] += awaitQuestion();
      }
      wall[run] = (System.nanoTime() - start) / 1e6;
      Desktop.await("Results", window.state.review.document()::ownsResults);
      followed[run] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(wall);
    Arrays.sort(cpu);
    Arrays.sort(followed);
    System.out.printf(
        "| %s | %.0f | %.0f | %.0f | %.0f | %.0f |%n",
        name,
        wall[RUNS / 2],
        wall[RUNS * 9 / 10 - 1],
        wall[RUNS - 1],
        cpu[RUNS / 2],
        followed[RUNS / 2]);
  }

  /** Returns the event thread's CPU time in milliseconds. */
  private double paintAfter(Runnable action) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    window.state.attempt(action);
    RepaintManager.currentManager(window.frame).validateInvalidComponents();
    RepaintManager.currentManager(window.frame).paintDirtyRegions();
    Toolkit.getDefaultToolkit().sync();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static Path writeDay(Path folder) throws IOException {
    Recording day = SyntheticEcg.seeded(1).withDuration(24 * 3600).recording();
    Path samples = folder.resolve("day.dat");
    float[][] block = new float[2][360 * 60];
    try (OutputStream out = Files.newOutputStream(samples)) {
      for (long start = 0; start < day.length(); start += block[0].length) {
        day.read(start, block[0].length, block);
        ByteBuffer bytes = ByteBuffer.allocate(4 * block[0].length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < block[0].length; i++) {
          bytes.putShort((short) Math.round(200 * block[0][i]));
          bytes.putShort((short) Math.round(200 * block[1][i]));
        }
        out.write(bytes.array());
      }
    }
    Path header = folder.resolve("day.hea");
    Files.writeString(header, "day 2 360\nday.dat 16 200/mV\nday.dat 16 200/mV\n");
    for (Path path : new Path[] {folder, samples, header}) {
      path.toFile().deleteOnExit();
    }
    return header;
  }
}
