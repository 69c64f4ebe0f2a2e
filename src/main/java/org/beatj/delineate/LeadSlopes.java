package org.beatj.delineate;

import org.beatj.beat.BeatClass;
import org.beatj.prepare.OrderStatistics;

/**
 * A piece of one lead at {@link BeatWindow#RATE}, from which windows are cut. Slopes are averaged,
 * and not levels, so that each beat can add just its own part without leaving a step.
 */
final class LeadSlopes {
  /** The beats either side of one that may join its mean. */
  static final int NEIGHBOURS = 5;

  /** The farthest of them, in samples. */
  static final int REACH = 1500;

  /** The most samples by which a neighbour is shifted to fit. */
  private static final int SLACK = 4;

  /** A neighbour's slopes differ by less than this share of the energy of both. */
  private static final float UNLIKE = 0.35f;

  private final float[] slopes;
  private final int[] beats;
  private final BeatClass[] labels;

  /**
   * Takes samples and the beats among them.
   *
   * @param beats the index of each main peak, rising, and at least 300 from either end
   */
  LeadSlopes(float[] samples, int[] beats, BeatClass[] labels) {
    this.beats = beats;
    this.labels = labels;
    slopes = new float[samples.length];
    for (int i = 1; i + 1 < samples.length; i++) {
      slopes[i] = (samples[i + 1] - samples[i - 1]) / 2;
    }
  }

  /** Returns so many samples around a beat, of which some come before its main peak. */
  BeatWindow window(int beat, int before, int length) {
    float[] own = new float[length];
    System.arraycopy(slopes, beats[beat] - before, own, 0, length);
    float[] sum = own.clone();
    float[] neighbour = new float[length];
    int[] joining = new int[length + 1];
    int averaged = 1;
    int last = Math.min(beats.length - 1, beat + NEIGHBOURS);
    for (int other = Math.max(0, beat - NEIGHBOURS); other <= last; other++) {
      int at = other == beat ? -1 : fit(beat, other);
      if (at >= 0) {
        // Only as far as the complexes around it, which lie elsewhere around other beats.
        int from = Math.max(0, before + gap(other, -1) + BeatWindow.HALF_QRS);
        int to = Math.max(from, Math.min(length, before + gap(other, 1) - BeatWindow.HALF_QRS));
        // The JIT vectorises the sum only if both arrays have the same index.
        System.arraycopy(slopes, at - before, neighbour, 0, length);
        for (int i = from; i < to; i++) {
          sum[i] += neighbour[i];
        }
        joining[from]++;
        joining[to]--;
        averaged++;
      }
    }
    int count = 1 + joining[0];
    own[0] = 0;
    sum[0] = 0;
    for (int i = 1; i < length; i++) {
      count += joining[i];
      own[i] += own[i - 1];
      sum[i] = sum[i - 1] + sum[i] / count;
    }
    return new BeatWindow(
        own, sum, before, averaged, gap(beat, -1), gap(beat, 1), irregularity(beat));
  }

  private float irregularity(int beat) {
    float[] changes = new float[2 * NEIGHBOURS + 1];
    int count = 0;
    int last = Math.min(beats.length - 2, beat + NEIGHBOURS);
    for (int i = Math.max(1, beat - NEIGHBOURS); i <= last; i++) {
      if (Math.abs(beats[i + 1] - beats[beat]) <= REACH
          && Math.abs(beats[i - 1] - beats[beat]) <= REACH) {
        changes[count++] = 2f * Math.abs(gap(i, 1) + gap(i, -1)) / (1 + gap(i, 1) - gap(i, -1));
      }
    }
    return count == 0 ? 0 : OrderStatistics.median(changes, count);
  }

  private int gap(int beat, int direction) {
    int other = beat + direction;
    return other < 0 || other == beats.length ? direction * REACH : beats[other] - beats[beat];
  }

  /** Returns where another beat fits this one best, or -1 if it is of another kind. */
  private int fit(int beat, int other) {
    if (labels[other] != labels[beat] || Math.abs(beats[other] - beats[beat]) > REACH) {
      return -1;
    }
    int best = beats[other];
    float most = product(beats[beat], best);
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int at = best + direction; Math.abs(at - beats[other]) <= SLACK; at += direction) {
        float product = product(beats[beat], at);
        if (product <= most) {
          break;
        }
        most = product;
        best = at;
      }
    }
    float energy = product(beats[beat], beats[beat]) + product(best, best);
    return energy - 2 * most < UNLIKE * energy ? best : -1;
  }

  private float product(int first, int second) {
    float sum = 0;
    for (int i = -BeatWindow.HALF_QRS; i <= BeatWindow.HALF_QRS; i++) {
      sum += slopes[first + i] * slopes[second + i];
    }
    return sum;
  }
}
