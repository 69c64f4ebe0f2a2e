package org.beatj.review;

import org.beatj.beat.Beats;
import org.beatj.signal.Recording;

/**
 * Tells whether beats lie on a recording's QRS complexes. It is how a table or an annotation file,
 * which have no fingerprint, are known to be of another recording.
 *
 * <p>A beat fits if the signal is steeper around it than halfway to the next beat. Nearly all of a
 * recording's own beats do, even in heavy noise, and about half of any other beats.
 */
final class BeatFit {
  private static final int MOST_TRIED = 300;

  /** With fewer beats, chance alone could refuse the right file. */
  private static final int FEWEST_TRIED = 20;

  private static final double LEAST_SHARE = 0.65;

  /** The share of an RR interval, to either side, in which the slope is looked for. */
  private static final double REACH = 0.15;

  /** The slope is taken over this share of an RR interval, which is about a QRS complex's flank. */
  private static final double FLANK = 0.025;

  /** Longer intervals, in seconds, are pauses or unmarked stretches. */
  private static final double LONGEST_RR = 3;

  private int tried;
  private int fitting;

  BeatFit(Recording leads, Beats beats) {
    int step = 1 + beats.size() / MOST_TRIED;
    for (int i = 1; i < beats.size(); i += step) {
      if (beats.rrMs(i) < 1000 * LONGEST_RR) {
        long sample = beats.get(i).sample();
        long rr = sample - beats.get(i - 1).sample();
        double at = steepest(leads, sample, rr);
        double between = steepest(leads, sample - rr / 2, rr);
        tried += at > 0 || between > 0 ? 1 : 0;
        fitting += at > between ? 1 : 0;
      }
    }
  }

  private static double steepest(Recording leads, long centre, long rr) {
    int reach = (int) Math.ceil(REACH * rr);
    int flank = (int) Math.ceil(FLANK * rr);
    double sum = 0;
    for (int lead = 0; lead < leads.leads().size(); lead++) {
      float[] samples = leads.read(lead, centre - reach, 2 * reach + 1);
      double steepest = 0;
      for (int i = flank; i < samples.length; i++) {
        double slope = Math.abs(samples[i] - samples[i - flank]);
        steepest = slope > steepest ? slope : steepest;
      }
      sum += steepest;
    }
    return sum;
  }

  /** Returns the share of the beats that fit, from 0 to 1. */
  double share() {
    return (double) fitting / tried;
  }

  boolean isByChance() {
    return tried >= FEWEST_TRIED && share() < LEAST_SHARE;
  }
}
