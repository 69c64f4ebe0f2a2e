package org.beatj.beat;

import org.beatj.UsageException;

/** The five beat classes of ANSI/AAMI EC57. */
public enum BeatClass {
  /** Normal, including bundle branch block. */
  N("normal"),
  /** Supraventricular ectopic. */
  S("supraventricular"),
  /** Ventricular ectopic. */
  V("ventricular"),
  /** Fusion of a ventricular and a normal beat. */
  F("fusion"),
  /** Unknown, paced or not yet classified. */
  Q("unknown");

  private final String description;

  BeatClass(String description) {
    this.description = description;
  }

  /** Returns the class in a word, such as {@code ventricular}. */
  public String description() {
    return description;
  }

  /** Returns the class with this letter, in either case. */
  public static BeatClass parse(String letter) {
    for (BeatClass label : values()) {
      if (label.name().equalsIgnoreCase(letter.trim())) {
        return label;
      }
    }
    throw new UsageException("'" + letter + "' is no beat label. Use N, S, V, F or Q.");
  }
}
