package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.method.internal.RateReader;
import org.beatj.method.internal.Vectors;
import org.beatj.signal.Recording;
import org.beatj.training.Dice;

/**
 * Makes a trace look as if other electrodes, another recorder and a fallible detector had been at
 * work: mixed or dropped leads, noise, another speed and rate, and missed and false beats.
 */
final class Distortion {
  /**
   * The seconds that a false beat keeps from a true one, as a detector's refractory time makes it.
   */
  private static final double REFRACTORY = 0.22;

  private final Noises noises;
  private final Dice dice;

  Distortion(Noises noises, Dice dice) {
    this.noises = noises;
    this.dice = dice;
  }

  /** Returns a lesson from a trace, whose samples it may change. */
  Lesson apply(String patient, Lesson.Kind kind, Trace trace) {
    Trace mixed = new Trace(mix(trace), trace.marks());
    List<Mark> marks = new ArrayList<>(mixed.marks());
    if (kind == Lesson.Kind.DISTORTED && dice.chance(0.15)) {
      BundleBlock.apply(mixed, dice);
    }
    if (dice.chance(0.45)) {
      addBursts(mixed, marks);
    }
    if (dice.chance(0.25)) {
      addSteadyNoise(mixed);
    }
    marks = misplace(marks);
    double speed = dice.factor(0.09);
    Recording recording = Recording.of(Trace.RATE, mixed.leads());
    if (dice.chance(0.12)) {
      RateReader reader = new RateReader(recording, dice.scale(50, 130));
      recording = Recording.of(Trace.RATE / reader.step(), reader.read(0, (int) reader.length()));
    }
    double rate = recording.rate();
    return Lesson.of(patient, kind, recording.withRate(rate * speed), marks, rate);
  }

  /** Returns one or two leads: as recorded, or mixtures, which look at the heart from elsewhere. */
  private float[][] mix(Trace trace) {
    float[][] leads = trace.leads();
    if (dice.chance(0.55)) {
      float[] heights = {trace.height(0), trace.height(1)};
      double angle = dice.between(0, Math.PI);
      leads = new float[2][trace.length()];
      for (float[] lead : leads) {
        Vectors.add((float) StrictMath.cos(angle) / heights[0], trace.leads()[0], lead);
        Vectors.add((float) StrictMath.sin(angle) / heights[1], trace.leads()[1], lead);
        angle += dice.between(0.3, 0.7) * Math.PI;
      }
    }
    return dice.chance(0.35) ? new float[][] {leads[dice.chance(0.65) ? 0 : 1]} : leads;
  }

  private void addSteadyNoise(Trace trace) {
    for (int lead = 0; lead < trace.leads().length; lead++) {
      double level = trace.height(lead) * dice.scale(0.01, 0.1);
      noises.add(Noises.Kind.any(dice), level, trace.leads()[lead], 0, trace.length(), dice);
    }
  }

  /** Adds bursts of noise, and a false beat on some of their steepest slopes. */
  private void addBursts(Trace trace, List<Mark> marks) {
    int leads = trace.leads().length;
    float[] heights = {trace.height(0), trace.height(leads - 1)};
    double loudest = dice.scale(0.08, 0.6);
    double falseShare = dice.scale(0.01, 0.25);
    int from = (int) (dice.between(0, Math.min(30, trace.duration())) * Trace.RATE);
    while (from < trace.length()) {
      int to = Math.min(trace.length(), from + (int) (dice.scale(1, 60) * Trace.RATE));
      Noises.Kind kind = Noises.Kind.any(dice);
      int first = dice.below(leads);
      double level = loudest * dice.between(0.3, 1);
      noises.add(kind, level * heights[first], trace.leads()[first], from, to, dice);
      if (leads > 1 && dice.chance(0.55)) {
        double other = level * dice.between(0.3, 1) * heights[1 - first];
        noises.add(kind, other, trace.leads()[1 - first], from, to, dice);
      }
      if (level > 0.1 && kind != Noises.Kind.WANDER) {
        addFalseBeats(trace, trace.leads()[first], from, to, falseShare, marks);
      }
      from = to + (int) (dice.scale(4, 90) * Trace.RATE);
    }
    marks.sort(Comparator.comparingDouble(Mark::time));
  }

  private void addFalseBeats(
      Trace trace, float[] lead, int from, int to, double share, List<Mark> marks) {
    for (int b = 1; b < trace.marks().size(); b++) {
      int start = (int) ((trace.marks().get(b - 1).time() + REFRACTORY) * Trace.RATE);
      int end = (int) ((trace.marks().get(b).time() - REFRACTORY) * Trace.RATE);
      if (start >= from && end < to && start < end && dice.chance(share)) {
        int steepest = start;
        for (int i = start; i < end; i++) {
          steepest = slope(lead, i) > slope(lead, steepest) ? i : steepest;
        }
        marks.add(Mark.of(steepest / Trace.RATE, BeatClass.Q));
      }
    }
  }

  private static float slope(float[] lead, int at) {
    return Math.abs(lead[at + 3] - lead[at - 3]);
  }

  /** Moves the marks off their peaks, and loses a few. */
  private List<Mark> misplace(List<Mark> marks) {
    double offset = dice.chance(0.3) ? 0.02 * dice.normal() : 0;
    double jitter = dice.scale(0.002, 0.015);
    double lost = dice.chance(0.3) ? dice.scale(0.001, 0.015) : 0;
    List<Mark> moved = new ArrayList<>();
    for (Mark mark : marks) {
      if (moved.isEmpty() || !dice.chance(lost)) {
        moved.add(mark.at(Math.max(0, mark.time() + offset + jitter * dice.normal())));
      }
    }
    return moved;
  }
}
