package org.beatj.delineate;

import static org.beatj.beat.WaveMark.QRS_OFF;
import static org.beatj.beat.WaveMark.T_OFF;
import static org.beatj.beat.WaveMark.T_PEAK;

import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;
import org.beatj.training.SeededRandom;

/**
 * Gives a human's beat the recovery of a rat or mouse, of which no marked recordings are at hand.
 * It has no ST segment. A J wave may rise straight out of the QRS complex, and is no part of it.
 * The T wave peaks early, and ends where its slow tail is down to a tenth.
 */
final class RodentRecovery {
  private static final double LN_10 = 2.302585;

  // In samples from the end of the QRS complex.
  private final double jPeak;
  private final double tPeak;
  private final double tEnd;

  /** From 1 for an exponential tail to 2 for a bell's. */
  private final double tail;

  private final SeededRandom random;

  private RodentRecovery(double room, SeededRandom random) {
    this.random = random;
    tEnd = room * random.between(0.5, 1.05);
    tPeak = tEnd * random.between(0.2, 0.6);
    jPeak = Math.min(random.between(2.5, 8), tPeak / 2.5);
    tail = random.between(1.2, 2.2);
  }

  /** Changes the windows of a beat, which have the network's length, and returns its new marks. */
  static WaveExample graft(WaveExample beat, SeededRandom random) {
    double start = beat.time(QRS_OFF);
    RodentRecovery recovery = new RodentRecovery(beat.time(T_OFF) - start, random);
    for (BeatWindow lead : beat.leads()) {
      float[] added = recovery.draw(lead.signedHeight(), lead.peak + start);
      replace(lead.own, added, lead.peak + start, lead.peak + beat.time(T_OFF) + 8);
      replace(lead.mean, added, lead.peak + start, lead.peak + beat.time(T_OFF) + 8);
    }
    double[] times = beat.times().clone();
    times[T_PEAK.ordinal()] = start + recovery.tPeak;
    times[T_OFF.ordinal()] = start + recovery.tEnd;
    return new WaveExample(beat.leads(), times, beat.presence(), beat.joint(), true);
  }

  private float[] draw(float height, double start) {
    double j =
        random.chance(0.35) ? 0 : height * random.scale(0.06, 0.55) * (random.chance(0.8) ? 1 : -1);
    int side = j == 0 ? random.sign() : (int) Math.signum(j) * (random.chance(0.8) ? -1 : 1);
    double t = side * Math.abs(height) * random.scale(0.03, j == 0 ? 0.4 : 0.2);
    float[] levels = new float[DelineationInput.LENGTH];
    for (int i = (int) Math.ceil(start); i < levels.length; i++) {
      double time = i - start;
      double rise = time / tPeak;
      double fall = StrictMath.pow(Math.max(0, time - tPeak) / (tEnd - tPeak), tail);
      double slow = rise < 1 ? rise * (2 - rise) : FastMath.exp((float) (-LN_10 * fall));
      double fast = time / jPeak * FastMath.exp((float) (1 - time / jPeak));
      levels[i] = (float) (t * slow + j * fast * fast);
    }
    return levels;
  }

  /** Puts a line in place of the old recovery, and adds the new one. */
  private static void replace(float[] levels, float[] added, double start, double end) {
    WaveAugmenter.erase(levels, (int) Math.round(start), (int) Math.min(levels.length - 1, end));
    Vectors.add(1, added, levels);
  }
}
