package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.classify.learned.BeatExample.Source;
import org.beatj.nn.Vectors;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.NoiseBank.Kind;

/**
 * Makes an ECG look as if other electrodes, another recorder and a fallible detector had been at
 * work: mixed or dropped leads, noise, another speed and rate, and missed and false beats.
 */
final class BeatAugmentation {
  /**
   * The seconds that a false beat keeps from a true one, as a detector's refractory time makes it.
   */
  private static final double REFRACTORY = 0.22;

  private final NoiseBank noises;
  private final ContactArtefacts artefacts;
  private final SeededRandom random;

  BeatAugmentation(NoiseBank noises, ContactArtefacts artefacts, SeededRandom random) {
    this.noises = noises;
    this.artefacts = artefacts;
    this.random = random;
  }

  /** Returns an example, or none, from an ECG of one or two leads whose samples it may change. */
  List<BeatExample> apply(Source source, LabelledEcg original) {
    LabelledEcg ecg = changeConduction(new LabelledEcg(mix(original), original.beats()), source);
    List<TrueBeat> marks = new ArrayList<>(ecg.beats());
    boolean detected = random.chance(0.22);
    if (detected) {
      artefacts.add(ecg, random);
    }
    if (random.chance(0.35)) {
      addBursts(ecg, detected ? new ArrayList<>() : marks);
    }
    if (random.chance(0.25)) {
      addSteadyNoise(ecg);
    }
    Recording recording = Recording.of(LabelledEcg.RATE, ecg.leads());
    if (random.chance(0.12)) {
      RateReader reader = new RateReader(recording, random.scale(50, 130));
      recording =
          Recording.of(LabelledEcg.RATE / reader.step(), reader.read(0, (int) reader.length()));
    }
    double rate = recording.rate();
    Recording played = recording.withRate(rate * random.factor(0.09));
    return detected
        ? BeatExample.atDetectedBeats(source, played, marks, rate)
        : BeatExample.atTrueBeats(source, played, misplace(marks), rate);
  }

  private LabelledEcg changeConduction(LabelledEcg ecg, Source source) {
    ConductionChanges changes = new ConductionChanges(ecg, random);
    if (random.chance(0.2)) {
      changes.narrowVentricularBeats();
    }
    if (random.chance(0.08)) {
      changes.conductAberrantly();
    } else if (source != Source.SPLICED && random.chance(0.14)) {
      changes.blockBundleBranch();
    }
    return source != Source.SPLICED && random.chance(0.06) ? changes.blockBeats() : ecg;
  }

  /** Returns one or two leads: as recorded, or mixtures, which look at the heart from elsewhere. */
  private float[][] mix(LabelledEcg ecg) {
    float[][] leads = ecg.leads();
    if (leads.length == 1) {
      return leads;
    }
    if (random.chance(0.55)) {
      float[] heights = {ecg.height(0), ecg.height(1)};
      double angle = random.between(0, Math.PI);
      leads = new float[2][ecg.length()];
      for (float[] lead : leads) {
        Vectors.add((float) StrictMath.cos(angle) / heights[0], ecg.leads()[0], lead);
        Vectors.add((float) StrictMath.sin(angle) / heights[1], ecg.leads()[1], lead);
        angle += random.between(0.3, 0.7) * Math.PI;
      }
    }
    return random.chance(0.35) ? new float[][] {leads[random.chance(0.65) ? 0 : 1]} : leads;
  }

  private Kind anyNoise() {
    return random.chance(0.15) ? Kind.WANDER : random.chance(0.5) ? Kind.MOTION : Kind.MUSCLE;
  }

  private void addSteadyNoise(LabelledEcg ecg) {
    for (int lead = 0; lead < ecg.leads().length; lead++) {
      double level = ecg.height(lead) * random.scale(0.01, 0.1);
      noises.add(anyNoise(), level, ecg.leads()[lead], 0, ecg.length(), LabelledEcg.RATE, random);
    }
  }

  /** Adds bursts of noise, and a false beat on some of their steepest slopes. */
  private void addBursts(LabelledEcg ecg, List<TrueBeat> marks) {
    int leads = ecg.leads().length;
    float[] heights = {ecg.height(0), ecg.height(leads - 1)};
    double loudest = random.scale(0.08, 0.6);
    double falseShare = random.scale(0.01, 0.25);
    int from = (int) (random.between(0, Math.min(30, ecg.duration())) * LabelledEcg.RATE);
    while (from < ecg.length()) {
      int to = Math.min(ecg.length(), from + (int) (random.scale(1, 60) * LabelledEcg.RATE));
      Kind kind = anyNoise();
      float gain = kind == Kind.WANDER ? 4 : kind == Kind.MOTION ? 1.3f : 1;
      int first = random.below(leads);
      double level = loudest * random.between(0.3, 1);
      noises.add(
          kind,
          gain * level * heights[first],
          ecg.leads()[first],
          from,
          to,
          LabelledEcg.RATE,
          random);
      if (leads > 1 && random.chance(0.55)) {
        double other = gain * level * random.between(0.3, 1) * heights[1 - first];
        noises.add(kind, other, ecg.leads()[1 - first], from, to, LabelledEcg.RATE, random);
      }
      if (level > 0.1 && kind != Kind.WANDER) {
        addFalseBeats(ecg, ecg.leads()[first], from, to, falseShare, marks);
      }
      from = to + (int) (random.scale(4, 90) * LabelledEcg.RATE);
    }
    marks.sort(Comparator.comparingDouble(TrueBeat::time));
  }

  private void addFalseBeats(
      LabelledEcg ecg, float[] lead, int from, int to, double share, List<TrueBeat> marks) {
    for (int b = 1; b < ecg.beats().size(); b++) {
      int start = (int) ((ecg.beats().get(b - 1).time() + REFRACTORY) * LabelledEcg.RATE);
      int end = (int) ((ecg.beats().get(b).time() - REFRACTORY) * LabelledEcg.RATE);
      if (start >= from && end < to && start < end && random.chance(share)) {
        int steepest = start;
        for (int i = start; i < end; i++) {
          steepest = slope(lead, i) > slope(lead, steepest) ? i : steepest;
        }
        marks.add(TrueBeat.of(steepest / LabelledEcg.RATE, BeatClass.Q));
      }
    }
  }

  private static float slope(float[] lead, int at) {
    return Math.abs(lead[at + 3] - lead[at - 3]);
  }

  /** Moves the marks off their peaks, and loses a few. */
  private List<TrueBeat> misplace(List<TrueBeat> marks) {
    double offset = random.chance(0.3) ? 0.02 * random.normal() : 0;
    double jitter = random.scale(0.002, 0.015);
    double lost = random.chance(0.3) ? random.scale(0.001, 0.015) : 0;
    List<TrueBeat> moved = new ArrayList<>();
    for (TrueBeat mark : marks) {
      if (moved.isEmpty() || !random.chance(lost)) {
        moved.add(mark.at(Math.max(0, mark.time() + offset + jitter * random.normal())));
      }
    }
    return moved;
  }
}
