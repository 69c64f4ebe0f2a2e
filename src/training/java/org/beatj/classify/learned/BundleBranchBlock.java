package org.beatj.classify.learned;

import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.training.Dice;

/**
 * Lets a bundle branch of a recorded patient fail now and then. The beats get wide and odd, and
 * keep their P waves, their timing and their labels.
 */
final class BundleBranchBlock {
  /** The seconds before and after a beat's peak that its QRS complex fills. */
  private static final double ONSET = 0.05;

  private static final double END = 0.06;

  /** The samples after a beat's peak up to which its waves change. */
  private static final int LENGTH = (int) (0.45 * LabelledEcg.RATE);

  private BundleBranchBlock() {}

  /** Changes runs of the conducted beats of an ECG. */
  static void apply(LabelledEcg ecg, Dice dice) {
    List<TrueBeat> marks = ecg.marks();
    boolean[] blocked = runs(marks, dice);
    double delay = dice.between(0.025, 0.08);
    double width = dice.between(0.012, 0.03);
    for (int lead = 0; lead < ecg.leads().length; lead++) {
      float[] added = lateWave(delay, width, ecg.height(lead) * dice.scale(0.2, 1.8), dice);
      float kept = (float) (dice.chance(0.6) ? dice.between(0.7, 1.1) : dice.between(0, 0.7));
      for (int b = 0; b < blocked.length; b++) {
        if (blocked[b]) {
          change(ecg.leads()[lead], (int) (marks.get(b).time() * LabelledEcg.RATE), kept, added);
        }
      }
    }
  }

  /** A run starts only with a beat that isn't early, which would look ventricular to anyone. */
  private static boolean[] runs(List<TrueBeat> marks, Dice dice) {
    double start = 1 / dice.scale(4, 300);
    double stop = 1 / dice.scale(6, 300);
    boolean[] blocked = new boolean[marks.size()];
    boolean failing = dice.chance(start / (start + stop));
    for (int b = 0; b < blocked.length; b++) {
      BeatClass label = marks.get(b).label();
      failing ^= label == BeatClass.N && dice.chance(failing ? stop : start);
      blocked[b] = failing && (label == BeatClass.N || label == BeatClass.S);
    }
    return blocked;
  }

  /** Returns the slow wave of the ventricle that is reached late, and a T wave opposite to it. */
  private static float[] lateWave(double delay, double width, double height, Dice dice) {
    double size = dice.sign() * height;
    double recovery = dice.between(-0.4, 0) * size;
    float[] wave = new float[(int) (ONSET * LabelledEcg.RATE) + LENGTH];
    for (int i = 0; i < wave.length; i++) {
      double time = i / LabelledEcg.RATE - ONSET;
      wave[i] = (float) (size * bell(time, delay, width) + recovery * bell(time, 0.29, 0.05));
    }
    return wave;
  }

  private static double bell(double time, double centre, double width) {
    return StrictMath.exp(-(time - centre) * (time - centre) / (2 * width * width));
  }

  private static void change(float[] x, int peak, float kept, float[] added) {
    int from = peak - (int) (ONSET * LabelledEcg.RATE);
    int to = peak + (int) (END * LabelledEcg.RATE);
    if (from < 0 || to >= x.length) {
      return;
    }
    float[] ends = {x[from], x[to]};
    for (int i = from; i < to; i++) {
      float line = ends[0] + (ends[1] - ends[0]) * (i - from) / (to - from);
      x[i] = line + kept * (x[i] - line);
    }
    for (int i = 0; i < Math.min(added.length, x.length - from); i++) {
      x[from + i] += added[i];
    }
  }
}
