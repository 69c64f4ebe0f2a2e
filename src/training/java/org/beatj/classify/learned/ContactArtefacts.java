package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.training.SeededRandom;

/** Real artefacts of hand-held recordings, in units of the QRS height, to be added to others. */
final class ContactArtefacts {
  /** The samples either side of an artefact, and of a QRS complex that is taken out of it. */
  private static final int REACH = 250;

  private static final int QRS = 14;
  private static final float FADE = 60;

  private final List<float[]> artefacts = new ArrayList<>();

  /** Keeps the signal around the odd beats of a strip that has no ectopic ones. */
  void collect(LabelledEcg strip) {
    float[] x = strip.leads()[0].clone();
    float height = strip.height(0);
    for (int b = 0; b < strip.beats().size(); b++) {
      if (strip.beats().get(b).symbol() != TrueBeat.UNKNOWN) {
        ConductionChanges.shrink(x, strip.sample(b) - QRS, strip.sample(b) + QRS, 0);
      }
    }
    for (int b = 0, last = -REACH; b < strip.beats().size(); b++) {
      int at = strip.sample(b);
      if (strip.beats().get(b).symbol() == TrueBeat.UNKNOWN && at - last >= REACH) {
        keep(x, Math.max(0, at - REACH), Math.min(x.length, at + REACH), height);
        last = at;
      }
    }
  }

  private void keep(float[] x, int from, int to, float height) {
    float[] artefact = new float[to - from];
    float largest = 0;
    for (int i = 0; i < artefact.length; i++) {
      artefact[i] = Math.min(1, Math.min(i, artefact.length - i) / FADE) * x[from + i] / height;
      largest = Math.max(largest, Math.abs(artefact[i]));
    }
    if (largest > 1) {
      artefacts.add(artefact);
    }
  }

  /** Adds artefacts now and then, to one lead or to all. */
  void add(LabelledEcg ecg, SeededRandom random) {
    double apart = random.scale(4, 40) * LabelledEcg.RATE;
    float[] heights = {ecg.height(0), ecg.height(ecg.leads().length - 1)};
    for (int count = 1 + (int) (ecg.length() / apart); count > 0; count--) {
      float[] artefact = random.oneOf(artefacts);
      int from = random.below(ecg.length() + REACH) - REACH;
      int spared = random.chance(0.4) ? random.below(heights.length) : -1;
      for (int lead = 0; lead < ecg.leads().length; lead++) {
        float gain =
            lead == spared && ecg.leads().length > 1
                ? 0
                : (float) (random.sign() * heights[lead] * random.scale(0.5, 1.6));
        for (int i = Math.max(0, -from); i < Math.min(artefact.length, ecg.length() - from); i++) {
          ecg.leads()[lead][from + i] += gain * artefact[i];
        }
      }
    }
  }
}
