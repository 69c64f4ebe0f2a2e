package org.beatj.beat;

import java.util.Locale;
import org.beatj.UsageException;

/**
 * Whose heart was recorded. Methods state their times for a human and scale them: the widths of
 * waves by {@link #waveScale()} and the times between beats by {@link #rhythmScale()}.
 */
public enum Species {
  /** A human. */
  HUMAN(75, 1),
  /** A dog. */
  DOG(110, 0.65),
  /** A rabbit. */
  RABBIT(230, 0.42),
  /** A rat. */
  RAT(360, 0.24),
  /** A mouse. */
  MOUSE(600, 0.15);

  private final double typicalBpm;
  private final double waveScale;

  Species(double typicalBpm, double waveScale) {
    this.typicalBpm = typicalBpm;
    this.waveScale = waveScale;
  }

  /** Returns the name used in options, such as {@code mouse}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a typical heart rate, in beats a minute. */
  public double typicalBpm() {
    return typicalBpm;
  }

  /** Returns the width of a QRS complex relative to a human's. */
  public double waveScale() {
    return waveScale;
  }

  /** Returns the time between beats relative to a human's. */
  public double rhythmScale() {
    return HUMAN.typicalBpm / typicalBpm;
  }

  /** Returns whether it is a rat or mouse, whose ECG has a J wave in place of an ST segment. */
  public boolean isRodent() {
    return this == RAT || this == MOUSE;
  }

  /** Returns the species with this key, in either case. */
  public static Species parse(String key) {
    for (Species species : values()) {
      if (species.key().equalsIgnoreCase(key.trim())) {
        return species;
      }
    }
    throw new UsageException(
        "species: '" + key + "' is unknown. Use human, dog, rabbit, rat or mouse.");
  }
}
