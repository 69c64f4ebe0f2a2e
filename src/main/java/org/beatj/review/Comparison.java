package org.beatj.review;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Pair;

/** Reference beats beside those under review, and where the two disagree. */
public final class Comparison {
  private final Beats reference;
  private final NavigableMap<Long, Pair> disagreements = new TreeMap<>();

  /** Pairs the beats as EC57 does, but from the start and with a window that suits the species. */
  public Comparison(Beats reference, Beats beats, Species species) {
    this.reference = reference;
    Ec57 ec57 = Ec57.standard().from(0).window(Ec57.STANDARD_WINDOW_MS * species.waveScale());
    for (Pair pair : ec57.pairs(reference, beats, Collections.emptyList())) {
      if (pair.referenceMark() != pair.testMark()) {
        Beat beat = pair.test().orElseGet(() -> pair.reference().get());
        disagreements.put(beat.sample(), pair);
      }
    }
  }

  /** Returns the reference beats. */
  public Beats reference() {
    return reference;
  }

  /** Returns the pairs that differ, by the sample of the reviewed beat or else of the missed. */
  public NavigableMap<Long, Pair> disagreements() {
    return Collections.unmodifiableNavigableMap(disagreements);
  }

  /** Puts a disagreement into words. */
  public static String describe(Pair pair) {
    if (!pair.test().isPresent()) {
      return "The reference has a beat here, labelled " + pair.referenceMark();
    }
    return pair.reference().isPresent()
        ? "The reference labels this beat " + pair.referenceMark()
        : "The reference has no beat here";
  }
}
