package org.beatj.training;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices that fall the same way on every machine. */
public final class SeededRandom {
  private final SplittableRandom random;

  /** Creates the choices of a seed. */
  public SeededRandom(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns true with a probability. */
  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a whole number from 0 up to, but without, a bound. */
  public int below(int bound) {
    return (int) (random.nextDouble() * bound);
  }

  /** Returns an evenly spread number. */
  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a number whose logarithm is evenly spread. */
  public double scale(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  /** Returns 1 or -1. */
  public int sign() {
    return chance(0.5) ? 1 : -1;
  }

  /** Returns a nearly normal number with a standard deviation of 1. */
  public float normal() {
    long bits = random.nextLong();
    long sum = (bits & 0xffff) + (bits >>> 16 & 0xffff) + (bits >>> 32 & 0xffff) + (bits >>> 48);
    return (sum - 131_070) / 37_837f;
  }

  /** Returns some nearly normal numbers with a standard deviation. */
  public float[] normals(int count, float deviation) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = deviation * normal();
    }
    return values;
  }

  /** Returns a factor around 1 whose logarithm has a standard deviation. */
  public double factor(double deviation) {
    return StrictMath.exp(deviation * normal());
  }

  /** Returns one of some choices. */
  public <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
