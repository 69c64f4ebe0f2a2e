package org.beatj.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Species;

/** The settings of a {@link SyntheticEcg}, which changes them only in a fresh copy. */
final class Recipe {
  private static final double HUMAN_BREATHS_PER_SECOND = 0.25;

  final long seed;
  double rate = 360;
  double duration = 60;
  double bpm = Double.NaN;
  Species species = Species.HUMAN;
  int leads = 2;
  double supraventricular = 0.04;
  double ventricular = 0.06;
  String pattern = "";
  double tWave = 0.25;
  double noise = 0.01;
  double wander = 0.08;
  final List<Fibrillation> fibrillations = new ArrayList<>();

  Recipe(long seed) {
    this.seed = seed;
  }

  Recipe(Recipe other) {
    seed = other.seed;
    rate = other.rate;
    duration = other.duration;
    bpm = other.bpm;
    species = other.species;
    leads = other.leads;
    supraventricular = other.supraventricular;
    ventricular = other.ventricular;
    pattern = other.pattern;
    tWave = other.tWave;
    noise = other.noise;
    wander = other.wander;
    fibrillations.addAll(other.fibrillations);
  }

  long length() {
    return Math.max(1, Math.round(duration * rate));
  }

  /** Returns the fibrillation at a time, or null. */
  Fibrillation fibrillationAt(double time) {
    for (Fibrillation each : fibrillations) {
      if (each.holds(time)) {
        return each;
      }
    }
    return null;
  }

  /** Returns the mean seconds between sinus beats. */
  double cycle() {
    return 60 / (Double.isNaN(bpm) ? species.typicalBpm() : bpm);
  }

  /** Returns how full the lungs are at a time, from -1 to 1. Breaths vary in length. */
  double breath(double time) {
    double breaths = time * HUMAN_BREATHS_PER_SECOND / species.rhythmScale();
    return Noise.swing(2 * (breaths + 0.4 * Noise.smooth(seed + 1, breaths / 5)));
  }
}
