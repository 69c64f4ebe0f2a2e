package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.training.SeededRandom;

/**
 * The heart of an imagined patient, and the list of when its atria and ventricles have fired, and
 * from where. {@link RhythmScenarios} plays it. Times are seconds.
 */
final class ConductionModel {
  /** Where an activation of the ventricles comes from, which decides its shape. */
  enum Path {
    CONDUCTED,
    BLOCKED_BUNDLE,
    ECTOPIC,
    PACED
  }

  /** What the atria do over a stretch without P waves. */
  enum AtrialRhythm {
    FIBRILLATION,
    FLUTTER
  }

  record Complex(double time, Path path, BeatClass label) {}

  /** A P wave, at the time of the beat that it would cause. Focus 0 is the sinus node. */
  record PWave(double time, int focus, double size) {}

  record AtrialEpisode(double from, double to, AtrialRhythm rhythm, double cycle) {}

  /** The shortest time between two beats. */
  private static final double REFRACTORY = 0.26;

  final List<Complex> complexes = new ArrayList<>();
  final List<PWave> pWaves = new ArrayList<>();
  final List<AtrialEpisode> episodes = new ArrayList<>();

  /** How early ectopic beats come, as a share of the cycle. */
  final double ventricularCoupling;

  final double atrialCoupling;

  /** The mean interval of the sinus node. */
  double cycle;

  /** The shares by which breathing and chance change that. */
  double breathing;

  double jitter;
  double time = 1;
  double end;
  Path conduction;

  private final SeededRandom random;
  private final double breathCycle;
  private double drift;

  ConductionModel(double seconds, SeededRandom random) {
    end = seconds;
    this.random = random;
    setCycle(random.chance(0.85) ? random.scale(0.55, 1.3) : random.scale(0.27, 1.8));
    breathCycle = random.between(3, 7);
    ventricularCoupling = random.between(0.48, 0.85);
    atrialCoupling = random.between(0.52, 0.84);
    conduction = random.chance(0.1) ? Path.BLOCKED_BUNDLE : Path.CONDUCTED;
  }

  /** Sets the cycle, and a variability that suits it. */
  void setCycle(double newCycle) {
    cycle = newCycle;
    breathing = random.scale(0.005, 0.07) * Math.min(1, cycle * cycle);
    jitter = random.scale(0.004, 0.025) * Math.min(1, cycle);
  }

  double seconds() {
    return end + 1;
  }

  void fire(double interval, Path path, BeatClass label) {
    time += Math.max(REFRACTORY, interval);
    if (time < end) {
      complexes.add(new Complex(time, path, label));
    }
  }

  /** Fires a beat that comes from above the ventricles. */
  void conduct(double interval, BeatClass label) {
    fire(interval, conduction, label);
  }

  /** Returns whether the last beat is of a class. */
  boolean follows(BeatClass label) {
    return !complexes.isEmpty() && complexes.get(complexes.size() - 1).label() == label;
  }

  /** Notes that the atria have fibrillated up to now, unless the onset is NaN. */
  void fibrillated(double onset, double atrialCycle) {
    if (!Double.isNaN(onset)) {
      episodes.add(new AtrialEpisode(onset, time, AtrialRhythm.FIBRILLATION, atrialCycle));
    }
  }

  void addP(double at, int focus) {
    pWaves.add(new PWave(at, focus, 1));
  }

  double sinusCycle() {
    drift = 0.97 * drift + 0.015 * random.normal() * Math.min(1, cycle);
    return cycle * StrictMath.exp(drift - breathing * breath() + jitter * random.normal());
  }

  private double breath() {
    return StrictMath.sin(2 * Math.PI * time / breathCycle + 2 * StrictMath.sin(time / 7));
  }

  void sinusBeat(double interval) {
    conduct(interval, BeatClass.N);
    // The pacemaker wanders within the sinus node, so the P wave grows as the rate does.
    pWaves.add(new PWave(time, 0, 1 + breathing * breath()));
  }

  /** Fires sinus beats, each of which is followed by an ectopic one with some probability. */
  void sinus(int beats, double ectopy) {
    for (int i = 0; i < beats; i++) {
      sinusBeat(sinusCycle());
      if (random.chance(ectopy)) {
        ventricularRun(random.chance(0.85) ? 1 : 2);
      } else if (random.chance(ectopy / 3)) {
        atrialRun(1, atrialCoupling * cycle);
      }
    }
  }

  /** Ectopic atrial beats reset the sinus node, which then takes a little longer. */
  void atrialRun(int beats, double interval) {
    double pace = interval * random.factor(0.05);
    double unrest = random.scale(0.01, 0.06);
    for (int i = 0; i < beats; i++) {
      conduct(pace * random.factor(unrest), BeatClass.S);
      addP(time, random.chance(0.95) ? 1 : 2);
    }
    sinusBeat(sinusCycle() * random.between(1, beats > 2 ? 1.5 : 1.25));
  }

  /** The sinus node runs on, and its next beat that finds the ventricles ready is conducted. */
  void ventricularRun(int beats) {
    double sinus = time + sinusCycle();
    double coupling = ventricularCoupling * Math.min(cycle, 0.6 + 0.3 * cycle);
    double pace = coupling * random.between(0.7, 1.1);
    for (int i = 0; i < beats; i++) {
      fire((i == 0 ? coupling : pace) * random.factor(0.04), Path.ECTOPIC, BeatClass.V);
    }
    for (; sinus < time + Math.min(0.42, 0.8 * cycle); sinus += sinusCycle()) {
      addP(sinus, 0);
    }
    sinusBeat(sinus - time + (sinus - time < 0.55 ? 0.04 : 0));
  }

  /** A lower pacemaker takes over from a sinus node that pauses, so there are no P waves. */
  void escapeRun(int beats, double pace, Path path, BeatClass label) {
    for (int i = 0; i < beats; i++) {
      fire(pace * random.factor(0.02), path, label);
    }
  }

  /** Lets a bundle branch fail, or recover as the cycle grows by a factor. */
  void switchBundle(double recovery) {
    boolean blocked = conduction == Path.BLOCKED_BUNDLE;
    conduction = blocked ? Path.CONDUCTED : Path.BLOCKED_BUNDLE;
    // The branch may fail at a high rate, and recover when beats are lost or the node slows.
    cycle *= blocked ? recovery : 1 / recovery;
    sinus(4, 0);
  }
}
