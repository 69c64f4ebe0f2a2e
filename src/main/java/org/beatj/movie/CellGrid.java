package org.beatj.movie;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Divides a rectangle of a movie into square cells, each of which stands for its mean pixel. */
final class CellGrid {
  /** In a larger rectangle, rows of pixels are skipped: there are more than noise needs. */
  private static final int MOST_PIXELS = 25_000;

  final int left;
  final int top;
  final int side;
  final int columns;
  final int rows;
  private final int rowStep;

  /** Covers what a movie has of a region's rectangle with about a number of cells, or fewer. */
  CellGrid(Movie movie, MovieRegion region, int cells) {
    this(movie, region, cells, MOST_PIXELS);
  }

  /** Creates a grid that reads about a number of pixels of each frame, or fewer. */
  CellGrid(Movie movie, MovieRegion region, int cells, int pixels) {
    left = Math.max(0, region.left());
    top = Math.max(0, region.top());
    int width = Math.max(0, Math.min(movie.width, region.left() + region.width()) - left);
    int height = Math.max(0, Math.min(movie.height, region.top() + region.height()) - top);
    double area = (double) width * height;
    side = Math.max(1, Math.min(Math.min(width, height), (int) Math.ceil(Math.sqrt(area / cells))));
    columns = width / side;
    rows = height / side;
    rowStep = (int) Math.max(1, Math.min(side / 2.0, area / pixels));
  }

  int size() {
    return columns * rows;
  }

  /** Returns the cell of a pixel, or -1. */
  int cellAt(int x, int y) {
    int column = Math.floorDiv(x - left, side);
    int row = Math.floorDiv(y - top, side);
    return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
  }

  /** Returns the cells whose middles are in a region. */
  int[] cellsIn(MovieRegion region) {
    return IntStream.range(0, size())
        .filter(
            cell ->
                region.contains(
                    left + cell % columns * side + side / 2,
                    top + cell / columns * side + side / 2))
        .toArray();
  }

  /** Returns the cells of the rectangle that reaches from a cell by a number of cells each way. */
  int[] around(int cell, int before, int after) {
    IntStream.Builder cells = IntStream.builder();
    for (int y = Math.max(0, cell / columns - before);
        y <= Math.min(rows - 1, cell / columns + after);
        y++) {
      for (int x = Math.max(0, cell % columns - before);
          x <= Math.min(columns - 1, cell % columns + after);
          x++) {
        cells.add(y * columns + x);
      }
    }
    return cells.build().toArray();
  }

  /** Returns the mean of each cell, or 0 for one with a pixel that is no number. */
  float[] read(FrameRows frame) {
    float[] means = new float[size()];
    float[] sums = new float[columns * side];
    int pixels = side * ((side + rowStep - 1) / rowStep);
    for (int row = 0; row < rows; row++) {
      Arrays.fill(sums, 0);
      for (int y = 0; y < side; y += rowStep) {
        frame.addTo(sums, left, top + row * side + y);
      }
      for (int column = 0; column < columns; column++) {
        float sum = 0;
        for (int x = column * side; x < (column + 1) * side; x++) {
          sum += sums[x];
        }
        means[row * columns + column] = Float.isFinite(sum) ? sum / pixels : 0;
      }
    }
    return means;
  }
}
