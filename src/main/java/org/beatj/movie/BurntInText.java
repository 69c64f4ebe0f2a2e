package org.beatj.movie;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds changing text and other drawings in a movie. Their pixels have two values and none between,
 * and their cells change in lone steps, where those of tissue glide.
 */
final class BurntInText {
  /** Sarle's coefficient is 1 for two values, and under this for waves, transients and noise. */
  private static final double LEAST_BIMODALITY = 0.9;

  /** The two values differ by this share of the first frame's range, or more. */
  private static final double LEAST_CONTRAST = 0.1;

  /** A wave of over four frames is smoother than this, and a step is rougher. */
  private static final double LEAST_ROUGHNESS = 1.35;

  /** After so many frames, a few of the others are enough. */
  private static final int ALL_FRAMES = 50;

  private static final int LATER_STRIDE = 7;

  private final CellGrid grid;
  private final float[] row;

  /** The first frame, in two rows of pixels for each row of cells. */
  private final float[] first;

  /** For each of those pixels, the sums of the first four powers of its change since then. */
  private final double[][] sums;

  private int shown;
  private int frames;

  BurntInText(CellGrid grid) {
    this.grid = grid;
    row = new float[grid.columns * grid.side];
    first = new float[2 * grid.rows * row.length];
    sums = new double[4][first.length];
  }

  /** Looks at the next frame. */
  void observe(FrameRows frame) {
    if (++shown > ALL_FRAMES && shown % LATER_STRIDE != 0) {
      return;
    }
    for (int y = 0; y < 2 * grid.rows; y++) {
      Arrays.fill(row, 0);
      frame.addTo(row, grid.left, grid.top + y * grid.side / 2);
      if (frames == 0) {
        System.arraycopy(row, 0, first, y * row.length, row.length);
      }
      for (int x = 0, pixel = y * row.length; x < row.length; x++, pixel++) {
        double change = row[x] - first[pixel];
        double square = change * change;
        sums[0][pixel] += change;
        sums[1][pixel] += square;
        sums[2][pixel] += square * change;
        sums[3][pixel] += square * square;
      }
    }
    frames++;
  }

  /** Returns the cells with text, and those next to them. */
  BitSet cells(CellSeries series) {
    float lowest = Float.POSITIVE_INFINITY;
    float highest = Float.NEGATIVE_INFINITY;
    for (float pixel : first) {
      lowest = pixel < lowest ? pixel : lowest;
      highest = pixel > highest ? pixel : highest;
    }
    BitSet switching = new BitSet();
    for (int pixel = 0; pixel < first.length; pixel++) {
      if (hasTwoValues(pixel, LEAST_CONTRAST * (highest - lowest))) {
        switching.set(pixel / row.length / 2 * grid.columns + pixel % row.length / grid.side);
      }
    }
    BitSet text = new BitSet();
    switching.stream()
        .filter(cell -> series.roughness(cell) > LEAST_ROUGHNESS)
        .flatMap(cell -> Arrays.stream(grid.around(cell, 1, 1)))
        .forEach(text::set);
    return text;
  }

  private boolean hasTwoValues(int pixel, double leastApart) {
    double mean = sums[0][pixel] / frames;
    double squares = sums[1][pixel] / frames;
    double cubes = sums[2][pixel] / frames;
    double second = squares - mean * mean;
    double third = cubes - 3 * mean * squares + 2 * mean * mean * mean;
    double fourth =
        sums[3][pixel] / frames
            - 4 * mean * cubes
            + 6 * mean * mean * squares
            - 3 * mean * mean * mean * mean;
    double skew = third / second;
    return skew * skew + 4 * second > leastApart * leastApart
        && third * skew + second * second > LEAST_BIMODALITY * fourth;
  }
}
