package org.beatj.classify.atrial;

import static org.beatj.nn.FastMath.log;
import static org.beatj.nn.FastMath.sqrt;

import java.util.Arrays;
import org.beatj.nn.NamedFeatures;
import org.beatj.nn.Vectors;

/**
 * Describes what one lead shows of the atria, once the QRS complexes are blanked and the mean T
 * wave is taken away: whether a P wave comes before each beat, and whether waves go on throughout.
 * It works on slopes, at every second sample.
 */
final class AtrialActivity {
  static final int COUNT = 18;

  /** Beats that share their mean waves, and the beats either side of them that count in these. */
  private static final int BLOCK = 12;

  private static final int AROUND = 8;

  /** Samples either side of a position that its QRS complex fills. */
  private static final int QRS = 9;

  /** The P window: samples from 320 ms before a position up to its QRS complex. */
  private static final int P = 32;

  /** The samples of the P window that lie before a usual P wave. */
  private static final int EARLY = 12;

  /** The samples after a QRS complex within which its T wave ends. */
  private static final int T = 52;

  /** The lags of the autocorrelations, in steps of 16 ms. */
  private static final int LAGS = 20;

  /** The squared slope of the faintest wave that counts. */
  private static final float FAINT = 2e-4f;

  private final NamedFeatures features;
  private final int[] at;
  private final float[] normal;
  private final float[] slopes;

  /** How much each beat counts in a mean: less the noisier it is. */
  private final float[] weights;

  private AtrialActivity(AtrialInput input, int lead, int from, int to) {
    features = new NamedFeatures(to - from);
    normal = Arrays.copyOfRange(input.normal, from, to);
    int origin = (int) input.positions[from] - QRS - P;
    at = new int[to - from];
    float[] x = input.signals[lead];
    for (int b = 0; b < at.length; b++) {
      at[b] = (int) (input.positions[from + b] + 0.5) - origin;
    }
    int length = Math.min(at[at.length - 1] + QRS + T, x.length - origin - 3);
    slopes = new float[at[at.length - 1] + QRS + T + 2 * LAGS + 8];
    differentiate(x, origin, length, slopes);
    weights = new float[at.length];
    for (int centre : at) {
      Arrays.fill(slopes, centre - QRS, centre + QRS, 0);
    }
    for (int b = 0; b < at.length; b++) {
      weights[b] = (normal[b] + 0.01f) / (power(slopes, at[b] - QRS - P, at[b] + QRS + T) + FAINT);
    }
  }

  /** Returns the features of the beats from one index up to, but without, another. */
  static NamedFeatures of(AtrialInput input, int lead, int from, int to) {
    AtrialActivity activity = new AtrialActivity(input, lead, from, to);
    float[] withoutT = activity.withoutT();
    float[] rest = withoutT.clone();
    for (int first = 0; first < to - from; first += BLOCK) {
      activity.describeP(withoutT, rest, first);
    }
    activity.describeWaves("rest", rest);
    activity.describeWaves("between", activity.slopes);
    return activity.features;
  }

  private static float power(float[] x, int from, int to) {
    float sum = 0;
    for (int i = from; i < to; i += 2) {
      sum += x[i] * x[i];
    }
    return 2 * sum / Math.max(2, to - from);
  }

  /** Returns the samples from the end of a QRS complex to the next one, up to a limit. */
  private int free(int b, int limit) {
    return b + 1 < at.length ? Math.max(0, Math.min(limit, at[b + 1] - at[b] - 2 * QRS)) : limit;
  }

  private float[] withoutT() {
    float[] result = slopes.clone();
    for (int first = 0; first < at.length; first += BLOCK) {
      int end = Math.min(at.length, first + BLOCK);
      int start = Math.max(0, first - AROUND);
      int last = Math.min(at.length, end + AROUND) - 1;
      float interval = (at[last] - at[start]) / (float) Math.max(1, last - start);
      int length = Math.min(T, (int) (4.6f * sqrt(Math.max(interval, 25))) - QRS);
      float[] sums = new float[length];
      float[] totals = new float[length];
      for (int b = start; b <= last; b++) {
        add(slopes, at[b] + QRS, free(b, length), weights[b], sums, totals);
      }
      for (int b = first; b < end; b++) {
        subtractT(result, b, free(b, length), sums, totals);
      }
    }
    return result;
  }

  /**
   * Compares the P windows of a block with the mean of the others, and takes that from the rest.
   */
  private void describeP(float[] x, float[] rest, int first) {
    int end = Math.min(at.length, first + BLOCK);
    float[] sums = new float[P];
    float[] totals = Vectors.filled(P, Float.MIN_NORMAL);
    for (int b = Math.max(0, first - AROUND); b < Math.min(at.length, end + AROUND); b++) {
      add(x, at[b] - QRS - P, P, weights[b], sums, totals);
    }
    float total = totals[0];
    compare("early_p", x, sums, total, first, 0, EARLY + 4);
    compare("late_p", x, sums, total, first, EARLY, P);
    for (int b = first; b < end; b++) {
      subtractP(rest, b, sums, total);
    }
  }

  // Each loop over samples has a method of its own: nested, they took the JIT compiler a second.

  private static void differentiate(float[] x, int origin, int length, float[] slopes) {
    for (int i = 0, k = origin; i < length; i++, k++) {
      slopes[i] = x[k + 1] + x[k + 2] + x[k + 3] - (x[k - 1] + x[k - 2] + x[k - 3]);
    }
  }

  private static void add(
      float[] x, int from, int count, float weight, float[] sums, float[] totals) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * x[from + i];
      totals[i] += weight;
    }
  }

  private void subtractT(float[] x, int b, int count, float[] sums, float[] totals) {
    for (int i = 0, k = at[b] + QRS; i < count; i++, k++) {
      x[k] = normal[b] * (x[k] - sums[i] / totals[i]);
    }
  }

  private void subtractP(float[] x, int b, float[] sums, float total) {
    int start = at[b] - QRS - P;
    for (int i = b > 0 ? P - free(b - 1, P) : 0; i < sums.length; i++) {
      x[start + i] -= normal[b] * sums[i] / total;
    }
  }

  private void compare(
      String name, float[] x, float[] sums, float total, int first, int from, int to) {
    float[] match = features.of(name + "_match");
    float[] size = features.of(name + "_size");
    float[] misfit = features.of(name + "_misfit");
    for (int b = first; b < Math.min(at.length, first + BLOCK); b++) {
      float share = 1 / Math.max(total - weights[b], 1e-3f * total);
      float floor = FAINT * (to - from) / 8;
      float own = floor;
      float usual = floor;
      float dot = 0;
      for (int i = from; i < to; i += 2) {
        float value = x[at[b] - QRS - P + i];
        float mean = (sums[i] - weights[b] * value) * share;
        own += value * value;
        usual += mean * mean;
        dot += value * mean;
      }
      match[b] = 2 * dot / (sqrt(own) * sqrt(usual));
      size[b] = log(usual);
      misfit[b] = log(Math.abs(own + usual - 2 * dot) + floor);
    }
  }

  /** Describes the size of the waves between the beats, and how they repeat within each block. */
  private void describeWaves(String name, float[] x) {
    float[] size = features.of(name + "_size");
    for (int first = 0; first < at.length; first += BLOCK) {
      int end = Math.min(at.length, first + BLOCK);
      float[] sums = new float[LAGS];
      sums[0] = 1;
      for (int b = Math.max(0, Math.min(first, end - BLOCK)); b < end; b++) {
        int from = at[b] + QRS;
        int to = from + free(b, b + 1 < at.length ? 3 * T : T);
        float power = power(x, from, to) + FAINT / 4;
        size[b] = log(power);
        for (int i = from; i < to; i += 8) {
          addLagged(x, i, to, power, sums);
        }
      }
      int trough = extreme(sums, 2, 11, -1);
      int peak = extreme(sums, 6, LAGS, 1);
      float scale = 3 / sums[0];
      Arrays.fill(features.of(name + "_smoothness"), first, end, scale * sums[2]);
      Arrays.fill(features.of(name + "_trough"), first, end, scale * sums[trough]);
      Arrays.fill(features.of(name + "_trough_lag"), first, end, trough / 3f);
      Arrays.fill(features.of(name + "_peak"), first, end, 2 * scale * sums[peak]);
      Arrays.fill(features.of(name + "_peak_lag"), first, end, peak / 5f);
    }
  }

  /** Adds the products of four samples, or of those before an end, with the ones after them. */
  private static void addLagged(float[] x, int from, int end, float power, float[] sums) {
    float a = x[from];
    float b = x[from + 2];
    float c = x[from + 4];
    float first = a / power;
    float second = from + 2 < end ? b / power : 0;
    float third = from + 4 < end ? c / power : 0;
    float fourth = from + 6 < end ? x[from + 6] / power : 0;
    for (int lag = 0; lag < sums.length; lag++) {
      float d = x[from + 6 + 2 * lag];
      sums[lag] = sums[lag] + first * a + second * b + third * c + fourth * d;
      a = b;
      b = c;
      c = d;
    }
  }

  private static int extreme(float[] values, int from, int to, int sign) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      best = sign * values[i] > sign * values[best] ? i : best;
    }
    return best;
  }
}
