package org.beatj.classify.published;

/** The features of a beat around its reference points, of which one of each direction counts. */
final class GonzalezFeatures {
  final Qrs qrs;

  /** Whether the main reference point is a maximum. */
  final boolean upward;

  private final float[] main;
  private final float[] opposite;

  /** Creates a shape. A beat with one reference point has the same features twice. */
  GonzalezFeatures(Qrs qrs, boolean upward, float[] main, float[] opposite) {
    this.qrs = qrs;
    this.upward = upward;
    this.main = main;
    this.opposite = opposite;
  }

  /** Returns the features to hold against a cluster whose reference point is a maximum, or not. */
  float[] features(boolean ofMaximum) {
    return ofMaximum == upward ? main : opposite;
  }
}
