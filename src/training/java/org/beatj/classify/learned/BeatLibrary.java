package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.nn.FastMath;
import org.beatj.training.SeededRandom;

/**
 * A patient's beats of one kind, cut from the start of the QRS complex to the end of the T wave.
 *
 * @param beats indices of the ECG's beats
 */
record BeatLibrary(LabelledEcg ecg, List<Integer> beats, float[] heights) {
  /** The seconds after a beat's peak from which its waves stretch with the heart rate. */
  private static final double QRS_END = 0.08;

  private static final double FADE = 0.03;

  /** Collects the beats with some symbols whose T wave has room. */
  static BeatLibrary of(LabelledEcg ecg, String symbols) {
    List<TrueBeat> marks = ecg.beats();
    List<Integer> beats = new ArrayList<>();
    for (int b = 2; b < marks.size() - 2; b++) {
      double time = marks.get(b).time();
      if (symbols.indexOf(marks.get(b).symbol()) >= 0
          && time - marks.get(b - 1).time() > 0.4
          && marks.get(b + 1).time() - time > 0.5) {
        beats.add(b);
      }
    }
    return new BeatLibrary(ecg, beats, new float[] {ecg.height(0), ecg.height(1)});
  }

  /** Returns some consecutive beats of the library. */
  BeatLibrary some(int count, SeededRandom random) {
    int from = random.below(Math.max(1, beats.size() - count));
    return new BeatLibrary(ecg, beats.subList(from, Math.min(beats.size(), from + count)), heights);
  }

  /**
   * Adds a beat to a lead, in units of the patient's QRS height.
   *
   * @param turn which beat of the library
   * @param cycle the seconds between beats there, to which the T wave is fitted
   * @param lead the seconds of the beat that come before its peak
   */
  void paste(int turn, int channel, double cycle, double lead, double time, float[] into) {
    int b = beats.get(turn % beats.size());
    float[] from = ecg.leads()[channel];
    double peak = ecg.beats().get(b).time();
    double room = ecg.beats().get(b + 1).time() - peak;
    double tail = Math.min(0.5, room - 0.2);
    double stretch = FastMath.clamp((float) Math.sqrt(cycle / Math.min(room, 1)), 0.5f, 1.15f);
    double length = QRS_END + (tail - QRS_END) * stretch;
    double first = at(from, peak - lead);
    double last = at(from, peak + tail);
    int end = Math.min(into.length, (int) ((time + length) * LabelledEcg.RATE));
    for (int i = (int) ((time - lead) * LabelledEcg.RATE) + 1; i < end; i++) {
      double since = i / LabelledEcg.RATE - time;
      double source = since < QRS_END ? since : QRS_END + (since - QRS_END) / stretch;
      double baseline = first + (last - first) * (source + lead) / (tail + lead);
      double fade = Math.min(1, Math.min(since + lead, (length - since) / 2) / FADE);
      into[i] += (float) (fade * (at(from, peak + source) - baseline) / heights[channel]);
    }
  }

  static double at(float[] samples, double time) {
    double position = time * LabelledEcg.RATE;
    int i = (int) position;
    return samples[i] + (position - i) * (samples[i + 1] - samples[i]);
  }
}
