package org.beatj.beat.edit;

import java.util.Locale;
import java.util.Optional;
import org.beatj.beat.BeatClass;

/** What a user may say when asked about a beat. */
public enum Reply {
  /** It is normal. */
  N,
  /** It is supraventricular. */
  S,
  /** It is ventricular. */
  V,
  /** It is a fusion. */
  F,
  /** It is paced, or can't be classified. */
  Q,
  /** It is an artefact. */
  NOT_A_BEAT,
  /** The user won't say. */
  SKIP;

  /** Returns the reply that gives a label. */
  public static Reply of(BeatClass label) {
    return valueOf(label.name());
  }

  /** Returns the label that it gives, if any. */
  public Optional<BeatClass> label() {
    return this == NOT_A_BEAT || this == SKIP
        ? Optional.empty()
        : Optional.of(BeatClass.valueOf(name()));
  }

  /** Returns the reply as saved beats spell it, such as {@code V} or {@code not_a_beat}. */
  @Override
  public String toString() {
    return label().isPresent() ? name() : name().toLowerCase(Locale.ROOT);
  }
}
