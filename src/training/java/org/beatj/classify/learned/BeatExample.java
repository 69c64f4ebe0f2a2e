package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.detect.sequence.SequenceDetector;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * The features of some beats, and their true classes.
 *
 * @param classes by beat, those that it may be of
 */
record BeatExample(Source source, BeatFeatures features, List<Set<BeatClass>> classes) {
  /** The seconds within which a detected beat is a true one. */
  private static final double WINDOW = 0.12;

  /** What an example was made of, and its share of what is learnt from. */
  enum Source {
    HOLTER(0.17),
    VARIED_HOLTER(0.39),
    SPLICED(0.27),
    STRIP(0.17);

    final double share;

    Source(double share) {
      this.share = share;
    }
  }

  static Beats detect(Recording recording) {
    return new SequenceDetector().detect(recording, MethodContext.DEFAULT.withThreads(1));
  }

  static BeatFeatures describe(Recording recording, Beats positions) {
    return BeatFeatures.of(
        new QrsClustering(
            new EcgSegment(recording, positions, 0, positions.size(), Species.HUMAN)));
  }

  /** Describes the true beats, whose times count at a rate of samples in Hz. */
  static List<BeatExample> atTrueBeats(
      Source source, Recording recording, List<TrueBeat> truth, double rate) {
    List<Beat> beats = new ArrayList<>();
    List<Set<BeatClass>> classes = new ArrayList<>();
    long last = -1;
    for (TrueBeat beat : truth) {
      long sample = Math.round(beat.time() * rate);
      if (sample > last && sample < recording.length()) {
        beats.add(new Beat(sample, BeatClass.Q));
        classes.add(beat.classes());
        last = sample;
      }
    }
    return of(
        source,
        recording,
        new Beats(recording.rate(), recording.length(), beats, List.of()),
        classes);
  }

  /** Describes the beats that the detector finds. Those that are no true ones are Q. */
  static List<BeatExample> atDetectedBeats(
      Source source, Recording recording, List<TrueBeat> truth, double rate) {
    Beats found = detect(recording);
    List<Set<BeatClass>> classes = new ArrayList<>();
    int next = 0;
    for (Beat beat : found) {
      double time = beat.sample() / rate;
      while (next < truth.size() && truth.get(next).time() < time - WINDOW) {
        next++;
      }
      boolean isTrue = next < truth.size() && truth.get(next).time() < time + WINDOW;
      classes.add(isTrue ? truth.get(next++).classes() : EnumSet.of(BeatClass.Q));
    }
    return of(source, recording, found, classes);
  }

  /** Returns one example, or none if there are no beats. */
  private static List<BeatExample> of(
      Source source, Recording recording, Beats positions, List<Set<BeatClass>> classes) {
    if (classes.isEmpty()) {
      return List.of();
    }
    BeatFeatures features = describe(recording, positions);
    Set<BeatClass> normal = EnumSet.of(BeatClass.N);
    // A tachycardia whose start and end aren't seen can't be told from the sinus node's.
    boolean endless = classes.stream().noneMatch(each -> each.contains(BeatClass.N));
    for (int b = 0; b < classes.size(); b++) {
      if (endless && classes.get(b).equals(EnumSet.of(BeatClass.S))) {
        classes.set(b, normal);
      } else if (!features.allowsQ[b] && classes.get(b).equals(EnumSet.of(BeatClass.Q))) {
        classes.set(b, EnumSet.of(BeatClass.N, BeatClass.Q));
      }
    }
    return List.of(new BeatExample(source, features, classes));
  }
}
