package org.beatj.movie;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.beatj.Progress;
import org.beatj.movie.CellSeries.Component;

/**
 * Finds what beats in a movie. The field is cut into tiles, and the tile that beats most strongly
 * and clearly is the seed. The region grows from it over the cells that keep its time.
 */
final class BeatingRegion {
  private static final int CELLS = 6400;
  private static final int PIXELS = 120_000;
  private static final int TILE_SIDE = 8;

  /** Among tiles whose beats are this significant, only the height of the beats counts. */
  private static final double CERTAIN = 12;

  /** Among many tiles noise has more chances, so all but the first few must be clear. */
  private static final int TRUSTED_TILES = 3;

  private static final double CLEAR = 5;

  /** The seed explains this share of a cell's changes, or more. */
  private static final double LEAST_EXPLAINED = 0.25;

  /** And the cell beats with this share of the height of the seed's best cell, or more. */
  private static final double LEAST_HEIGHT = 0.2;

  /** The region grows across gaps of this many cells. */
  private static final int BRIDGE = 2;

  /** The cells that beat, closed up. */
  final MovieRegion region;

  /** Where they may drift to: around them, but not into text. */
  final MovieRegion reach;

  /** The excerpt in which they beat, and their course in it. */
  final Excerpt excerpt;

  final double[] course;

  private BeatingRegion(
      CellGrid grid, BitSet beating, BitSet text, Excerpt excerpt, double[] course) {
    this.excerpt = excerpt;
    this.course = course;
    BitSet closed = new BitSet();
    beating.stream().flatMap(cell -> Arrays.stream(grid.around(cell, 1, 1))).forEach(closed::set);
    IntSummaryStatistics xs =
        closed.stream().map(cell -> cell % grid.columns * grid.side).summaryStatistics();
    IntSummaryStatistics ys =
        closed.stream().map(cell -> cell / grid.columns * grid.side).summaryStatistics();
    int width = xs.getMax() - xs.getMin() + grid.side;
    int height = ys.getMax() - ys.getMin() + grid.side;
    String name = "Region at " + (xs.getMin() + width / 2) + " " + (ys.getMin() + height / 2);
    region =
        new MovieRegion(
            name, xs.getMin(), ys.getMin(), width, height, (x, y) -> closed.get(grid.cellAt(x, y)));
    int margin = Math.min(width, height) / 2;
    reach =
        new MovieRegion(
            name,
            xs.getMin() - margin,
            ys.getMin() - margin,
            width + 2 * margin,
            height + 2 * margin,
            (x, y) -> grid.cellAt(x, y) >= 0 && !text.get(grid.cellAt(x, y)));
  }

  /** Searches one excerpt after the other. */
  static Optional<BeatingRegion> find(Movie movie, Progress progress) {
    CellGrid grid =
        new CellGrid(movie, new MovieRegion("", 0, 0, movie.width, movie.height), CELLS, PIXELS);
    for (int i = 0; i < Excerpt.count(movie); i++) {
      Excerpt excerpt = new Excerpt(movie, i);
      BurntInText finder = new BurntInText(grid);
      CellSeries series =
          excerpt.read(Collections.singletonList(grid), finder::observe, progress).get(0);
      BitSet text = finder.cells(series);
      Component seed = seed(tiles(grid, series, text));
      if (seed != null) {
        BitSet beating = grow(grid, series, seed, text);
        Component whole = series.strongest(beating.stream().toArray());
        Component best = whole.significance() > 0 ? whole : seed;
        if (best == whole || seed.significance() >= CLEAR) {
          return Optional.of(new BeatingRegion(grid, beating, text, excerpt, best.course));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the strongest component of each tile whose cells agree more than noise does. */
  private static List<Component> tiles(CellGrid grid, CellSeries series, BitSet text) {
    List<Component> tiles = new ArrayList<>();
    for (int row = 0; row < grid.rows; row += TILE_SIDE) {
      for (int column = 0; column < grid.columns; column += TILE_SIDE) {
        int[] cells =
            Arrays.stream(grid.around(row * grid.columns + column, 0, TILE_SIDE - 1))
                .filter(cell -> !text.get(cell))
                .toArray();
        double total = Arrays.stream(cells).mapToDouble(series::power).sum();
        if (total > 0) {
          Component tile = series.strongest(cells);
          // The largest eigenvalue of noise, by Marchenko and Pastur.
          double noise =
              Math.pow(1 / Math.sqrt(cells.length) + 1 / Math.sqrt(tile.course.length), 2);
          if (tile.power() > Math.min(0.9, 1.3 * noise) * total) {
            tiles.add(tile);
          }
        }
      }
    }
    tiles.sort(Comparator.comparingDouble(tile -> -tile.power()));
    return tiles;
  }

  private static Component seed(List<Component> tiles) {
    Component seed = null;
    double best = 0;
    for (int rank = 0;
        rank < tiles.size() && CERTAIN * Math.sqrt(tiles.get(rank).power()) > best;
        rank++) {
      Component tile = tiles.get(rank);
      double significance = tile.significance();
      double score = Math.min(CERTAIN, significance) * Math.sqrt(tile.power());
      if (score > best && (rank < TRUSTED_TILES || significance >= CLEAR)) {
        best = score;
        seed = tile;
      }
    }
    return seed;
  }

  private static BitSet grow(CellGrid grid, CellSeries series, Component seed, BitSet text) {
    // A cell that beats a little earlier or later than the seed follows its slope.
    double[] slope = new double[seed.course.length];
    for (int time = 1; time + 1 < slope.length; time++) {
      slope[time] = seed.course[time + 1] - seed.course[time - 1];
    }
    double slopePower = CellSeries.dot(slope, slope) + Double.MIN_NORMAL;
    double seedPower = seed.power();
    double[] explained = new double[grid.size()];
    Arrays.setAll(
        explained,
        cell ->
            Math.pow(series.dot(cell, seed.course), 2) / seedPower
                + Math.pow(series.dot(cell, slope), 2) / slopePower);
    int start =
        Arrays.stream(seed.cells)
            .boxed()
            .max(Comparator.comparingDouble(cell -> explained[cell]))
            .orElse(0);
    double share = Math.min(LEAST_EXPLAINED, explained[start] / series.power(start) / 2);
    BitSet beating = new BitSet();
    beating.set(start);
    for (Deque<Integer> open = new ArrayDeque<>(Collections.singleton(start)); !open.isEmpty(); ) {
      for (int cell : grid.around(open.pop(), BRIDGE, BRIDGE)) {
        if (!beating.get(cell)
            && !text.get(cell)
            && explained[cell] >= LEAST_HEIGHT * LEAST_HEIGHT * explained[start]
            && explained[cell] >= share * series.power(cell)) {
          beating.set(cell);
          open.add(cell);
        }
      }
    }
    return beating;
  }
}
