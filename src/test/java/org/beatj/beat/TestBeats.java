package org.beatj.beat;

import java.util.ArrayList;
import java.util.List;

/** Beats that a test spells out. */
public final class TestBeats {
  private TestBeats() {}

  /** Returns beats such as {@code N@100 V@250} in ten seconds at 100 Hz. */
  public static Beats of(String text, Unreadable... unreadable) {
    List<Beat> beats = new ArrayList<>();
    for (String beat : text.isEmpty() ? new String[0] : text.split(" ")) {
      beats.add(new Beat(Long.parseLong(beat.substring(2)), BeatClass.parse(beat.substring(0, 1))));
    }
    return new Beats(100, 1000, beats, List.of(unreadable));
  }

  /** Spells beats as {@link #of} reads them. */
  public static String text(Beats beats) {
    return String.join(" ", beats.asList().stream().map(Beat::toString).toList());
  }

  /** Gives each label a cluster of its own, from 1 for N on. */
  public static Beats clusteredByLabel(Beats beats) {
    return beats.withBeats(
        beats.asList().stream().map(beat -> beat.withCluster(beat.label().ordinal() + 1)).toList());
  }
}
