package org.beatj.command;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.UsageException;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.detect.pulse.PulseDetector;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.imagej.movie.MovieResults;
import org.beatj.imagej.movie.MovieRois;
import org.beatj.imagej.movie.StackMovie;
import org.beatj.movie.Movie;
import org.beatj.movie.MovieRegion;
import org.beatj.movie.MovieTrace;
import org.beatj.text.Words;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Finds the beats in a movie, and opens the trace of each region as a chart.
 *
 * <p>Inputs: {@code image} (default: the active one), {@code rate} if it has no frame interval, and
 * {@code regions}. Outputs: the first region's {@code beats} and {@code chart}, {@code results},
 * and {@code summary} with a row for each region.
 */
@Plugin(
    type = Command.class,
    label = "Analyze Movie...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class AnalyzeMovie extends MenuCommand {
  private static final double TRACING_SHARE = 0.95;

  @Parameter(required = false, persist = false)
  private ImagePlus image;

  @Parameter(
      label = "Frames a second",
      description = "empty for the movie's frame interval",
      min = "0",
      max = "1000000",
      required = false,
      persist = false)
  private Double rate;

  @Parameter(label = "Regions", required = false, persist = false)
  private MovieRois.Choice regions = MovieRois.Choice.AUTO;

  @Parameter(type = ItemIO.OUTPUT)
  private Beats beats;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus chart;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable summary;

  /** Creates the command. */
  public AnalyzeMovie() {}

  @Override
  protected void prepare(Form form) {
    StackMovie stack = stack();
    form.note(stack.image().getTitle() + ": " + Words.count(stack.frames(), "frame"));
    form.note(
        stack.rate().isPresent()
            ? "Its frame interval gives "
                + Words.plain(stack.rate().getAsDouble())
                + " frames a second."
            : "It has no frame interval. Give the rate at which it was taken.");
    form.suggest("rate", null);
    form.suggest("regions", new MovieRois(stack.image()).usual());
  }

  @Override
  public void run() {
    StackMovie stack = stack();
    boolean given = rate != null && rate > 0;
    if (!given && !stack.rate().isPresent()) {
      throw new UsageException(
          "'"
              + stack.image().getTitle()
              + "' has no frame interval. Give the frames a second with the option rate, or set the interval in Image > Properties...");
    }
    Movie movie = stack.at(given ? rate : stack.rate().getAsDouble());
    List<MovieRegion> chosen = new MovieRois(stack.image()).regions(regions);
    Progress progress = Host.progress("Analyzing the movie");
    Progress tracing = progress.part(0, TRACING_SHARE);
    List<MovieTrace> traces =
        chosen.isEmpty()
            ? Collections.singletonList(MovieTrace.find(movie, tracing))
            : MovieTrace.of(movie, chosen, tracing);
    Settings settings =
        Settings.defaults().with("detector", PulseDetector.KEY).withRate(given ? rate : 0);
    MovieResults found = new MovieResults(stack, traces, settings, progress.part(TRACING_SHARE, 1));
    EcgDocument first = found.show();
    beats = first.requireBeats();
    chart = first.image();
    results = ResultsTable.getResultsTable();
    summary = found.regions();
    IJ.showStatus(Words.count(beats.size(), "beat"));
  }

  private StackMovie stack() {
    ImagePlus active = image != null ? image : WindowManager.getCurrentImage();
    if (active == null) {
      throw new BeatJException("No movie is open. Open one, or try Demo Movie.");
    }
    return new StackMovie(active);
  }
}
