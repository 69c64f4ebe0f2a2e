package org.beatj.training.rhythm;

import java.util.Locale;
import java.util.function.Predicate;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode.Kind;

/** Adds up how episodes agree with the reference, in seconds or in strips. */
public final class EpisodeScore {
  /** Moments that are compared in a second. */
  private static final int STEPS = 10;

  private double found;
  private double missed;
  private double falselyFound;
  private double rightlyAbsent;

  /** Counts a case of a weight. */
  public void add(boolean isTrue, boolean isFound, double weight) {
    found += isTrue && isFound ? weight : 0;
    missed += isTrue && !isFound ? weight : 0;
    falselyFound += !isTrue && isFound ? weight : 0;
    rightlyAbsent += !isTrue && !isFound ? weight : 0;
  }

  /** Counts the seconds of a record at which its reference rhythm is one that is scored. */
  public void addTime(
      RhythmRecord record, Beats beats, Kind kind, Predicate<ReferenceRhythm> scored) {
    for (int step = 0; step * beats.rate() / STEPS < beats.length(); step++) {
      long sample = (long) (step * beats.rate() / STEPS);
      ReferenceRhythm rhythm = record.at(sample);
      if (scored.test(rhythm)) {
        add(rhythm.is(kind), beats.hasEpisode(kind, sample, sample + 1), 1.0 / STEPS);
      }
    }
  }

  @Override
  public String toString() {
    String wrong = format("%.0f of %.0f falsely", falselyFound, falselyFound + rightlyAbsent);
    if (found + missed == 0) {
      return wrong;
    }
    return format(
        "Se %.1f, Sp %.1f, +P %.1f, F1 %.3f (found %.0f of %.0f, and %s)",
        100 * found / (found + missed),
        100 * rightlyAbsent / (rightlyAbsent + falselyFound),
        100 * found / (found + falselyFound),
        2 * found / (2 * found + missed + falselyFound),
        found,
        found + missed,
        wrong);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
