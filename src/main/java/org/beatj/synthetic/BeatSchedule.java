package org.beatj.synthetic;

import java.util.Arrays;
import org.beatj.beat.BeatClass;
import org.beatj.beat.RhythmEpisode;

/**
 * When each beat comes. An atrial premature beat resets the sinus node. A ventricular one leaves it
 * running and hides the next sinus beat, which makes the compensatory pause.
 */
final class BeatSchedule {
  /** Human seconds after a beat in which the ventricles can't be excited again, at rest. */
  private static final double REFRACTORY = 0.36;

  /** Human seconds that stay free of beats at either end, so that no QRS complex is cut. */
  private static final double MARGIN = 0.15;

  private final Recipe recipe;
  private double[] times = new double[64];
  private BeatClass[] labels = new BeatClass[64];
  private int size;

  /** The first beat since the start or the last fibrillation, which is a normal one. */
  private int resumed;

  BeatSchedule(Recipe recipe) {
    this.recipe = recipe;
    double margin = Math.max(MARGIN * recipe.species.waveScale(), 1 / recipe.rate);
    double sinus = margin + 0.4 * recipe.cycle();
    while (true) {
      BeatClass label = nextLabel();
      double time = label == BeatClass.N ? sinus : times[size - 1] + coupling(label);
      if (time > recipe.duration - margin) {
        return;
      }
      Fibrillation fibrillation = recipe.fibrillationAt(time);
      if (fibrillation != null) {
        sinus = addConducted(fibrillation, time, recipe.duration - margin) + recipe.cycle();
        continue;
      }
      add(time, label);
      if (label == BeatClass.S) {
        sinus = time + 1.08 * cycleAt(time);
      }
      while (sinus < time + (label == BeatClass.V ? 0.8 : 0.1) * recipe.cycle()) {
        sinus += cycleAt(sinus);
      }
    }
  }

  /** Adds the beats of a fibrillation from a time on, and returns when it is over. */
  private double addConducted(Fibrillation fibrillation, double from, double limit) {
    double end = Math.min(fibrillation.to, limit);
    if (fibrillation.kind == RhythmEpisode.Kind.ATRIAL_FIBRILLATION) {
      for (double time = from; time < end; time += fibrillation.interval(recipe, size)) {
        add(time, BeatClass.N);
      }
    }
    resumed = size;
    return end;
  }

  int size() {
    return size;
  }

  /** Returns the seconds to a beat's main peak. */
  double time(int index) {
    return times[index];
  }

  BeatClass label(int index) {
    return labels[index];
  }

  /** Returns the index of the first beat at or after a time. */
  int indexFrom(double time) {
    int found = Arrays.binarySearch(times, 0, size, time);
    return found >= 0 ? found : -found - 1;
  }

  private BeatClass nextLabel() {
    if (size == resumed) {
      return BeatClass.N;
    }
    if (!recipe.pattern.isEmpty()) {
      int position = size % recipe.pattern.length();
      return BeatClass.valueOf(recipe.pattern.substring(position, position + 1));
    }
    if (labels[size - 1] != BeatClass.N) {
      return BeatClass.N;
    }
    // Only a normal beat can be followed by an ectopic one, so the draw is over the normal share.
    double normal = 1 - recipe.supraventricular - recipe.ventricular;
    double draw = Math.abs(Noise.uniform(recipe.seed + 2, size)) * normal;
    if (draw < recipe.ventricular) {
      return BeatClass.V;
    }
    return draw < recipe.ventricular + recipe.supraventricular ? BeatClass.S : BeatClass.N;
  }

  private double coupling(BeatClass label) {
    double share =
        (label == BeatClass.V ? 0.6 : 0.66) + 0.04 * Noise.uniform(recipe.seed + 3, size);
    double earliest = Math.min(REFRACTORY * recipe.species.rhythmScale(), 0.8 * recipe.cycle());
    return Math.max(share * recipe.cycle(), earliest);
  }

  /** Returns the sinus cycle, which follows breathing, blood pressure waves and a slow drift. */
  private double cycleAt(double time) {
    double humanTime = time / recipe.species.rhythmScale();
    double variation =
        -0.025 * recipe.breath(time)
            + 0.03 * Noise.smooth(recipe.seed + 4, humanTime / 4)
            + 0.04 * Noise.smooth(recipe.seed + 5, humanTime / 45)
            + 0.005 * Noise.normal(recipe.seed + 6, size);
    double calm = Math.min(1, recipe.cycle() * recipe.species.typicalBpm() / 60);
    return recipe.cycle() * (1 + calm * variation);
  }

  private void add(double time, BeatClass label) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    times[size] = time;
    labels[size++] = label;
  }
}
