package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.BeatClass;

/**
 * The rhythm of an imagined patient: when the atria and the ventricles fire, and from where. It
 * covers what physiology knows and the training records lack or hold only once.
 */
final class Script {
  /** Where an activation of the ventricles comes from, which decides its shape. */
  enum Path {
    CONDUCTED,
    BLOCKED_BUNDLE,
    ECTOPIC,
    PACED
  }

  /** What the atria do over a stretch without P waves. */
  enum Quiver {
    FIBRILLATION,
    FLUTTER
  }

  record Complex(double time, Path path, BeatClass label) {}

  /** A P wave, at the time of the beat that it would cause. Focus 0 is the sinus node. */
  record PWave(double time, int focus, double size) {}

  record Spell(double from, double to, Quiver quiver, double cycle) {}

  /** The shortest seconds between two beats. */
  private static final double REFRACTORY = 0.26;

  final List<Complex> complexes = new ArrayList<>();
  final List<PWave> pWaves = new ArrayList<>();
  final List<Spell> spells = new ArrayList<>();

  private final Dice dice;
  private final double end;
  private final double breathCycle;
  private final double ventricularCoupling;
  private final double atrialCoupling;
  private double cycle;
  private double breathing;
  private double jitter;
  private double drift;
  private double time = 1;
  private Path conduction = Path.CONDUCTED;

  Script(Dice dice, double seconds) {
    this.dice = dice;
    end = seconds - 1;
    cycle = dice.chance(0.85) ? dice.scale(0.55, 1.3) : dice.scale(0.27, 1.8);
    breathing = dice.scale(0.005, 0.07) * Math.min(1, cycle * cycle);
    jitter = dice.scale(0.004, 0.025) * Math.min(1, cycle);
    breathCycle = dice.between(3, 7);
    ventricularCoupling = dice.between(0.48, 0.85);
    atrialCoupling = dice.between(0.52, 0.84);
    conduction = dice.chance(0.1) ? Path.BLOCKED_BUNDLE : Path.CONDUCTED;
    Runnable story = story();
    while (time < end) {
      story.run();
    }
  }

  /** Chooses the patient's complaint, as a passage that is repeated. */
  private Runnable story() {
    double rest = dice.scale(3, 120);
    double longest = dice.scale(3, 150);
    double ectopy = dice.chance(0.5) ? 0 : dice.scale(0.005, 0.1);
    Runnable calm = () -> sinus(count(rest), ectopy);
    return switch (dice.below(14)) {
      case 0, 1 -> sinusArrhythmia(ectopy / 2);
      case 2, 3 -> sickSinus();
      case 4 -> then(calm, () -> atrialRun(count(longest), atrialCoupling * cycle));
      case 5 -> then(calm, () -> ventricularRun(count(longest)));
      case 6 -> geminy(dice.chance(0.7) ? () -> ventricularRun(1) : this::atrialBeat, rest);
      case 7, 8 -> fibrillation(calm, ectopy);
      case 9 -> flutter(calm);
      case 10 -> heartBlock(rest, ectopy);
      case 11 -> then(calm, this::switchBundle);
      case 12 -> pacing(calm, ectopy);
      default -> dice.chance(0.5) ? calm : then(calm, () -> escapeRun(count(longest / 4 + 1)));
    };
  }

  private static Runnable then(Runnable first, Runnable second) {
    return () -> {
      first.run();
      second.run();
    };
  }

  private int count(double typical) {
    return 1 + (int) (typical * dice.scale(0.15, 1.5));
  }

  private void fire(double interval, Path path, BeatClass label) {
    time += Math.max(REFRACTORY, interval);
    if (time < end) {
      complexes.add(new Complex(time, path, label));
    }
  }

  private double sinusCycle() {
    drift = 0.97 * drift + 0.015 * dice.normal() * Math.min(1, cycle);
    return cycle * StrictMath.exp(drift - breathing * breath() + jitter * dice.normal());
  }

  private double breath() {
    return StrictMath.sin(2 * Math.PI * time / breathCycle + 2 * StrictMath.sin(time / 7));
  }

  private void sinusBeat(double interval) {
    fire(interval, conduction, BeatClass.N);
    // The pacemaker wanders within the sinus node, so the P wave grows as the rate does.
    pWaves.add(new PWave(time, 0, 1 + breathing * breath()));
  }

  private void sinus(int beats, double ectopy) {
    for (int i = 0; i < beats; i++) {
      sinusBeat(sinusCycle());
      if (dice.chance(ectopy)) {
        ventricularRun(dice.chance(0.85) ? 1 : 2);
      } else if (dice.chance(ectopy / 3)) {
        atrialBeat();
      }
    }
  }

  private Runnable sinusArrhythmia(double ectopy) {
    cycle = dice.between(0.7, 1.3);
    breathing = dice.between(0.08, 0.36);
    jitter = breathing * dice.between(0.15, 0.45);
    return () -> sinus(50, ectopy);
  }

  private void atrialBeat() {
    atrialRun(1, atrialCoupling * cycle);
  }

  /** Ectopic atrial beats reset the sinus node, which then takes a little longer. */
  private void atrialRun(int beats, double interval) {
    double pace = interval * dice.factor(0.05);
    double unrest = dice.scale(0.01, 0.06);
    for (int i = 0; i < beats; i++) {
      fire(pace * dice.factor(unrest), conduction, BeatClass.S);
      pWaves.add(new PWave(time, dice.chance(0.95) ? 1 : 2, 1));
    }
    sinusBeat(sinusCycle() * dice.between(1, beats > 2 ? 1.5 : 1.25));
  }

  /** A slow, failing sinus node, whose place an atrial focus takes much of the time. */
  private Runnable sickSinus() {
    cycle = dice.scale(1.05, 2.2);
    jitter = dice.scale(0.02, 0.15);
    double pace = Math.min(dice.between(0.5, 1), 0.7 * cycle);
    double run = dice.scale(1.5, 14);
    double rest = dice.scale(0.3, 4);
    return () -> {
      atrialRun(count(run), pace);
      sinus(count(rest) - 1, 0);
    };
  }

  private Runnable geminy(Runnable ectopic, double rest) {
    int between = dice.chance(0.7) ? 0 : 1;
    double length = dice.scale(10, 500);
    return () -> {
      sinus(count(rest / 4), 0);
      for (int i = count(length); i > 0; i--) {
        ectopic.run();
        sinus(between, 0);
      }
    };
  }

  /** The sinus node runs on, and its next beat that finds the ventricles ready is conducted. */
  private void ventricularRun(int beats) {
    double sinus = time + sinusCycle();
    double coupling = ventricularCoupling * Math.min(cycle, 0.6 + 0.3 * cycle);
    double pace = coupling * dice.between(0.7, 1.1);
    for (int i = 0; i < beats; i++) {
      fire((i == 0 ? coupling : pace) * dice.factor(0.04), Path.ECTOPIC, BeatClass.V);
    }
    for (; sinus < time + Math.min(0.42, 0.8 * cycle); sinus += sinusCycle()) {
      pWaves.add(new PWave(sinus, 0, 1));
    }
    sinusBeat(sinus - time + (sinus - time < 0.55 ? 0.04 : 0));
  }

  /** A ventricular focus takes over from a sinus node that pauses. */
  private void escapeRun(int beats) {
    double pace = cycle * dice.between(0.9, 1.6);
    for (int i = 0; i < beats; i++) {
      fire(pace * dice.factor(0.03), Path.ECTOPIC, BeatClass.V);
    }
  }

  private Runnable fibrillation(Runnable calm, double ectopy) {
    double mean = dice.scale(0.42, 1.3);
    double unrest = dice.between(0.13, 0.3);
    double length = dice.chance(0.6) ? 2000 : dice.scale(60, 400);
    return () -> {
      double from = time;
      for (int i = count(length) + 20; i > 0; i--) {
        fire(0.2 + (mean - 0.2) * dice.factor(unrest * 1.35), conduction, BeatClass.N);
        if (dice.chance(ectopy * 1.5)) {
          fire(0.62 * ventricularCoupling * dice.factor(0.08), Path.ECTOPIC, BeatClass.V);
          time += 0.25 * mean;
        }
      }
      spells.add(new Spell(from, time, Quiver.FIBRILLATION, dice.between(0.12, 0.2)));
      calm.run();
    };
  }

  private Runnable flutter(Runnable calm) {
    double atrial = dice.between(0.18, 0.26);
    double change = dice.scale(0.03, 0.7);
    return () -> {
      double from = time;
      int ratio = 2 + dice.below(3);
      for (int i = count(600) + 30; i > 0; i--) {
        ratio = dice.chance(change) ? 2 + dice.below(3) : ratio;
        fire(ratio * atrial + 0.012 * dice.normal(), conduction, BeatClass.N);
      }
      spells.add(new Spell(from, time, Quiver.FLUTTER, atrial));
      calm.run();
    };
  }

  /** Sinus beats that fail, or fail to reach the ventricles, singly or every second time. */
  private Runnable heartBlock(double rest, double ectopy) {
    boolean atriaFire = dice.chance(0.6);
    double length = dice.chance(0.6) ? 0 : dice.scale(2, 60);
    return () -> {
      sinus(count(rest / 2), ectopy / 3);
      for (int i = count(length); i > 0; i--) {
        double lost = sinusCycle();
        if (atriaFire) {
          pWaves.add(new PWave(time + lost, 0, 1));
        }
        sinusBeat(lost + sinusCycle() * (atriaFire ? 1 : dice.between(0.5, 1.5)));
      }
    };
  }

  private void switchBundle() {
    conduction = conduction == Path.CONDUCTED ? Path.BLOCKED_BUNDLE : Path.CONDUCTED;
    sinus(4, 0);
  }

  /** A pacemaker that keeps its own rate or follows the sinus node, always or on demand. */
  private Runnable pacing(Runnable calm, double ectopy) {
    double pace = dice.between(0.7, 1.1);
    boolean tracking = dice.chance(0.3);
    double length = dice.scale(20, 2000);
    cycle = pace * dice.between(0.8, 1);
    return () -> {
      for (int i = count(length); i > 0; i--) {
        fire(tracking ? sinusCycle() : pace, Path.PACED, BeatClass.Q);
        if (tracking) {
          pWaves.add(new PWave(time, 0, 1));
        }
        if (dice.chance(ectopy / 2)) {
          fire(ventricularCoupling * pace, Path.ECTOPIC, BeatClass.V);
        }
      }
      calm.run();
    };
  }
}
