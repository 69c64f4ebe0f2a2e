package org.beatj.delineate;

import static org.beatj.delineate.DelineationInput.FRAMES;
import static org.beatj.delineate.DelineationInput.SLOTS;

import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.nn.FastMath;

/**
 * What the network makes of a beat: for each mark a score in each bin of 10 ms, and for each wave
 * the log-odds that it is there. The scores of leads are averaged, so a lead that shows a boundary
 * sharply decides, and one that is in doubt changes little.
 */
final class MarkScores {
  static final int BINS = 2 * FRAMES;

  private static final int MARKS = WaveMark.values().length;
  private static final int WAVES = EcgWave.values().length;
  static final int CHANNELS = 2 * MARKS + WAVES;

  /** The samples of a bin. */
  private static final float BIN = DelineationInput.FRAME / 2f;

  /** A wave's log-odds are this share of its channel's sum over all frames. */
  private static final float POOLING = 0.1f;

  /**
   * The bins either side of the best over which a mark's place is averaged; twice as many for a T
   * end.
   */
  private static final int SPREAD = 6;

  /** A bin whose score is so much below the best counts for nothing. */
  private static final float NEGLIGIBLE = 6;

  final float[][] bins = new float[MARKS][BINS];
  final float[] logOdds = new float[WAVES];

  /** Returns the log-odds of a wave in a slot of the network's output. */
  static float logOdds(float[][] output, int slot, EcgWave wave) {
    float sum = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      sum += output[2 * MARKS + wave.ordinal()][frame * SLOTS + slot];
    }
    return POOLING * sum;
  }

  /** Returns the bin, with its fraction, of a time in samples from the main peak. */
  static double bin(double time) {
    return (time + DelineationInput.BEFORE) / BIN - 0.5;
  }

  /** Adds a share of the scores in a slot of the network's output. */
  void add(float[][] output, int slot, float share) {
    for (int mark = 0; mark < MARKS; mark++) {
      for (int bin = 0; bin < BINS; bin++) {
        bins[mark][bin] += share * output[2 * mark + (bin & 1)][(bin >> 1) * SLOTS + slot];
      }
    }
    for (EcgWave wave : EcgWave.values()) {
      logOdds[wave.ordinal()] += share * logOdds(output, slot, wave);
    }
  }

  /** The transpose of {@link #add}, by which training takes a gradient back. */
  void addTo(float[][] output, int slot, float share) {
    for (int mark = 0; mark < MARKS; mark++) {
      for (int bin = 0; bin < BINS; bin++) {
        output[2 * mark + (bin & 1)][(bin >> 1) * SLOTS + slot] += share * bins[mark][bin];
      }
    }
    for (int wave = 0; wave < WAVES; wave++) {
      for (int frame = 0; frame < FRAMES; frame++) {
        output[2 * MARKS + wave][frame * SLOTS + slot] += share * POOLING * logOdds[wave];
      }
    }
  }

  /** Returns the standard deviation, in samples, of where a mark may lie. */
  double uncertainty(WaveMark mark) {
    float[] scores = bins[mark.ordinal()];
    float best = scores[0];
    for (float score : scores) {
      best = score > best ? score : best;
    }
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double odds = scores[bin] < best - NEGLIGIBLE ? 0 : FastMath.exp(scores[bin] - best);
      total += odds;
      sum += odds * bin;
      squares += odds * bin * bin;
    }
    return BIN * Math.sqrt(Math.max(0, squares / total - sum * sum / (total * total)));
  }

  /** Returns the time of a mark between two others, or NaN if they leave no room. */
  double locate(WaveMark mark, double from, double to) {
    float[] scores = bins[mark.ordinal()];
    int first = (int) Math.max(0, Math.ceil(bin(from)));
    int last = (int) Math.min(BINS - 1, Math.floor(bin(to)));
    if (!(from < to) || first > last) {
      return Double.NaN;
    }
    int best = first;
    for (int bin = first; bin <= last; bin++) {
      best = scores[bin] > scores[best] ? bin : best;
    }
    int spread = mark == WaveMark.T_OFF ? 2 * SPREAD : SPREAD;
    double total = 0;
    double moment = 0;
    for (int bin = Math.max(0, best - spread); bin <= Math.min(BINS - 1, best + spread); bin++) {
      double odds = FastMath.exp(Math.min(2, scores[bin] - scores[best]));
      total += odds;
      moment += odds * bin;
    }
    return Math.max(from, Math.min(to, (moment / total + 0.5) * BIN - DelineationInput.BEFORE));
  }
}
