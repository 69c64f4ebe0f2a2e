package org.beatj.signal;

import java.util.Objects;

/** A comment or event that a file holds at a moment of its recording. */
public final class Marker {
  private final long sample;
  private final String text;

  /** Creates a marker at a sample, counted from 0. */
  public Marker(long sample, String text) {
    this.sample = sample;
    this.text = Objects.requireNonNull(text);
  }

  /** Returns the sample. */
  public long sample() {
    return sample;
  }

  /** Returns what it says. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Marker
        && sample == ((Marker) other).sample
        && text.equals(((Marker) other).text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sample, text);
  }

  @Override
  public String toString() {
    return text + "@" + sample;
  }
}
