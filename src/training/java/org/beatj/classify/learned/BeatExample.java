package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.beatj.training.Losses;

/**
 * The features of some beats, and their true classes.
 *
 * @param patient whose record it was made from
 * @param labels by beat, the ordinal of its class, or {@link Losses#UNLABELLED}
 */
record BeatExample(String patient, Kind kind, BeatFeatures features, int[] labels) {
  /** How an example was made, and its share of what is learnt from. */
  enum Kind {
    RECORDED(0.25),
    DISTORTED(0.47),
    SPLICED(0.28);

    final double share;

    Kind(double share) {
      this.share = share;
    }
  }

  /** Describes the beats at some marks, whose times count at a rate of samples in Hz. */
  static BeatExample of(
      String patient, Kind kind, Recording recording, List<TrueBeat> marks, double rate) {
    List<Beat> beats = new ArrayList<>();
    List<Integer> labels = new ArrayList<>();
    long last = -1;
    for (TrueBeat mark : marks) {
      long sample = Math.round(mark.time() * rate);
      if (sample > last && sample < recording.length()) {
        beats.add(new Beat(sample, BeatClass.Q));
        labels.add(mark.taught() ? mark.label().ordinal() : Losses.UNLABELLED);
        last = sample;
      }
    }
    Beats positions = new Beats(recording.rate(), recording.length(), beats, List.of());
    EcgSegment segment = new EcgSegment(recording, positions, 0, beats.size(), Species.HUMAN);
    int[] ordinals = labels.stream().mapToInt(Integer::intValue).toArray();
    if (Arrays.stream(ordinals).noneMatch(label -> label == BeatClass.N.ordinal())) {
      // A tachycardia whose start and end aren't seen can't be told from the sinus node's.
      Arrays.setAll(
          ordinals,
          i -> ordinals[i] == BeatClass.S.ordinal() ? BeatClass.N.ordinal() : ordinals[i]);
    }
    return new BeatExample(patient, kind, BeatFeatures.of(new QrsClustering(segment)), ordinals);
  }
}
