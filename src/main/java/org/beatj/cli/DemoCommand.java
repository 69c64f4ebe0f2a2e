package org.beatj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.AtomicFile;
import org.beatj.file.FileFailures;
import org.beatj.imagej.Demo;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Standalone;
import org.beatj.imagej.chart.Captions;
import org.beatj.imagej.chart.Chart;
import org.beatj.io.BeatsCsv;
import org.beatj.report.Report;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what BeatJ does, on an ECG that it makes itself. */
@Command(
    name = "demo",
    description =
        "Analyse a synthetic ECG: write its table and picture and, with a display, show them.")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the files (default: beatj-demo).")
  private Path out = Paths.get("beatj-demo");

  @Option(names = "--no-window", description = "Only write the files.")
  private boolean noWindow;

  @Override
  public Integer call() throws InterruptedException {
    if (noWindow) {
      System.setProperty("java.awt.headless", "true");
    }
    boolean window = !noWindow && GuiCommand.hasDisplay();
    EcgDocument demo = Demo.document();
    Settings settings = Settings.defaults();
    Beats beats = new Analysis(settings).analyze(demo.recording()).beats();
    demo.replace(demo.recording(), History.of(beats), settings);
    PrintWriter text = spec.commandLine().getOut();
    text.println("A synthetic ECG of " + Captions.clock(demo.recording().duration(), 0));
    text.println(
        "  made of  " + Captions.counts(Demo.truth(demo).orElseThrow(IllegalStateException::new)));
    text.println("  found    " + Captions.counts(beats));
    write(demo, beats, text);
    if (!window) {
      return Main.OK;
    }
    text.println("Quit ImageJ to end the demo.");
    Standalone.start();
    Host.show(demo.image());
    demo.showTable();
    return GuiCommand.untilQuit();
  }

  private void write(EcgDocument demo, Beats beats, PrintWriter text) {
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw FileFailures.of(out, e);
    }
    Chart chart = demo.chart().orElseThrow(IllegalStateException::new);
    text.println("Writing to " + out.toAbsolutePath().normalize());
    AtomicFile.write(
        file("demo.beats.csv", "a row per beat", text), to -> BeatsCsv.write(beats, to));
    AtomicFile.write(
        file("demo.png", "the chart's first page", text),
        to -> ImageIO.write(chart.picture(1, beats, 2), "png", to));
    new Report(demo.name(), demo.recording(), beats, demo.settings())
        .write(file("demo.report.html", "heart rate, its variability and events", text));
    AtomicFile.writeText(
        file("demo.csv", "the samples, to try analyze and Open ECG... on", text),
        csv(demo.recording()));
  }

  private Path file(String name, String holds, PrintWriter text) {
    text.printf("  %-17s %s%n", name, holds);
    return out.resolve(name);
  }

  private static String csv(Recording recording) {
    int length = (int) recording.length();
    float[][] samples = new float[recording.leads().size()][length];
    recording.read(0, length, samples);
    StringBuilder csv = new StringBuilder("Time (s)");
    for (Lead lead : recording.leads()) {
      csv.append(',').append(lead);
    }
    for (int i = 0; i < length; i++) {
      Decimals.append(csv.append('\n'), i / recording.rate(), 5);
      for (float[] lead : samples) {
        Decimals.append(csv.append(','), lead[i], 3);
      }
    }
    return csv.append('\n').toString();
  }
}
