package org.beatj.movie;

import org.beatj.detect.pulse.PulseFilters;

/**
 * The brightness of a movie's lamp: the median over the whole field, relative to the middle frame.
 */
final class Illumination {
  private static final int CELLS = 100;
  private static final int PIXELS = 10_000;

  /** The median brightness of that frame. */
  final double level;

  private final CellGrid grid;
  private final float[] reference;

  Illumination(Movie movie) {
    grid = new CellGrid(movie, new MovieRegion("", 0, 0, movie.width, movie.height), CELLS, PIXELS);
    reference = grid.read(movie.frame(movie.frames / 2));
    double[] levels = new double[reference.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = reference[i];
    }
    level = PulseFilters.median(levels);
  }

  double of(FrameRows frame) {
    float[] cells = grid.read(frame);
    double[] ratios = new double[cells.length];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = reference[i] > 0 ? cells[i] / reference[i] : 1;
    }
    return PulseFilters.median(ratios);
  }
}
