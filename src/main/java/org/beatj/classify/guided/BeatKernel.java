package org.beatj.classify.guided;

import static org.beatj.classify.guided.Trait.EMBEDDING;
import static org.beatj.classify.guided.Trait.NEXT_TO_RR;
import static org.beatj.classify.guided.Trait.PREVIOUS_CLASS;
import static org.beatj.classify.guided.Trait.P_WAVE;
import static org.beatj.classify.guided.Trait.QRS_SHAPE;
import static org.beatj.classify.guided.Trait.QRS_SIZE;
import static org.beatj.classify.guided.Trait.QRS_WIDTH;
import static org.beatj.classify.guided.Trait.RR;
import static org.beatj.classify.guided.Trait.RR_TO_MEDIAN;
import static org.beatj.classify.guided.Trait.RR_TO_SINUS;
import static org.beatj.classify.guided.Trait.S_ODDS;

/**
 * How far the classifier's errors at two beats go together: a correlation from 0 to 1. It falls
 * with a weighted distance of their traits. A part of it fades with the time between them, and
 * another part is that of an episode, whatever its beats look like.
 */
enum BeatKernel {
  /** For telling ventricular beats from conducted ones. */
  ORIGIN(0.14f, 0.06f),
  /** For telling S from N. */
  PREMATURITY(0.2f, 0.13f),
  /** For what the eye would call the same complex. */
  LOOKS(0, 0);

  /** The minutes after which half of the fading part is left. */
  private static final float FADING_MINUTES = 18;

  private static final float EPISODE_MINUTES = 1;

  static {
    ORIGIN.weigh(0.04f, QRS_SHAPE, EMBEDDING, RR, PREVIOUS_CLASS);
    ORIGIN.weigh(0.1f, QRS_SIZE, QRS_WIDTH);
    ORIGIN.weigh(0.15f, S_ODDS);
    PREMATURITY.weigh(0.03f, P_WAVE, EMBEDDING, RR_TO_MEDIAN, NEXT_TO_RR);
    PREMATURITY.weigh(0.08f, RR, S_ODDS, QRS_WIDTH);
    PREMATURITY.weigh(0.4f, RR_TO_SINUS, PREVIOUS_CLASS);
    LOOKS.weigh(0.5f, QRS_SHAPE);
    LOOKS.weigh(0.2f, QRS_SIZE, QRS_WIDTH);
    LOOKS.weigh(0.05f, EMBEDDING);
  }

  private final float[] weights = new float[BeatTraits.TRAITS];
  private final float fading;
  private final float episode;

  BeatKernel(float fading, float episode) {
    this.fading = fading;
    this.episode = episode;
  }

  private void weigh(float weight, Trait... traits) {
    for (Trait trait : traits) {
      weights[trait.ordinal()] = weight;
    }
  }

  /** Takes the squared distances by trait, and the minutes between the beats. */
  float correlation(float[] distances, float minutes) {
    float distance = 1;
    for (int t = 0; t < weights.length; t++) {
      distance += weights[t] * distances[t];
    }
    float lasting = 1 - fading - episode;
    return (lasting + fading * nearness(minutes / FADING_MINUTES)) / (distance * distance)
        + episode * nearness(minutes / EPISODE_MINUTES);
  }

  private static float nearness(float distance) {
    return 1 / (1 + distance * distance);
  }
}
