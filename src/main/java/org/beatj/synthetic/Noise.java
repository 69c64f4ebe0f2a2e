package org.beatj.synthetic;

/** Random signals that are functions of position, so that any block can be computed on its own. */
final class Noise {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Noise() {}

  /** Returns a number from -1 to 1, evenly distributed. */
  static double uniform(long stream, long index) {
    return bits(stream, index) * 0x1p-63;
  }

  /** Returns a nearly normal number with mean 0 and variance 1: the sum of four uniform ones. */
  static double normal(long stream, long index) {
    long bits = bits(stream, index);
    int sum = (short) bits + (short) (bits >> 16) + (short) (bits >> 32) + (short) (bits >> 48);
    return sum * (Math.sqrt(3) / 65536);
  }

  /** Returns a curve from -1 to 1 that glides to a new random value at each whole position. */
  static double smooth(long stream, double position) {
    long knot = (long) Math.floor(position);
    double from = uniform(stream, knot);
    return from + (uniform(stream, knot + 1) - from) * ease(position - knot);
  }

  /** Returns a curve much like a cosine, -1 at even positions and 1 at odd ones. */
  static double swing(double position) {
    long knot = (long) Math.floor(position);
    double rising = 2 * ease(position - knot) - 1;
    return (knot & 1) == 0 ? rising : -rising;
  }

  private static double ease(double fraction) {
    return fraction * fraction * (3 - 2 * fraction);
  }

  private static long bits(long stream, long index) {
    return mix(mix(stream + GOLDEN_RATIO) + index * GOLDEN_RATIO);
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
