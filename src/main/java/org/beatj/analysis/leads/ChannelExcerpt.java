package org.beatj.analysis.leads;

import java.util.Arrays;
import org.beatj.beat.Species;

/**
 * Some seconds of one channel, judged by their steepest deflections. Those of an ECG stand out,
 * resemble each other, rise fast and turn back at once. Times are a human's, and are scaled.
 */
final class ChannelExcerpt {
  private static final double WORKING_RATE = 200;
  private static final double LEAST_PROMINENCE = 3;
  private static final double LEAST_LIKENESS = 0.88;
  private static final double LONGEST_RISE = 0.07;
  private static final double LEAST_RETURN = 0.3;

  /** The average beat has this many times the energy that chance would leave in it. */
  private static final double LEAST_COHERENCE = 3.5;

  final ChannelKind kind;

  /** How clearly it is an ECG, for choosing among those that are. */
  double clarity;

  /** Working samples in a second of a human's waves. */
  private final double pace;

  private final float[] slope;
  private int[] peaks = {};

  ChannelExcerpt(float[] samples, double rate, Species species) {
    int step = Math.max(1, (int) (rate * species.waveScale() / WORKING_RATE));
    pace = rate * species.waveScale() / step;
    boolean moves = bridge(samples);
    // The two means have their zeros at the mains frequencies.
    float[] smooth = mean(mean(reduced(samples, step), span(1 / 50.0)), span(1 / 60.0));
    slope = new float[smooth.length];
    for (int i = span(0.02) + 1, end = slope.length - span(0.04); i < end; i++) {
      slope[i] = smooth[i] - smooth[i - 1];
    }
    if (!moves || isTrigger(samples)) {
      kind = moves ? ChannelKind.TRIGGER : ChannelKind.FLAT;
    } else {
      peaks = peaks(rate / step * species.rhythmScale());
      kind = judge();
    }
  }

  private int span(double seconds) {
    return Math.max(1, (int) Math.round(seconds * pace));
  }

  /**
   * Holds the last value over missing samples, and returns whether most are there and any differ.
   */
  private static boolean bridge(float[] samples) {
    float last = Float.NaN;
    for (int i = 0; i < samples.length && !Float.isFinite(last); i++) {
      last = samples[i];
    }
    float first = last;
    boolean moves = false;
    int missing = 0;
    for (int i = 0; i < samples.length; i++) {
      missing += Float.isFinite(samples[i]) ? 0 : 1;
      last = Float.isFinite(samples[i]) ? samples[i] : last;
      samples[i] = last - first;
      moves |= Math.abs(samples[i]) > 0;
    }
    return moves && 2 * missing < samples.length;
  }

  private static float[] reduced(float[] samples, int step) {
    float[] sums = new float[samples.length / step];
    for (int i = 0; i < sums.length * step; i++) {
      sums[i / step] += samples[i];
    }
    return sums;
  }

  private static float[] mean(float[] samples, int width) {
    float[] means = new float[samples.length];
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += samples[i] - (i < width ? 0 : samples[i - width]);
      means[i] = (float) (sum / width);
    }
    return means;
  }

  /** A trigger jumps between levels: it is seldom between the outer two, or it mostly rests. */
  private static boolean isTrigger(float[] samples) {
    float low = 0;
    float high = 0;
    float jump = 0;
    int resting = 0;
    for (int i = 1; i < samples.length; i++) {
      low = Math.min(low, samples[i]);
      high = Math.max(high, samples[i]);
      float change = Math.abs(samples[i] - samples[i - 1]);
      jump = Math.max(jump, change);
      resting += change == 0 ? 1 : 0;
    }
    int[] eighths = new int[8];
    int crossings = 0;
    float middle = (low + high) / 2;
    for (int i = 1; i < samples.length; i++) {
      eighths[Math.min(7, (int) (8 * (samples[i] - low) / (high - low)))]++;
      crossings += samples[i] > middle == samples[i - 1] > middle ? 0 : 1;
    }
    // One or two artefacts also leave little between an ECG and their own level.
    boolean switches = crossings > 4;
    int outer = Math.min(eighths[0], eighths[7]);
    int between = eighths[2] + eighths[3] + eighths[4] + eighths[5];
    return switches && between < 0.3 * outer
        || resting > 0.9 * samples.length && jump > 0.7 * (high - low);
  }

  /** Returns the steepest points that lie apart like beats, without the small ones. */
  private int[] peaks(double samplesPerSecond) {
    int apart = (int) Math.ceil(0.22 * samplesPerSecond);
    int[] found = new int[slope.length / apart + 1];
    float[] heights = new float[found.length];
    int count = 0;
    for (int i = span(0.2) + 2, end = slope.length - i; i < end; i++) {
      if (isSteepest(i, apart)) {
        heights[count] = Math.abs(slope[i]);
        found[count++] = i;
      }
    }
    Arrays.sort(heights, 0, count);
    float usual = heights[Math.max(0, count - 3)];
    return Arrays.stream(found, 0, count).filter(i -> Math.abs(slope[i]) >= 0.4 * usual).toArray();
  }

  /** Looks outwards, since a steeper slope is mostly near. Of equal ones, the first counts. */
  private boolean isSteepest(int at, int reach) {
    float size = Math.abs(slope[at]);
    for (int k = 1; k <= reach; k++) {
      if (k <= at && Math.abs(slope[at - k]) >= size
          || at + k < slope.length && Math.abs(slope[at + k]) > size) {
        return false;
      }
    }
    return true;
  }

  private static int steepest(float[] slopes, int from, int to) {
    int best = Math.max(0, from);
    for (int i = best; i < Math.min(to, slopes.length); i++) {
      best = Math.abs(slopes[i]) > Math.abs(slopes[best]) ? i : best;
    }
    return best;
  }

  private ChannelKind judge() {
    if (peaks.length < 2) {
      return ChannelKind.NOISE;
    }
    float[] likenesses = new float[peaks.length];
    float[] heights = new float[peaks.length];
    int complexes = 0;
    for (int i = 0; i < peaks.length; i++) {
      // Noise often has one look-alike by chance, so the second best counts.
      float[] others = new float[peaks.length];
      for (int j = 0; j < others.length; j++) {
        others[j] = correlation(peaks[i], peaks[j]);
      }
      Arrays.sort(others);
      likenesses[i] = others[others.length - (others.length < 5 ? 2 : 3)];
      heights[i] = Math.abs(slope[peaks[i]]);
      complexes += isComplex(slope, peaks[i]) ? 1 : 0;
    }
    if (2 * complexes < peaks.length) {
      return ChannelKind.SLOW_WAVE;
    }
    double prominence = median(heights) / usualSize(slope, 4);
    clarity = Math.min(prominence, 30) / (1.01 - median(likenesses));
    return prominence >= LEAST_PROMINENCE && median(likenesses) >= LEAST_LIKENESS
        ? ChannelKind.ECG
        : ChannelKind.NOISE;
  }

  private float correlation(int first, int second) {
    double both = 0;
    double one = 0;
    double other = 0;
    int reach = span(0.18);
    for (int k = -reach; k <= reach; k++) {
      both += slope[first + k] * slope[second + k];
      one += slope[first + k] * slope[first + k];
      other += slope[second + k] * slope[second + k];
    }
    return (float) (both / Math.sqrt(one * other));
  }

  /** Returns whether a deflection rises as fast as a QRS complex, and turns back as soon. */
  private boolean isComplex(float[] slopes, int peak) {
    double rise = 1;
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int k = 1; k <= span(0.12) && slopes[peak + direction * k] / slopes[peak] > 0; k++) {
        rise += slopes[peak + direction * k] / slopes[peak];
      }
    }
    double back = 0;
    for (int k = -span(0.09); k <= span(0.09); k++) {
      back = Math.max(back, -slopes[peak + k] / slopes[peak]);
    }
    return rise <= Math.max(2, LONGEST_RISE * pace) && back >= LEAST_RETURN;
  }

  /** Returns whether this channel, averaged over the beats of an ECG, shows a QRS complex there. */
  boolean beatsWith(ChannelExcerpt ecg) {
    int core = span(0.07);
    int reach = core + span(0.13);
    float[] sum = new float[2 * reach + 1];
    double energy = 0;
    for (int peak : ecg.alignedPeaks()) {
      for (int k = -reach; k <= reach; k++) {
        sum[reach + k] += slope[peak + k];
        energy += Math.abs(k) <= core ? slope[peak + k] * slope[peak + k] : 0;
      }
    }
    double coherent = 0;
    for (int k = -core; k <= core; k++) {
      coherent += sum[reach + k] * sum[reach + k];
    }
    int peak = steepest(sum, reach - core, reach + core + 1);
    double least = Math.min(LEAST_COHERENCE, 0.7 * ecg.alignedPeaks().length);
    float height = Math.abs(sum[peak]);
    boolean complex =
        height >= 0.5 * Math.abs(sum[steepest(sum, 0, sum.length)])
            && height >= 2 * usualSize(sum, 1)
            && isComplex(sum, peak);
    return coherent > least * energy && (complex || kind == ChannelKind.ECG);
  }

  /** Returns the peaks of the commoner direction, since only those lie at one point of a beat. */
  private int[] alignedPeaks() {
    int[] rising = Arrays.stream(peaks).filter(i -> slope[i] > 0).toArray();
    return 2 * rising.length >= peaks.length
        ? rising
        : Arrays.stream(peaks).filter(i -> slope[i] < 0).toArray();
  }

  private static float usualSize(float[] slopes, int step) {
    float[] sizes = new float[slopes.length / step];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(slopes[step * i]);
    }
    return median(sizes);
  }

  private static float median(float[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
