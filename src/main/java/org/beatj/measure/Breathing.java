package org.beatj.measure;

import java.util.Arrays;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.measure.Limits.Band;
import org.beatj.text.Words;

/**
 * The breathing rate, from the height of the QRS complex, which breathing changes by moving the
 * heart and filling the lungs. It owes nothing to the intervals, and so can check their HF band.
 */
final class Breathing {
  /** The slowest breathing that is sought, in breaths a beat: 4.5 a minute at 75 bpm. */
  private static final double SLOWEST = 0.06;

  /** The fastest. Beyond half a breath a beat, the beats can't follow it. */
  private static final double FASTEST = 0.49;

  /** Breaths vary in length, so the spectrum is smoothed over this width, in breaths a beat. */
  private static final double SMOOTHING = 0.02;

  private static final int MIN_BEATS = 60;

  /** A peak must be this many times as high as the spectrum on each of its sides. */
  private static final double PROMINENCE = 2;

  /** And more still by this, over the root of the number of beats, for chance to be ruled out. */
  private static final double CHANCE = 30;

  private Breathing() {}

  /** Fills in the rate, from the beats that end NN intervals. */
  static void fill(Sheet sheet, RrSeries rhythm, int[] nnBeats, Limits limits) {
    Beats beats = rhythm.beats;
    int[] sized = new int[nnBeats.length];
    double[] heights = new double[nnBeats.length];
    int count = 0;
    for (int beat : nnBeats) {
      heights[count] = beats.get(beat).amplitude();
      sized[count] = beat;
      count += Double.isFinite(heights[count]) ? 1 : 0;
    }
    String few =
        beats.source().whyNoEcg().orElse("needs the QRS heights of " + MIN_BEATS + " N beats");
    if (!sheet.require(
        count >= MIN_BEATS && beats.source() == BeatSource.ECG, few, Measure.BREATHING)) {
      return;
    }
    NnIntervals nn = NnIntervals.of(rhythm, Arrays.copyOf(sized, count));
    double hz = rate(nn, withoutOutliers(Arrays.copyOf(heights, count)), limits);
    if (sheet.require(hz > 0, "needs a clear swing of the QRS height", Measure.BREATHING)) {
      sheet.put(Measure.BREATHING, 60 * hz);
      if (!limits.band(Band.HF).contains(hz) && sheet.get(Measure.HF) >= 0) {
        sheet.warn(
            ("Breathing, at " + Words.rounded(60 * hz) + " a minute (" + Words.rounded(hz))
                + (" Hz), lies outside the HF band of " + limits.band(Band.HF) + " Hz."));
      }
    }
  }

  private static double rate(NnIntervals nn, double[] heights, Limits limits) {
    double beatHz = 1000 / nn.moments(0, nn.size()).mean();
    Spectrum spectrum = LombScargle.spectrum(nn, heights, limits, beatHz / 2, true);
    double width = SMOOTHING * beatHz;
    double hz = spectrum.peak(new Bounds(SLOWEST * beatHz, FASTEST * beatHz), width);
    if (Double.isNaN(hz)) {
      return hz;
    }
    double floor =
        Math.max(floor(spectrum, hz, -width, beatHz), floor(spectrum, hz, width, beatHz));
    double needed = PROMINENCE + CHANCE / Math.sqrt(nn.size());
    return spectrum.smoothed(hz, width) > needed * floor ? hz : Double.NaN;
  }

  /** Returns the lowest mean density on one side of a peak, or 0 if the spectrum ends there. */
  private static double floor(Spectrum spectrum, double hz, double pace, double beatHz) {
    double width = 3 * Math.abs(pace);
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 2; i <= 6; i++) {
      double middle = hz + i * pace;
      double own = Math.min(width, 2 * Math.min(middle, beatHz / 2 - middle));
      if (own >= Math.abs(pace)) {
        lowest = Math.min(lowest, spectrum.meanDensity(middle, own));
      }
    }
    return Double.isFinite(lowest) ? lowest : 0;
  }

  /** Holds the heights near the range of most of them, so that an artefact weighs little. */
  private static double[] withoutOutliers(double[] heights) {
    double[] sample = new double[Math.min(heights.length, 128)];
    Arrays.setAll(sample, i -> heights[(int) ((long) i * heights.length / sample.length)]);
    Arrays.sort(sample);
    double low = sample[sample.length / 10];
    double high = sample[sample.length - 1 - sample.length / 10];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Math.max(2 * low - high, Math.min(heights[i], 2 * high - low));
    }
    return heights;
  }
}
