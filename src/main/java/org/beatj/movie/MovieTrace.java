package org.beatj.movie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.detect.pulse.PulseDetector;
import org.beatj.movie.CellSeries.Component;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * A region of a movie and its trace, which has a sample for each frame and whose beats point up.
 *
 * <pre>{@code
 * MovieTrace heart = MovieTrace.find(Movie.of(30, image), Progress.NONE);
 * Beats beats = new Analysis(Settings.defaults()).analyze(heart.recording()).beats();
 * }</pre>
 */
public final class MovieTrace {
  /** The most regions of one movie. */
  public static final int MOST_REGIONS = 256;

  /** The cells of one region, and of all together. */
  private static final int CELLS = 1600;

  private static final int ALL_CELLS = 16_384;

  /** The beat is sought among this many principal components of a region. */
  private static final int COMPONENTS = 3;

  /** The share of the progress that learning takes. */
  private static final double LEARNING = 0.4;

  private final MovieRegion region;
  private final Recording recording;

  private MovieTrace(MovieRegion region, Recording recording) {
    this.region = region;
    this.recording = recording;
  }

  /**
   * Finds the region that beats most, and traces it. If none beats, the trace is flat and has a
   * warning, and the region is empty.
   */
  public static MovieTrace find(Movie movie, Progress progress) {
    Optional<BeatingRegion> found = BeatingRegion.find(movie, progress.part(0, LEARNING * 0.7));
    if (!found.isPresent()) {
      MovieRegion none = new MovieRegion("No region", 0, 0, 0, 0);
      Recording flat = upright(none, movie, new float[movie.frames]);
      return new MovieTrace(
          none,
          flat.withWarnings(
              Collections.singletonList(
                  "Nothing in the movie was seen to beat. If something does, draw a selection around it.")));
    }
    BeatingRegion beating = found.get();
    CellGrid grid = new CellGrid(movie, beating.reach, CELLS);
    CellSeries series =
        beating
            .excerpt
            .read(
                Collections.singletonList(grid),
                frame -> {},
                progress.part(LEARNING * 0.7, LEARNING))
            .get(0);
    Component start = series.following(cells(grid, beating.reach), beating.course);
    List<TraceFollower> follower =
        Collections.singletonList(new TraceFollower(movie, grid, series, start));
    return follow(movie, Collections.singletonList(beating.region), follower, progress).get(0);
  }

  /**
   * Traces regions, reading the movie once for all of them.
   *
   * @throws BeatJException if there are too many, or one lies outside the movie
   */
  public static List<MovieTrace> of(Movie movie, List<MovieRegion> regions, Progress progress) {
    if (regions.size() > MOST_REGIONS) {
      throw new BeatJException(
          "There are " + regions.size() + " regions, and BeatJ's limit is " + MOST_REGIONS + ".");
    }
    List<CellGrid> grids = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (MovieRegion region : regions) {
      CellGrid grid = new CellGrid(movie, region, Math.min(CELLS, ALL_CELLS / regions.size()));
      grids.add(grid);
      cells.add(cells(grid, region));
    }
    TraceFollower[] followers = new TraceFollower[regions.size()];
    boolean[] beating = new boolean[regions.size()];
    for (int excerpt = 0, left = regions.size();
        excerpt < Excerpt.count(movie) && left > 0;
        excerpt++) {
      List<CellSeries> series =
          new Excerpt(movie, excerpt).read(grids, frame -> {}, progress.part(0, LEARNING));
      for (int i = 0; i < followers.length; i++) {
        Component start = beating[i] ? null : beat(series.get(i), cells.get(i));
        if (start != null && (excerpt == 0 || start.significance() > 0)) {
          followers[i] = new TraceFollower(movie, grids.get(i), series.get(i), start);
          beating[i] = start.significance() > 0;
          left -= beating[i] ? 1 : 0;
        }
      }
    }
    return follow(movie, regions, Arrays.asList(followers), progress);
  }

  private static int[] cells(CellGrid grid, MovieRegion region) {
    int[] cells = grid.cellsIn(region);
    if (cells.length == 0) {
      throw new BeatJException(
          "The region '" + region.name() + "' is outside the movie, or too thin to measure.");
    }
    return cells;
  }

  /** Returns the strongest component that beats, or else the strongest. */
  private static Component beat(CellSeries series, int[] cells) {
    List<Component> components = new ArrayList<>();
    while (components.size() < Math.min(COMPONENTS, cells.length)) {
      Component next = series.strongest(cells, components.toArray(new Component[0]));
      if (next.significance() > 0) {
        return next;
      }
      components.add(next);
    }
    return components.get(0);
  }

  private static List<MovieTrace> follow(
      Movie movie, List<MovieRegion> regions, List<TraceFollower> followers, Progress progress) {
    Illumination illumination = new Illumination(movie);
    for (int index = 0; index < movie.frames; index++) {
      FrameRows frame = movie.frame(index);
      double lamp = illumination.of(frame);
      followers.forEach(follower -> follower.add(frame, lamp));
      progress.report(LEARNING + (1 - LEARNING) * (index + 1) / movie.frames);
    }
    List<MovieTrace> traces = new ArrayList<>();
    for (int i = 0; i < regions.size(); i++) {
      traces.add(
          new MovieTrace(regions.get(i), upright(regions.get(i), movie, followers.get(i).trace)));
    }
    return traces;
  }

  private static Recording upright(MovieRegion region, Movie movie, float[] trace) {
    if (PulseDetector.pointsDown(Recording.of(movie.rate, trace))) {
      for (int i = 0; i < trace.length; i++) {
        trace[i] = -trace[i];
      }
    }
    return Recording.of(movie.rate, trace)
        .withLeads(Collections.singletonList(new Lead(region.name(), "")))
        .asPulse();
  }

  /** Returns the region. */
  public MovieRegion region() {
    return region;
  }

  /** Returns the trace: the weighted mean change of the region's pixels, in grey levels. */
  public Recording recording() {
    return recording;
  }
}
