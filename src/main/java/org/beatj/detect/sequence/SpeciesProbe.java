package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.Optional;
import org.beatj.beat.Species;
import org.beatj.prepare.Rates;
import org.beatj.signal.Recording;

/** An excerpt of a recording that gives clear beats at a possible rate if taken for a species. */
final class SpeciesProbe {
  private static final int EXCERPTS = 3;
  private static final int EXCERPT = LeadEnvelope.samples(20);
  private static final int FEWEST_BEATS = 6;
  private static final float SURE = 4;

  /** Complexes sharper than this are too narrow for the species. */
  private static final double TOO_SHARP = 0.95;

  final Species species;
  final double bpm;

  /** The complexes' curvature against their slope: 0.4 for a wide one, 0.9 for a narrow one. */
  final double sharpness;

  private SpeciesProbe(Species species, double bpm, double sharpness) {
    this.species = species;
    this.bpm = bpm;
    this.sharpness = sharpness;
  }

  /** Returns the first of a few excerpts that suits a species. */
  static Optional<SpeciesProbe> of(Recording recording, Species species, DetectorNetwork network) {
    long length = DetectorSegment.reader(recording, species).length();
    long count = Math.min(length, EXCERPT);
    int excerpts = recording.rate() < Rates.lowest(species) ? 0 : count < length ? EXCERPTS : 1;
    for (int i = 0; i < excerpts; i++) {
      long first = (length - count) * (2 * i + 1) / (2 * EXCERPTS);
      DetectorSegment segment = new DetectorSegment(recording, species, first, first + count);
      Candidate[] beats = BeatSearch.beats(segment, network);
      if (beats.length >= FEWEST_BEATS && areSure(beats)) {
        int cycle = medianInterval(beats);
        double bpm = 60 * LeadEnvelope.RATE / species.waveScale() / cycle;
        double sharpness = sharpness(segment, beats);
        boolean filled = cycle * (beats.length + 1L) > 0.75 * count;
        if (filled && sharpness < TOO_SHARP && isPossible(bpm, species)) {
          return Optional.of(new SpeciesProbe(species, bpm, sharpness));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the factor, 1 or more, between this heart rate and a species' typical one. */
  double oddness(Species other) {
    return Math.max(bpm / other.typicalBpm(), other.typicalBpm() / bpm);
  }

  private static boolean areSure(Candidate[] beats) {
    double logOdds = 0;
    for (Candidate beat : beats) {
      logOdds += beat.logOdds;
    }
    return logOdds > SURE * beats.length;
  }

  private static int medianInterval(Candidate[] beats) {
    int[] intervals = new int[beats.length - 1];
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = beats[i + 1].sample - beats[i].sample;
    }
    Arrays.sort(intervals);
    return intervals[intervals.length / 2];
  }

  private static double sharpness(DetectorSegment segment, Candidate[] beats) {
    double sum = 0;
    float[] shares = new float[segment.envelopes.length];
    for (Candidate beat : beats) {
      segment.shares(beat.frame, shares);
      for (int lead = 0; lead < shares.length; lead++) {
        sum += shares[lead] * sharpness(segment.envelopes[lead].smooth, beat.sample);
      }
    }
    return sum / beats.length;
  }

  private static double sharpness(float[] s, int middle) {
    double slopes = Double.MIN_NORMAL;
    double curvatures = 0;
    for (int i = middle - SlopeTemplates.REACH; i <= middle + SlopeTemplates.REACH; i++) {
      double slope = s[i] - s[i - 1];
      double curvature = slope - (s[i + 1] - s[i]);
      slopes += slope * slope;
      curvatures += curvature * curvature;
    }
    return Math.sqrt(curvatures / slopes);
  }

  /** The limits are wide: they take in anaesthesia, heart block and tachycardia. */
  private static boolean isPossible(double rate, Species species) {
    switch (species) {
      case RABBIT:
        return rate >= 110 && rate <= 400;
      case RAT:
        return rate >= 170 && rate <= 560;
      case MOUSE:
        return rate >= 200 && rate <= 900;
      default:
        return rate <= 300;
    }
  }
}
