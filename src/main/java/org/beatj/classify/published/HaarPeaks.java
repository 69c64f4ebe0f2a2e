package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.dsp.Wave;

/** Finds the peaks of a QRS complex that may be its reference point, in the Haar detail. */
final class HaarPeaks {
  /** How near in size an extremum must be to the pair's own, to mark another peak. */
  private static final double NEAR = 0.25;

  /** A peak of the signal, between two opposite extrema of the detail. */
  static final class Candidate {
    final long index;
    final boolean upward;

    Candidate(long index, boolean upward) {
      this.index = index;
      this.upward = upward;
    }
  }

  private final Wave wave;
  private final Wave detail;

  HaarPeaks(Wave wave) {
    this.wave = wave;
    float[] weights = new float[8];
    Arrays.fill(weights, 0, 4, (float) -Math.sqrt(1 / 8.0));
    Arrays.fill(weights, 4, 8, (float) Math.sqrt(1 / 8.0));
    detail = wave.convolve(weights);
  }

  /** Returns the undecimated detail at level 3, which is positive where the signal falls. */
  Wave detail() {
    return detail;
  }

  /**
   * Returns one to three peaks of a complex. The first is the one between the steepest slopes,
   * which of three is also the middle one.
   */
  List<Candidate> find(Qrs qrs) {
    long shift = detail.index(wave.time(0) + 0.5 / wave.rate());
    List<Long> extrema = extrema(qrs.onset + shift - 1, qrs.offset + shift);
    List<Candidate> peaks = new ArrayList<>(3);
    if (extrema.size() < 2) {
      int half = (int) (qrs.offset - qrs.onset) / 2;
      long index = wave.farthest(qrs.onset + half, half, 0);
      peaks.add(new Candidate(index, wave.get(index) > 0));
      return peaks;
    }
    int best = 0;
    for (int i = 1; i + 1 < extrema.size(); i++) {
      double sum = size(extrema, i) + size(extrema, i + 1);
      best = sum > size(extrema, best) + size(extrema, best + 1) ? i : best;
    }
    peaks.add(crossing(extrema.get(best), shift));
    boolean before = size(extrema, best - 1) > NEAR * size(extrema, best + 1);
    if (before) {
      peaks.add(crossing(extrema.get(best - 1), shift));
    }
    if (size(extrema, best + 2) > NEAR * size(extrema, best)) {
      peaks.add(crossing(extrema.get(best + 1), shift));
    }
    return peaks;
  }

  /** Returns the largest sample of each stretch in which the detail keeps its sign. */
  private List<Long> extrema(long first, long last) {
    List<Long> extrema = new ArrayList<>();
    long extremum = first;
    for (long i = first; i <= last; i++) {
      if (falls(i) != falls(extremum)) {
        extrema.add(extremum);
        extremum = i;
      } else if (Math.abs(detail.get(i)) > Math.abs(detail.get(extremum))) {
        extremum = i;
      }
    }
    extrema.add(extremum);
    return extrema;
  }

  private double size(List<Long> extrema, int at) {
    return at < 0 || at >= extrema.size() ? 0 : Math.abs(detail.get(extrema.get(at)));
  }

  /** Returns the peak at which the detail next changes its sign. */
  private Candidate crossing(long extremum, long shift) {
    long index = extremum;
    while (falls(index) == falls(extremum)) {
      index++;
    }
    return new Candidate(index - shift, falls(index));
  }

  private boolean falls(long index) {
    return detail.get(index) > 0;
  }
}
