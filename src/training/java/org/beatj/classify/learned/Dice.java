package org.beatj.classify.learned;

import java.util.List;
import java.util.Random;

/** Seeded random choices, the same on every machine. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L >>> 16);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a number whose logarithm is uniform. */
  double scale(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  double normal() {
    return random.nextGaussian();
  }

  /** Returns a factor around 1 whose logarithm has a standard deviation. */
  double factor(double deviation) {
    return StrictMath.exp(deviation * normal());
  }

  <T> T among(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
