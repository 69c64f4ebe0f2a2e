package org.beatj.classify.learned;

/** Where each beat of a segment finds its samples, its block and its neighbour, as indices. */
final class BeatIndices {
  /** The sample at or before the position. */
  final int[] samples;

  /** The start of the QRS window in the rows of {@link QrsClustering}. */
  final int[] rows;

  /** The sample at or before the last point of the P window. */
  final int[] pEnds;

  /** How far the points of the P window lie after their samples. */
  final Column pFractions;

  /** The block of {@link LogIntervals#BLOCK} beats. */
  final int[] blocks;

  /** The beat before, which for the first is that beat itself. */
  final int[] previous;

  BeatIndices(QrsClustering clustering, NormalClusters normal) {
    EcgSegment segment = clustering.segment;
    int size = segment.size();
    samples = new int[size];
    rows = new int[size];
    pEnds = new int[size];
    pFractions = new Column(new float[size]);
    blocks = new int[size];
    previous = new int[size];
    for (int b = 0; b < size; b++) {
      place(b, segment.positions[b], normal.onsets[clustering.clusterOf[b]]);
    }
  }

  private void place(int b, double position, float onset) {
    double pEnd = position - onset - 1.5;
    samples[b] = (int) position;
    rows[b] = b * QrsCluster.WINDOW;
    pEnds[b] = (int) pEnd;
    pFractions.values[b] = (float) (pEnd - pEnds[b]);
    blocks[b] = b / LogIntervals.BLOCK;
    previous[b] = Math.max(0, b - 1);
  }
}
