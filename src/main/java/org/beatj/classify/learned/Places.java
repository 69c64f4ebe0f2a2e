package org.beatj.classify.learned;

/** Where each beat of a strip finds its samples, its block and its neighbour, as indices. */
final class Places {
  /** The sample at or before the position. */
  final int[] samples;

  /** The start of the QRS window in the rows of {@link Shapes}. */
  final int[] rows;

  /** The sample at or before the last point of the P window. */
  final int[] pEnds;

  /** How far the points of the P window lie after their samples. */
  final Column pFractions;

  /** The block of {@link Intervals#BLOCK} beats. */
  final int[] blocks;

  /** The beat before, which for the first is that beat itself. */
  final int[] previous;

  Places(Shapes shapes, Normal normal) {
    Strip strip = shapes.strip;
    int size = strip.size();
    samples = new int[size];
    rows = new int[size];
    pEnds = new int[size];
    pFractions = new Column(new float[size]);
    blocks = new int[size];
    previous = new int[size];
    for (int b = 0; b < size; b++) {
      place(b, strip.positions[b], normal.onsets[shapes.shapeOf[b]]);
    }
  }

  private void place(int b, double position, float onset) {
    double pEnd = position - onset - 1.5;
    samples[b] = (int) position;
    rows[b] = b * Shape.WINDOW;
    pEnds[b] = (int) pEnd;
    pFractions.values[b] = (float) (pEnd - pEnds[b]);
    blocks[b] = b / Intervals.BLOCK;
    previous[b] = Math.max(0, b - 1);
  }
}
