package org.beatj.movie;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds changing text and other drawings in a movie. Their pixels jump or stand still, and do so in
 * lone steps, where those of tissue glide.
 */
final class BurntInText {
  /** A jump is this share of the first frame's range or more. */
  private static final float LEAST_JUMP = 0.2f;

  /** A pixel stands still if it changes by less than this share, which leaves room for JPEG. */
  private static final float MOST_STILL = 0.05f;

  /** A wave of over four frames is smoother than this, and a step is rougher. */
  private static final double LEAST_ROUGHNESS = 1.35;

  private final CellGrid grid;

  /**
   * For two rows of pixels in each row of cells: their jumps, by size, less their smaller changes.
   */
  private final float[][] jumps;

  private float[][] previous;
  private float range;

  BurntInText(CellGrid grid) {
    this.grid = grid;
    jumps = new float[2 * grid.rows][grid.columns * grid.side];
  }

  /** Looks at the next frame. */
  void observe(FrameRows frame) {
    float[][] rows = new float[jumps.length][jumps[0].length];
    for (int row = 0; row < rows.length; row++) {
      frame.addTo(rows[row], grid.left, grid.top + row * grid.side / 2);
      for (int x = 0; previous != null && x < rows[row].length; x++) {
        float change = Math.abs(rows[row][x] - previous[row][x]) / range;
        if (change > MOST_STILL) {
          float size = change / LEAST_JUMP;
          jumps[row][x] += size > 1 ? size * size * size : -1;
        }
      }
    }
    range = previous == null ? range(rows) : range;
    previous = rows;
  }

  private static float range(float[][] rows) {
    float lowest = Float.POSITIVE_INFINITY;
    float highest = Float.NEGATIVE_INFINITY;
    for (float[] row : rows) {
      for (float pixel : row) {
        lowest = pixel < lowest ? pixel : lowest;
        highest = pixel > highest ? pixel : highest;
      }
    }
    return highest - lowest;
  }

  /** Returns the cells with text, and those next to them. */
  BitSet cells(CellSeries series) {
    BitSet jumping = new BitSet();
    for (int row = 0; row < jumps.length; row++) {
      for (int x = 0; x < jumps[row].length; x++) {
        if (jumps[row][x] > 0) {
          jumping.set(row / 2 * grid.columns + x / grid.side);
        }
      }
    }
    BitSet text = new BitSet();
    jumping.stream()
        .filter(cell -> series.roughness(cell) > LEAST_ROUGHNESS)
        .flatMap(cell -> Arrays.stream(grid.around(cell, 1, 1)))
        .forEach(text::set);
    return text;
  }
}
