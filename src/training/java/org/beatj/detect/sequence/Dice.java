package org.beatj.detect.sequence;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices that fall the same way on every machine. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int below(int bound) {
    return (int) (random.nextDouble() * bound);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a number whose logarithm is evenly spread. */
  double scale(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  int sign() {
    return chance(0.5) ? 1 : -1;
  }

  /** Returns a nearly normal number with a standard deviation of 1. */
  float normal() {
    long bits = random.nextLong();
    long sum = (bits & 0xffff) + (bits >>> 16 & 0xffff) + (bits >>> 32 & 0xffff) + (bits >>> 48);
    return (sum - 131_070) / 37_837f;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
