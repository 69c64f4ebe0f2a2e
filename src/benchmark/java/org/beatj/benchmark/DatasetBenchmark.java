package org.beatj.benchmark;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import org.beatj.Jvm.Outcome;
import org.beatj.analysis.Settings;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.InstalledFiji;
import org.beatj.synthetic.SyntheticEcg;
import org.scijava.Gateway;

/** Times a script that makes an installed Fiji wrap a chart, without and with its beats. */
public final class DatasetBenchmark {
  private static final int RUNS = 5;

  private DatasetBenchmark() {}

  /** Takes the folder {@code Fiji.app}. It needs a display. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("fiji.dir", arguments[0]);
    Outcome outcome =
        new InstalledFiji(Files.createTempDirectory("beatj")).beside(false, DatasetBenchmark.class);
    System.out.print(outcome.status() == 0 ? outcome.out() : outcome.err());
  }

  /** Runs beside Fiji. */
  public static void main(Gateway fiji) throws InterruptedException, ExecutionException {
    for (int seconds : new int[] {600, 86_400}) {
      SyntheticEcg ecg = SyntheticEcg.seeded(1).withDuration(seconds);
      double[][] times = new double[2][RUNS];
      for (int run = 0; run < 2 * RUNS; run++) {
        times[run % 2][run / 2] = time(fiji, ecg, run % 2 == 1);
      }
      Arrays.sort(times[0]);
      Arrays.sort(times[1]);
      System.out.printf(
          "%d beats: %.2f s bare, %.2f s analysed%n",
          ecg.beats().size(), times[0][RUNS / 2], times[1][RUNS / 2]);
    }
  }

  /** Each run has a new chart, since Fiji wraps an image only once. */
  private static double time(Gateway fiji, SyntheticEcg ecg, boolean analysed)
      throws InterruptedException, ExecutionException {
    EcgDocument document = EcgDocument.withChart("ECG", ecg.recording(), null);
    ImagePlus chart = document.image();
    chart.show();
    if (analysed) {
      document.replace(document.recording(), History.of(ecg.beats()), Settings.defaults());
    }
    IJ.wait(1000);
    long start = System.nanoTime();
    fiji.script().run("name.bsh", "#@ Dataset data\nname = data.getName();\nreturn;", true).get();
    double seconds = (System.nanoTime() - start) / 1e9;
    chart.close();
    return seconds;
  }
}
