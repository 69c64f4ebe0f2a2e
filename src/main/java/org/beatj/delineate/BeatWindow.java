package org.beatj.delineate;

/**
 * One lead around one beat, beside the mean of the beats near it that have its shape. The mean
 * shows small waves through noise, and cancels those of fibrillation. Times are samples at {@link
 * #RATE} from the beat's main peak.
 */
final class BeatWindow {
  /** The sampling rate for a human, in Hz. A smaller heart is read as much faster as it beats. */
  static final double RATE = 250;

  /** The samples either side of the main peak that hold the QRS complex. */
  static final int HALF_QRS = 22;

  final float[] own;
  final float[] mean;

  /** The index of the main peak. */
  final int peak;

  /** The number of beats in the mean, with this one. */
  final int averaged;

  /** The time of the beat before, which is negative. */
  final float previous;

  /** The time of the next beat. */
  final float next;

  /** The median change from one RR interval to the next around it, as a share of their length. */
  final float irregularity;

  BeatWindow(
      float[] own,
      float[] mean,
      int peak,
      int averaged,
      float previous,
      float next,
      float irregularity) {
    this.irregularity = irregularity;
    this.own = own;
    this.mean = mean;
    this.peak = peak;
    this.averaged = averaged;
    this.previous = previous;
    this.next = next;
  }

  /** Returns the mean's fast noise outside the QRS complex, as a share of that complex's height. */
  float roughness() {
    float sum = 0;
    int count = 0;
    for (int i = peak + HALF_QRS; i < Math.min(mean.length - 2, peak + next - HALF_QRS); i++) {
      sum += Math.abs(mean[i - 2] - 2 * mean[i] + mean[i + 2]);
      count++;
    }
    return count == 0 ? 0 : sum / (count * Math.abs(signedHeight()));
  }

  /** Returns the height of the mean's QRS complex, negative if it points mainly down. */
  float signedHeight() {
    float low = mean[peak];
    float high = low;
    for (int i = peak - HALF_QRS; i <= peak + HALF_QRS; i++) {
      low = mean[i] < low ? mean[i] : low;
      high = mean[i] > high ? mean[i] : high;
    }
    return high + low >= mean[peak - HALF_QRS] + mean[peak + HALF_QRS] ? high - low : low - high;
  }
}
