package org.beatj.imagej.movie;

import ij.IJ;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.measure.ResultsTable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.FileNames;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.movie.ChamberPair;
import org.beatj.movie.MovieRegion;
import org.beatj.movie.MovieTrace;
import org.beatj.text.Decimals;

/** The beats of a movie's traces, as charts, outlines and tables. */
public final class MovieResults {
  /** More regions than this get rows in the tables, but no window of their own. */
  private static final int MOST_CHARTS = 12;

  private final StackMovie movie;
  private final List<MovieTrace> traces;
  private final Settings settings;
  private final List<Result> results = new ArrayList<>();
  private final List<EcgDocument> documents = new ArrayList<>();

  /** Finds the beats of each trace. */
  public MovieResults(
      StackMovie movie, List<MovieTrace> traces, Settings settings, Progress progress) {
    this.movie = movie;
    this.traces = traces;
    this.settings = settings;
    for (MovieTrace trace : traces) {
      results.add(new Analysis(settings).analyze(trace.recording()));
      progress.report((double) results.size() / traces.size());
    }
  }

  /** Shows everything, and returns the document of the first region, whose chart is in front. */
  public EcgDocument show() {
    List<MovieRegion> regions =
        traces.stream().map(MovieTrace::region).collect(Collectors.toList());
    new MovieRois(movie.image()).show(regions);
    for (int i = Math.min(MOST_CHARTS, traces.size()) - 1; i >= 0; i--) {
      documents.add(0, chart(i));
    }
    for (int i = 0; i < traces.size(); i++) {
      List<String> warnings = traces.get(i).recording().warnings();
      Host.warn(title(i), warnings.isEmpty() ? results.get(i).doubts().reasons() : warnings);
    }
    if (traces.size() > MOST_CHARTS) {
      Host.warn(
          name(),
          Collections.singletonList(
              "The first "
                  + MOST_CHARTS
                  + " regions have charts. For that of another, select it and run again with regions=selection."));
    }
    if (traces.size() > 1) {
      showTables();
    }
    return documents.get(0);
  }

  private String name() {
    return FileNames.withoutExtension(movie.image().getTitle());
  }

  private String title(int region) {
    return name() + " " + (traces.size() > 1 ? traces.get(region).region().name() : "trace");
  }

  private EcgDocument chart(int region) {
    MovieTrace trace = traces.get(region);
    EcgDocument document =
        EcgDocument.withChart(title(region), trace.recording(), traces.size() == 1 ? file() : null);
    Host.show(document.image());
    document.replace(trace.recording(), History.of(results.get(region).beats()), settings);
    document.setWarnings(results.get(region).warnings());
    MovieLink.connect(document, movie);
    return document;
  }

  /** Returns the movie's file, beside which its beats are saved, or null. */
  private Path file() {
    FileInfo info = movie.image().getOriginalFileInfo();
    try {
      return info == null
              || info.directory == null
              || info.directory.isEmpty()
              || info.fileName == null
          ? null
          : Paths.get(info.directory, info.fileName);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private void showTables() {
    String title = "Regions of " + name();
    Host.handToMacro(tables().beats());
    if (Host.hasWindows()) {
      regions().show(title);
      for (EcgDocument document : documents) {
        document.addListener(
            change ->
                SwingUtilities.invokeLater(
                    () -> {
                      if (WindowManager.getWindow(title) != null) {
                        regions().show(title);
                      }
                    }));
      }
    }
    if (traces.size() == 2) {
      ChamberPair pair = new ChamberPair(beats().get(0), beats().get(1));
      if (Double.isFinite(pair.ratio() + pair.delayMs())) {
        IJ.log(
            "BeatJ: "
                + name()
                + ": "
                + traces.get(1).region().name()
                + " follows "
                + traces.get(0).region().name()
                + " by "
                + Decimals.format(pair.delayMs(), 1)
                + " ms, and their beats are in the ratio "
                + Decimals.format(pair.ratio(), 2)
                + ":1.");
      }
    }
  }

  /** Returns the beats of each region, with a user's edits. */
  private List<Beats> beats() {
    List<Beats> beats = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      beats.add(i < documents.size() ? documents.get(i).requireBeats() : results.get(i).beats());
    }
    return beats;
  }

  private RegionTables tables() {
    return new RegionTables(
        traces.stream().map(trace -> trace.region().name()).collect(Collectors.toList()), beats());
  }

  /** Returns a row for each region. */
  public ResultsTable regions() {
    return tables().regions(settings.measures());
  }
}
