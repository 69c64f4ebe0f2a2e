package org.beatj.synthetic;

import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;

/** A stretch of a synthetic ECG in which the atria or the ventricles fibrillate or flutter. */
final class Fibrillation {
  /** Human seconds from one flutter wave to the next. */
  private static final double FLUTTER_CYCLE = 0.21;

  final Kind kind;
  final double from;
  final double to;

  /** The flutter waves to each conducted one, or 0 for fibrillation. */
  private final int block;

  Fibrillation(Kind kind, double from, double to, int block) {
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.block = block;
  }

  boolean holds(double time) {
    return time >= from && time < to;
  }

  RhythmEpisode episode(Recipe recipe) {
    long end = Math.min(recipe.length(), (long) Math.ceil(to * recipe.rate));
    return new RhythmEpisode(Math.min(end - 1, (long) (from * recipe.rate)), end, kind);
  }

  /** Returns the seconds from a conducted beat of an atrial episode to the next. */
  double interval(Recipe recipe, int beat) {
    if (block > 0) {
      return block * FLUTTER_CYCLE * recipe.species.rhythmScale();
    }
    return 0.85 * recipe.cycle() * StrictMath.exp(0.22 * Noise.normal(recipe.seed + 8, beat));
  }

  /** Returns the millivolts of its waves in a lead, at a time that it holds. */
  double wave(Recipe recipe, LeadAxis lead, double time) {
    double seconds = (time - from) / recipe.species.rhythmScale();
    if (block > 0) {
      double phase = seconds / FLUTTER_CYCLE % 1;
      double sawtooth = Noise.swing(phase < 0.3 ? phase / 0.3 : 1 + (phase - 0.3) / 0.7);
      return sawtooth * lead.project(0.01, 0.12, 0.06);
    }
    boolean atrial = kind == Kind.ATRIAL_FIBRILLATION;
    double[] dipole = new double[3];
    for (int axis = 0; axis < dipole.length; axis++) {
      long stream = recipe.seed + 10 + 2 * axis;
      double cycles = (atrial ? 6.5 : 5) * seconds + 0.7 * Noise.smooth(stream, 1.2 * seconds);
      dipole[axis] = Noise.swing(2 * cycles) * (1 + 0.6 * Noise.smooth(stream + 1, 1.5 * seconds));
    }
    return (atrial ? 0.025 : 0.35) * lead.project(dipole[0], dipole[1], dipole[2]);
  }
}
