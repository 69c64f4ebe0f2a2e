package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beatj.beat.BeatClass;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.prepare.Gaps;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;
import org.beatj.training.augment.Clip;

/** Samples by lead at one fixed rate, and their beats in order of time. */
record LabelledEcg(float[][] leads, List<TrueBeat> beats) {
  static final double RATE = 250;

  /** The symbol of a wave of ventricular flutter, which a detector may take for a beat. */
  private static final char FLUTTER = '!';

  static LabelledEcg of(Recording recording, List<TrueBeat> beats) {
    RateReader reader = new RateReader(recording, RATE);
    float[][] leads = reader.read(0, (int) reader.length());
    for (float[] lead : leads) {
      Gaps.bridgeAll(lead);
    }
    return new LabelledEcg(leads, beats);
  }

  /** Returns a recording with the beats of an annotation file. */
  static LabelledEcg annotated(Recording recording, Path annotations) {
    List<TrueBeat> beats = new ArrayList<>();
    for (Annotation annotation : Annotations.read(annotations).all()) {
      char symbol = annotation.symbol();
      BeatClass label = symbol == FLUTTER ? BeatClass.V : annotation.beatClass().orElse(null);
      if (label != null) {
        boolean known = label != BeatClass.Q || symbol == '/' || symbol == 'f';
        Set<BeatClass> classes = known ? EnumSet.of(label) : EnumSet.allOf(BeatClass.class);
        beats.add(new TrueBeat(annotation.sample() / recording.rate(), symbol, classes));
      }
    }
    return of(recording, beats);
  }

  int length() {
    return leads[0].length;
  }

  double duration() {
    return length() / RATE;
  }

  /** Returns the sample of a beat. */
  int sample(int beat) {
    return (int) (beats.get(beat).time() * RATE);
  }

  /** Returns the seconds from the beat before to a beat, or 0 at either end. */
  double interval(int beat) {
    return beat > 0 && beat < beats.size()
        ? beats.get(beat).time() - beats.get(beat - 1).time()
        : 0;
  }

  /** Returns the same samples, but only those of some leads. */
  LabelledEcg select(int... chosen) {
    return new LabelledEcg(
        Arrays.stream(chosen).mapToObj(lead -> leads[lead]).toArray(float[][]::new), beats);
  }

  /** Returns a copy of a stretch, with the beats that lie inside it. */
  LabelledEcg excerpt(double start, double seconds) {
    int from = (int) (start * RATE);
    int to = Math.min(length(), from + (int) (seconds * RATE));
    return new LabelledEcg(
        Arrays.stream(leads)
            .map(lead -> Arrays.copyOfRange(lead, from, to))
            .toArray(float[][]::new),
        beats.stream()
            .filter(beat -> beat.time() * RATE > from + 2 && beat.time() * RATE < to - 2)
            .map(beat -> beat.at(beat.time() - from / RATE))
            .toList());
  }

  /** Returns the typical height of a lead's QRS complexes. */
  float height(int lead) {
    int stride = 1 + beats.size() / 30;
    int[] some = new int[beats.size() / stride];
    Arrays.setAll(some, i -> sample(i * stride));
    return new Clip(RATE, leads, some, List.of()).height(lead) + 1e-3f;
  }
}
