package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.beatj.beat.BeatClass;
import org.beatj.classify.learned.ConductionModel.AtrialEpisode;
import org.beatj.classify.learned.ConductionModel.AtrialRhythm;
import org.beatj.classify.learned.ConductionModel.Path;
import org.beatj.training.SeededRandom;

/**
 * The rhythms that physiology knows and the training records lack or hold only once. Each scenario
 * sets a heart up, and returns a passage that is repeated.
 */
final class RhythmScenarios {
  private final SeededRandom random;
  private final ConductionModel heart;

  /** The typical number of beats between the events of a scenario, and of those in a run. */
  private final double rest;

  private final double longest;

  /** The probability of an ectopic beat after a sinus beat. */
  private final double ectopy;

  private RhythmScenarios(double seconds, SeededRandom random) {
    this.random = random;
    heart = new ConductionModel(seconds, random);
    rest = random.scale(3, 120);
    longest = random.scale(3, 150);
    ectopy = random.chance(0.5) ? 0 : random.scale(0.005, 0.1);
  }

  /** Returns the heart of a random scenario. */
  static ConductionModel play(double seconds, SeededRandom random) {
    RhythmScenarios scenarios = new RhythmScenarios(seconds, random);
    Runnable passage = random.oneOf(scenarios.deck()).get();
    while (scenarios.heart.time < scenarios.heart.end) {
      passage.run();
    }
    return scenarios.heart;
  }

  /** Returns each scenario as many times as it is likely. */
  private List<Supplier<Runnable>> deck() {
    List<Supplier<Runnable>> deck = new ArrayList<>();
    add(deck, 4, this::sinusArrhythmia);
    add(deck, 3, this::sinusTachycardia);
    add(deck, 2, this::exercise);
    add(deck, 1, this::vagalBursts);
    add(deck, 3, this::arousals);
    add(deck, 3, this::sickSinus);
    add(deck, 3, this::restlessAtria);
    add(deck, 4, this::tachycardia);
    add(deck, 3, () -> fibrillation(random.scale(0.42, 1.3), 2000));
    add(deck, 2, () -> fibrillation(random.scale(0.36, 0.7), random.scale(20, 300)));
    add(deck, 2, this::flutter);
    add(deck, 1, this::heartBlock);
    add(deck, 2, this::secondDegreeBlock);
    add(deck, 1, this::pacing);
    add(deck, 1, () -> () -> heart.sinus(50, random.scale(0.03, 0.4)));
    add(deck, 1, () -> geminy(() -> heart.ventricularRun(1)));
    add(deck, 1, () -> geminy(() -> atrialRun(1)));
    add(deck, 1, () -> afterCalm(() -> atrialRun(count(longest / 4 + 1))));
    add(deck, 2, () -> afterCalm(() -> heart.ventricularRun(count(longest))));
    add(deck, 1, () -> afterCalm(this::junctionalEscape));
    add(deck, 3, () -> afterCalm(this::ventricularEscape));
    add(deck, 3, this::intermittentBlock);
    return deck;
  }

  private static void add(List<Supplier<Runnable>> deck, int times, Supplier<Runnable> scenario) {
    deck.addAll(Collections.nCopies(times, scenario));
  }

  private int count(double typical) {
    return 1 + (int) (typical * random.scale(0.15, 1.5));
  }

  private void calm() {
    heart.sinus(count(rest), ectopy);
  }

  private Runnable afterCalm(Runnable event) {
    return () -> {
      calm();
      event.run();
    };
  }

  private void atrialRun(int beats) {
    heart.atrialRun(beats, heart.atrialCoupling * heart.cycle);
  }

  private Runnable sinusArrhythmia() {
    heart.cycle = random.between(0.7, 1.3);
    heart.breathing = random.between(0.08, 0.36);
    heart.jitter = heart.breathing * random.between(0.15, 0.45);
    return () -> heart.sinus(50, ectopy / 2);
  }

  /** However fast and steady, a rhythm that never starts or stops at once is the sinus node's. */
  private Runnable sinusTachycardia() {
    heart.setCycle(random.scale(0.3, 0.6));
    return () -> heart.sinus(50, ectopy / 3);
  }

  /** The sinus node speeds up and slows down, by a few percent a beat at most. */
  private Runnable exercise() {
    return () -> {
      double target = random.scale(0.33, 1.1);
      double haste = random.scale(0.02, 0.18);
      for (int i = count(80); i > 0; i--) {
        heart.cycle += Math.min(haste * (target - heart.cycle), 0.05);
        heart.sinus(1, 0);
      }
      calm();
    };
  }

  /** The vagus slows the sinus node within a beat or two, and it recovers gradually. */
  private Runnable vagalBursts() {
    heart.setCycle(random.scale(0.45, 1));
    double usual = heart.cycle;
    double length = random.scale(4, 60);
    double recovery = random.between(0.12, 0.35);
    return () -> {
      heart.cycle = usual * random.between(1.15, 1.7);
      heart.sinus(count(length / 4), 0);
      for (int i = 3 + count(length); i > 0; i--) {
        heart.cycle += recovery * (usual - heart.cycle);
        heart.sinus(1, ectopy / 3);
      }
    };
  }

  /** A restless sinus node is driven fast and steady for a while, and may be let go at once. */
  private Runnable arousals() {
    heart.end *= random.scale(1, 2);
    double slow = random.scale(0.7, 1.4);
    heart.cycle = slow;
    double fast = Math.max(0.33, slow * random.between(0.42, 0.75));
    double restless = random.scale(0.02, 0.15);
    double length = random.scale(20, 400);
    return () -> {
      glide(slow, random.scale(0.05, 0.6), count(length), slow, fast, restless);
      glide(fast, random.scale(0.03, 0.2), count(length) + 20, slow, fast, restless);
    };
  }

  private void glide(
      double to, double haste, int beats, double slow, double fast, double restless) {
    for (int i = 0; i < beats; i++) {
      heart.cycle += haste * (to - heart.cycle);
      double ease = (heart.cycle - fast) / (slow - fast);
      heart.breathing = 0.003 + restless * ease * ease;
      heart.jitter = 0.005 + heart.breathing / 3;
      heart.sinus(1, ectopy / 4);
      // The pacemaker shifts within the node, which changes the P wave.
      heart.pWaves.add(new ConductionModel.PWave(heart.time, 2, 0.6 * (1 - ease)));
    }
  }

  /** A slow, failing sinus node, whose place an atrial focus takes much of the time. */
  private Runnable sickSinus() {
    heart.cycle = random.scale(1.05, 2.2);
    heart.jitter = random.scale(0.02, 0.15);
    double pace = Math.min(random.between(0.5, 1), 0.7 * heart.cycle);
    double run = random.scale(1.5, 14);
    double between = random.scale(0.3, 4);
    return () -> {
      heart.atrialRun(count(run), pace);
      heart.sinus(count(between) - 1, 0);
    };
  }

  /** So many atrial beats, at such changing times, that only P waves tell it from fibrillation. */
  private Runnable restlessAtria() {
    double share = random.between(0.15, 0.6);
    double scatter = random.between(0.04, 0.16);
    return () -> {
      heart.sinus(1, ectopy);
      while (random.chance(share)) {
        double coupling = Math.min(0.88, heart.atrialCoupling * random.factor(scatter));
        heart.atrialRun(random.chance(0.75) ? 1 : 2 + random.below(2), coupling * heart.cycle);
      }
    };
  }

  /** A supraventricular tachycardia, which starts and stops at once and may last for minutes. */
  private Runnable tachycardia() {
    heart.cycle = random.scale(0.58, 1.1);
    heart.end *= random.scale(1, 3);
    double pace = Math.min(random.between(0.3, 0.54), 0.68 * heart.cycle);
    double length = random.scale(15, heart.end * 2);
    double unrest = random.scale(0.004, 0.045);
    return () -> {
      heart.sinus(count(length / 2), ectopy * 2);
      heart.atrialRun(count(3), pace);
      heart.sinus(count(3), ectopy * 2);
      double slowing = 1;
      for (int i = count(length); i > 0; i--) {
        slowing = StrictMath.pow(slowing, 0.995) * random.factor(0.004);
        if (random.chance(ectopy / 5)) {
          heart.fire(0.85 * pace, Path.ECTOPIC, BeatClass.V);
          heart.time += 0.15 * pace;
        }
        heart.conduct(pace * slowing * random.factor(unrest), BeatClass.S);
        heart.addP(heart.time, 1);
      }
      heart.sinusBeat(heart.sinusCycle() * random.between(1, 1.5));
    };
  }

  private Runnable fibrillation(double mean, double length) {
    double unrest = random.between(0.13, 0.43);
    return () -> {
      heart.sinus(length < 400 ? count(rest) : 0, ectopy);
      double from = heart.time;
      for (int i = count(length) + 20; i > 0; i--) {
        heart.conduct(0.2 + (mean - 0.2) * random.factor(unrest), BeatClass.N);
        if (random.chance(ectopy * 1.5)) {
          double coupling = 0.62 * heart.ventricularCoupling * random.factor(0.08);
          heart.fire(coupling, Path.ECTOPIC, BeatClass.V);
          heart.time += 0.25 * mean;
        }
      }
      heart.fibrillated(from, random.between(0.12, 0.2));
    };
  }

  private Runnable flutter() {
    double atrial = random.between(0.18, 0.26);
    double change = random.scale(0.004, 0.5);
    double restless = random.scale(0.03, 0.4);
    double length = random.chance(0.7) ? 10_000 : 400;
    heart.end *= random.scale(1, 2);
    double jitter = random.between(0.008, 0.025);
    // Every second wave is most often the one that gets through.
    List<Integer> ratios = List.of(2, 2, 2, 3, 4, 4);
    return () -> {
      double from = heart.time;
      int ratio = 4;
      double delay = 0;
      for (int i = count(length) + 30; i > 0 && heart.time < heart.end; i--) {
        ratio =
            random.chance(ratio == 2 ? change : restless + change) ? random.oneOf(ratios) : ratio;
        double before = delay;
        delay = jitter * random.normal();
        heart.conduct(ratio * atrial + delay - before, BeatClass.N);
      }
      heart.episodes.add(new AtrialEpisode(from, heart.time, AtrialRhythm.FLUTTER, atrial));
      calm();
    };
  }

  /** Sinus beats that fail, or fail to reach the ventricles, singly or every second time. */
  private Runnable heartBlock() {
    boolean atriaFire = random.chance(0.6);
    double length = random.chance(0.6) ? 0 : random.scale(2, 60);
    return () -> {
      heart.sinus(count(rest / 2), ectopy / 3);
      for (int i = count(length); i > 0; i--) {
        double lost = heart.sinusCycle();
        if (atriaFire) {
          heart.addP(heart.time + lost, 0);
        }
        heart.sinusBeat(lost + heart.sinusCycle() * (atriaFire ? 1 : random.between(0.5, 1.5)));
      }
    };
  }

  /**
   * Every so many beats one is lost, after a steady PR interval or, as Wenckebach's, a growing one.
   */
  private Runnable secondDegreeBlock() {
    heart.setCycle(random.scale(0.5, 1.1));
    double growth = random.chance(0.5) ? 0 : random.between(0.04, 0.16);
    int conducted = 2 + (int) random.scale(0.5, 7);
    int varied = random.chance(0.5) ? 1 : 3;
    return () -> {
      double sinus = heart.time + heart.sinusCycle();
      for (int i = 0, beats = conducted + random.below(varied); i < beats; i++) {
        heart.addP(sinus, 0);
        heart.conduct(sinus + growth * i / (i + 1) - heart.time, BeatClass.N);
        sinus += heart.sinusCycle();
      }
      heart.addP(sinus, 0);
      heart.time = sinus;
    };
  }

  /** A pacemaker that keeps its own rate or follows the sinus node, always or on demand. */
  private Runnable pacing() {
    double pace = random.between(0.7, 1.1);
    boolean tracking = random.chance(0.3);
    double length = random.scale(20, 2000);
    heart.cycle = pace * random.between(0.8, 1);
    return () -> {
      for (int i = count(length); i > 0; i--) {
        heart.fire(tracking ? heart.sinusCycle() : pace, Path.PACED, BeatClass.Q);
        if (tracking) {
          heart.addP(heart.time, 0);
        }
        if (random.chance(ectopy / 2)) {
          heart.fire(heart.ventricularCoupling * pace, Path.ECTOPIC, BeatClass.V);
        }
      }
      calm();
    };
  }

  private Runnable geminy(Runnable ectopic) {
    int between = random.chance(0.7) ? 0 : 1;
    double length = random.scale(10, 500);
    return () -> {
      heart.sinus(count(rest / 4), 0);
      for (int i = count(length); i > 0; i--) {
        ectopic.run();
        heart.sinus(between, 0);
      }
    };
  }

  private void junctionalEscape() {
    double pace = Math.max(1, heart.cycle) * random.between(1.1, 1.5);
    heart.escapeRun(count(longest / 8 + 1), pace, heart.conduction, BeatClass.S);
  }

  private void ventricularEscape() {
    double pace = heart.cycle * random.scale(0.8, 1.5);
    heart.escapeRun(count(longest / 2 + 1), pace, Path.ECTOPIC, BeatClass.V);
  }

  private Runnable intermittentBlock() {
    double recovery = random.chance(0.8) ? random.between(1, 1.1) : random.between(1.1, 2);
    heart.setCycle(random.scale(0.6, 1) * (heart.conduction == Path.CONDUCTED ? recovery : 1));
    return afterCalm(() -> heart.switchBundle(recovery));
  }
}
