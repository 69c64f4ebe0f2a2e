package org.beatj.measure;

import java.util.Arrays;
import java.util.BitSet;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.measure.Limits.Band;
import org.beatj.text.Words;

/**
 * The breathing rate, from the height of the QRS complex, which breathing changes by moving the
 * heart and filling the lungs. It owes nothing to the intervals, and so can check their HF band.
 * The rate is the most prominent peak of a smooth spectrum of the heights, in cycles a beat, which
 * comes from their covariances and so needs no bridges over other beats.
 */
final class Breathing {
  private static final int MIN_BEATS = 60;
  private static final int MOST_LAGS = 40;

  /** The steps of the spectrum from 0 to one cycle a beat. Beats can follow only half of that. */
  private static final int STEPS = 200;

  private static final double[] COSINES = new double[STEPS];

  /** The slowest breathing that is sought, in steps: 4.5 a minute at 75 bpm. */
  private static final int SLOWEST = 12;

  /** A peak must stand above the lowest points within so many steps on both sides. */
  private static final int FLANK = 24;

  /** By so many standard deviations of the spectrum's logarithm, so that it is no chance. */
  private static final double CHANCE = 4.6;

  /** And by this factor at least. */
  private static final double PROMINENCE = 1.8;

  /** The least swing to each side, as a share of the height. */
  private static final double LEAST_SWING = 0.01;

  /**
   * A peak between two samples seems lower, and in a steady rhythm that comes round regularly. At
   * this rate, for a human, the least swing is therefore doubled.
   */
  private static final double COARSE_RATE = 150;

  /** Each height first loses this share of the one before, or slow drift would leak into peaks. */
  private static final double WHITENING = 0.8;

  static {
    Arrays.setAll(COSINES, i -> Math.cos(2 * Math.PI * i / STEPS));
  }

  private Breathing() {}

  /** Fills in the rate, from the beats that end NN intervals. */
  static void fill(Sheet sheet, RrSeries rhythm, int[] nnBeats, Species species, Limits limits) {
    Beats beats = rhythm.beats;
    int[] sized = new int[nnBeats.length];
    Moments intervals = new Moments();
    for (int beat : nnBeats) {
      if (beats.source() == BeatSource.ECG && Float.isFinite(beats.get(beat).amplitude())) {
        sized[intervals.count()] = beat;
        intervals.add(rhythm.rrMs[beat]);
      }
    }
    String few = "needs the QRS heights of " + MIN_BEATS + " N beats";
    if (!sheet.require(
        intervals.count() >= MIN_BEATS, beats.source().whyNoEcg().orElse(few), Measure.BREATHING)) {
      return;
    }
    int[] used = Arrays.copyOf(sized, intervals.count());
    double coarseness = COARSE_RATE / (beats.rate() * species.waveScale());
    double least = LEAST_SWING * (1 + coarseness * coarseness);
    double cycle = intervals.mean() / 1000;
    double hz =
        cyclesPerBeat(evenly(rhythm, used, swings(beats, used), cycle), used.length, least) / cycle;
    if (sheet.require(hz > 0, "needs a clear swing of the QRS height", Measure.BREATHING)) {
      sheet.put(Measure.BREATHING, 60 * hz);
      if (!limits.band(Band.HF).contains(hz) && sheet.get(Measure.HF) >= 0) {
        sheet.warn(
            ("Breathing, at " + Words.rounded(60 * hz) + " a minute (" + Words.rounded(hz))
                + (" Hz), lies outside the HF band of " + limits.band(Band.HF) + " Hz."));
      }
    }
  }

  /** Returns by what share of the usual height each beat differs, as far as that is no artefact. */
  private static double[] swings(Beats beats, int[] indices) {
    double[] some = new double[MIN_BEATS];
    Arrays.setAll(some, i -> beats.get(indices[indices.length / MIN_BEATS * i]).amplitude());
    Arrays.sort(some);
    double low = some[MIN_BEATS / 20];
    double high = some[MIN_BEATS - 1 - MIN_BEATS / 20];
    double[] heights = new double[indices.length];
    for (int i = 0; i < heights.length; i++) {
      double height = beats.get(indices[i]).amplitude();
      heights[i] = Math.max(2 * low - high, Math.min(height, 2 * high - low));
    }
    double mean = Arrays.stream(heights).average().orElse(1);
    Arrays.setAll(heights, i -> heights[i] / mean - 1);
    return heights;
  }

  /**
   * Returns the swings at even steps of time, since breathing keeps its pace when the heart
   * doesn't. A hole is a run of NaN, no longer than the lags reach.
   */
  private static double[] evenly(RrSeries rhythm, int[] beats, double[] swings, double step) {
    double[] even = new double[beats.length];
    int size = 0;
    long next = 0;
    for (int i = 1; i < beats.length; i++) {
      double before = rhythm.times[beats[i - 1]] / step;
      double after = rhythm.times[beats[i]] / step;
      boolean joined = beats[i] == beats[i - 1] + 1;
      long end = (long) Math.ceil(after);
      next = Math.max(next, joined ? (long) Math.ceil(before) : end - MOST_LAGS);
      if (size + end - next > even.length) {
        even = Arrays.copyOf(even, (int) (2 * (size + end - next)));
      }
      for (; next < end; next++) {
        double share = joined ? (next - before) / (after - before) : Double.NaN;
        even[size++] = swings[i - 1] + share * (swings[i] - swings[i - 1]);
      }
    }
    return Arrays.copyOf(even, size);
  }

  /** Returns the place of the most prominent peak, or NaN if there is no clear one. */
  private static double cyclesPerBeat(double[] swings, int beats, double least) {
    int lags = Math.min(MOST_LAGS, beats / 4);
    double[] white = spectrum(swings, lags);
    double[] power = new double[STEPS];
    for (int k = 0; k < STEPS; k++) {
      // The whitening and the lines between the beats have each tilted the spectrum.
      double gain = (1 + WHITENING * (WHITENING - 2 * COSINES[k])) * (2 + COSINES[k]) / 3;
      power[k] = white[k] / gain;
    }
    double needed = Math.exp(CHANCE * Math.sqrt(0.75 * lags / beats));
    double best = Math.max(PROMINENCE, needed);
    double place = Double.NaN;
    for (int k = SLOWEST; k < STEPS / 2; k++) {
      if (white[k] >= white[k - 1] && white[k] > white[k + 1]) {
        double floor = Math.max(lowest(power, k - FLANK, k), lowest(power, k, k + FLANK));
        // A sine of amplitude A has a peak of A² lags / 4.
        double prominence = power[k] / Math.max(floor, least * least * lags / 4 / needed);
        if (prominence > best) {
          best = prominence;
          double bend = 2 * white[k] - white[k - 1] - white[k + 1];
          place = (k + (white[k + 1] - white[k - 1]) / (2 * bend)) / STEPS;
        }
      }
    }
    return place;
  }

  /** Returns Blackman and Tukey's spectrum, from the pairs of values that are there at each lag. */
  private static double[] spectrum(double[] swings, int lags) {
    double[] series = new double[Math.max(lags, swings.length)];
    BitSet present = new BitSet(series.length);
    for (int i = 1; i < swings.length; i++) {
      double change = swings[i] - WHITENING * swings[i - 1];
      if (!Double.isNaN(change)) {
        series[i] = change;
        present.set(i);
      }
    }
    double[] products = Autoregression.autocorrelation(series, lags);
    double[] power = new double[STEPS];
    for (int lag = 0; lag < lags; lag++) {
      BitSet pairs = present.get(lag, series.length);
      pairs.and(present);
      double weight = lag == 0 ? 1 : 1 + Math.cos(Math.PI * lag / lags);
      double covariance = weight * products[lag] / Math.max(1, pairs.cardinality());
      addCosine(lag, covariance, power);
    }
    return power;
  }

  private static void addCosine(int lag, double height, double[] power) {
    for (int k = 0; k < STEPS; k++) {
      power[k] += height * COSINES[k * lag % STEPS];
    }
  }

  private static double lowest(double[] power, int first, int last) {
    return Arrays.stream(power, Math.max(0, first), last + 1).min().orElse(0);
  }
}
