package org.beatj.imagej.movie;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileSaver;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.movie.MovieTrace;
import org.beatj.synthetic.SyntheticMovie;

/**
 * The wall time of finding the beats in a virtual stack of 10,000 frames of 512 by 512 pixels,
 * beside that of reading each frame once. Run it with {@code -Xmx512m}. It needs 2.7 GB in the
 * temporary folder.
 */
public final class MovieBenchmark {
  private static final int FRAMES = 10_000;
  private static final int SIDE = 512;
  private static final int LOOP = 250;
  private static final int RUNS = 3;
  private static final String[] CLOCKS = {"wall", "CPU"};

  private MovieBenchmark() {}

  /** Prints both times of each run. The first has a cold compiler, as a user's first movie has. */
  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("beatj-benchmark", ".tif");
    try {
      write(file);
      ImagePlus image = FileInfoVirtualStack.openVirtual(file.toString());
      for (int run = 1; run <= RUNS; run++) {
        ImageStack stack = image.getStack();
        double[] read =
            seconds(() -> IntStream.rangeClosed(1, FRAMES).forEach(stack::getProcessor));
        double[] analysed = seconds(() -> analyze(image));
        for (int clock = 0; clock < CLOCKS.length; clock++) {
          System.out.printf(
              Locale.ROOT,
              "Run %d, %s: read in %.2f s, analysed in %.2f s, %.2f times as long%n",
              run,
              CLOCKS[clock],
              read[clock],
              analysed[clock],
              analysed[clock] / read[clock]);
        }
      }
    } finally {
      Files.delete(file);
    }
    System.exit(0);
  }

  private static void analyze(ImagePlus image) {
    MovieTrace trace =
        MovieTrace.find(new StackMovie(image).at(SyntheticMovie.RATE), Progress.NONE);
    System.out.println(new Analysis(Settings.defaults()).analyze(trace.recording()).beats());
  }

  /** Returns the time by each clock. The thread's CPU time is fair on a busy machine too. */
  private static double[] seconds(Runnable work) {
    long wall = System.nanoTime();
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
    return new double[] {(System.nanoTime() - wall) / 1e9, cpu / 1e9};
  }

  /** Writes the synthetic movie, enlarged, over and over. */
  private static void write(Path file) {
    SyntheticMovie movie = new SyntheticMovie(1, LOOP, 1);
    ImageProcessor[] loop = new ImageProcessor[LOOP];
    for (int i = 0; i < LOOP; i++) {
      loop[i] =
          new ByteProcessor(SyntheticMovie.WIDTH, SyntheticMovie.HEIGHT, movie.frame(i))
              .resize(SIDE, SIDE);
    }
    VirtualStack frames =
        new VirtualStack(SIDE, SIDE, FRAMES) {
          @Override
          public ImageProcessor getProcessor(int number) {
            return loop[(number - 1) % LOOP];
          }
        };
    new FileSaver(new ImagePlus("movie", frames)).saveAsTiffStack(file.toString());
    System.out.println(
        "The movie has " + movie.ventricularBeats().length * (FRAMES / LOOP) + " beats.");
  }
}
