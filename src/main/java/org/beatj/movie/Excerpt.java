package org.beatj.movie;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.Progress;
import org.beatj.detect.pulse.PulseSearch;

/** Some hundred frames of a movie, enough to learn where and how it beats. */
final class Excerpt {
  private static final int MOST_FRAMES = 512;

  /** Frames are skipped in a movie of twice this rate or more. */
  private static final double ENOUGH_RATE = 25;

  private static final int MOST_EXCERPTS = 4;

  final int length;
  final double rate;
  private final Movie movie;
  private final int first;
  private final int stride;

  /**
   * Creates one of a movie's {@link #count} excerpts, which are spread from its start to its end.
   */
  Excerpt(Movie movie, int index) {
    this.movie = movie;
    stride = stride(movie);
    length = Math.min(MOST_FRAMES, movie.frames / stride);
    rate = movie.rate / stride;
    first = (int) ((long) (movie.frames - length * stride) * index / Math.max(1, count(movie) - 1));
  }

  static int count(Movie movie) {
    return Math.min(MOST_EXCERPTS, (movie.frames / stride(movie) - 1) / MOST_FRAMES + 1);
  }

  private static int stride(Movie movie) {
    return (int)
        Math.max(1, Math.min(movie.rate / ENOUGH_RATE, movie.frames / (MOST_FRAMES / 4.0)));
  }

  /** Reads the cells of several grids in one pass, and shows each frame to an observer. */
  List<CellSeries> read(List<CellGrid> grids, Consumer<FrameRows> observer, Progress progress) {
    Illumination illumination = new Illumination(movie);
    double[] lamp = new double[length];
    List<float[][]> values = new ArrayList<>();
    grids.forEach(grid -> values.add(new float[grid.size()][length]));
    for (int time = 0; time < length; time++) {
      FrameRows frame = movie.frame(first + time * stride);
      observer.accept(frame);
      lamp[time] = illumination.of(frame);
      for (int i = 0; i < grids.size(); i++) {
        float[] cells = grids.get(i).read(frame);
        float[][] series = values.get(i);
        for (int cell = 0; cell < cells.length; cell++) {
          series[cell][time] = cells[cell];
        }
      }
      progress.report((time + 1.0) / length);
    }
    // Calcium lights up a whole field too, but in transients, as no lamp does.
    double[] flicker = new PulseSearch(lamp, rate, 0).showsTransients() ? new double[length] : lamp;
    List<CellSeries> series = new ArrayList<>();
    values.forEach(cells -> series.add(new CellSeries(cells, rate, flicker, illumination.level)));
    return series;
  }
}
