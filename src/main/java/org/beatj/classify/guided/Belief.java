package org.beatj.classify.guided;

import java.util.Arrays;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.edit.Reply;

/**
 * What the answers make of one distinction, for every beat. A beat's score is its prior, from the
 * classifier, plus a Gaussian process of the classifier's errors. A positive score means yes.
 * Without answers, each beat has the label that it came with.
 */
final class Belief {
  /** The prior, in standard deviations of the errors, that one of log-odds is worth. */
  private static final float TRUST = 0.46f;

  /** The least log-odds for a beat's own label, where the default classifier would give another. */
  private static final float LEAST_ODDS = 0.3f;

  /** The log-odds by which an episode of fibrillation speaks against S. */
  private static final float FIBRILLATION_ODDS = 1.5f;

  /** Against a prior beyond this, the process alone would let an answer change no other beat. */
  private static final float SURE = 0.9f;

  /** The same for a prior that says no. It speaks for many more beats, and is seldom wrong. */
  private static final float SURELY_NOT = 1.8f;

  /** What is left of a sure prior that an answer contradicts. */
  private static final float DOUBTED = 0.45f;

  // The correlations between which a beat goes from unlike an answered one to its look-alike.
  private static final float UNLIKE = 0.35f;
  private static final float ALIKE = 0.6f;

  /** The share of all beats that a single answer may overturn. */
  private static final double MOST_AT_ONCE = 0.25;

  final Distinction distinction;

  private final Correlations correlations;
  private final float[] scores;
  private final double noise;

  /** The beats whose answers say something of the distinction, and what they say. */
  private final int[] answered;

  private final int[] signs;
  private final char[][] columns;
  private final ProbitProcess process;

  Belief(Distinction distinction, AnswerSheet sheet, Correlations correlations) {
    this.distinction = distinction;
    this.correlations = correlations;
    noise = 1 / (distinction.shared * distinction.shared);
    answered =
        sheet.teaching().stream()
            .filter(beat -> distinction.side(sheet.reply(beat)) != 0)
            .mapToInt(beat -> beat)
            .toArray();
    signs = Arrays.stream(answered).map(beat -> distinction.side(sheet.reply(beat))).toArray();
    columns = new char[answered.length][];
    Arrays.setAll(columns, a -> correlations.of(answered[a], distinction.kernel));
    scores = priors(sheet);
    doubtContradictedPriors(sheet);
    process =
        new ProbitProcess(
            Arrays.stream(answered).mapToObj(this::withAnswered).toArray(double[][]::new),
            Arrays.stream(answered).mapToDouble(beat -> scores[beat]).toArray(),
            signs,
            noise);
    for (int a = 0; a < answered.length; a++) {
      float weight = (float) (process.weights[a] / Correlations.ONE);
      char[] column = columns[a];
      for (int beat = 0; beat < scores.length; beat++) {
        scores[beat] += weight * column[beat];
      }
    }
  }

  private float[] priors(AnswerSheet sheet) {
    int[] sides =
        Arrays.stream(BeatClass.values()).map(Reply::of).mapToInt(distinction::side).toArray();
    float[] priors = new float[sheet.size()];
    for (int beat = 0; beat < priors.length; beat++) {
      float odds = correlations.traits.logOdds(distinction, beat);
      Beat original = sheet.original(beat);
      int side = original.edited() ? 0 : sides[original.label().ordinal()];
      priors[beat] = TRUST * (side == 0 ? odds : side * Math.max(LEAST_ODDS, side * odds));
    }
    if (distinction == Distinction.SUPRAVENTRICULAR) {
      for (RhythmEpisode episode : sheet.beats.episodes()) {
        int end = sheet.beats.indexFrom(episode.end());
        for (int beat = sheet.beats.indexFrom(episode.start()); beat < end; beat++) {
          priors[beat] -= priors[beat] < 0 ? TRUST * FIBRILLATION_ODDS : 0;
        }
      }
    }
    return priors;
  }

  /**
   * A classifier that is sure and wrong about a beat is so about its look-alikes, which therefore
   * lose most of their priors. That takes a majority of one among the answers about them, and of
   * two if their shape is that of much of the recording. An answer that was given twice is enough.
   */
  private void doubtContradictedPriors(AnswerSheet sheet) {
    boolean[] surprising = new boolean[answered.length];
    for (int a = 0; a < answered.length; a++) {
      float sure = signs[a] < 0 || sheet.isRepeated(answered[a]) ? SURE : SURELY_NOT;
      surprising[a] = signs[a] * scores[answered[a]] < -sure;
    }
    for (int a = 0; a < answered.length; a++) {
      if (surprising[a]
          && (sheet.isRepeated(answered[a])
              || majority(a, surprising) > (isUsual(a) ? 1.5 : 0.5))) {
        char[] looks = looks(a);
        float loss = 1 - DOUBTED / Math.max(DOUBTED, Math.abs(scores[answered[a]]));
        for (int beat = 0; beat < scores.length; beat++) {
          if (signs[a] * scores[beat] < 0) {
            scores[beat] *= 1 - loss * alike(Math.min(looks[beat], columns[a][beat]));
          }
        }
      }
    }
  }

  private double majority(int a, boolean[] surprising) {
    char[] looks = looks(a);
    double votes = 0;
    for (int b = 0; b < answered.length; b++) {
      int vote = signs[b] != signs[a] ? -1 : surprising[b] ? 1 : 0;
      votes += vote * alike(Math.min(looks[answered[b]], columns[a][answered[b]]));
    }
    return votes;
  }

  private boolean isUsual(int a) {
    char[] looks = looks(a);
    double contradicted = 0;
    for (int beat = 0; beat < scores.length; beat++) {
      contradicted += signs[a] * scores[beat] < 0 ? alike(looks[beat]) : 0;
    }
    return contradicted > MOST_AT_ONCE * scores.length;
  }

  private char[] looks(int a) {
    return correlations.of(answered[a], BeatKernel.LOOKS);
  }

  /** Turns a kept correlation into 0 for a beat that is unlike, and up to 1 for a look-alike. */
  private static float alike(int correlation) {
    return Math.max(0, Math.min(1, (correlation / Correlations.ONE - UNLIKE) / (ALIKE - UNLIKE)));
  }

  /** Returns a beat's correlations with the answered ones. */
  double[] withAnswered(int beat) {
    double[] row = new double[columns.length];
    Arrays.setAll(row, a -> columns[a][beat] / Correlations.ONE);
    return row;
  }

  /** Takes what {@link #withAnswered} gives, for {@link ProbitProcess#reduce}. */
  double[] reduce(double[] withAnswered) {
    return process.reduce(withAnswered);
  }

  /** Returns the standard deviation of a score, given what the answers take of its variance. */
  double spread(double reduction) {
    return Math.sqrt(noise + Math.max(0, 1 - reduction));
  }

  float score(int beat) {
    return scores[beat];
  }

  /** Returns the probability of yes. */
  double probability(int beat) {
    double[] row = withAnswered(beat);
    return StandardNormal.cumulative(scores[beat] / spread(ProbitProcess.dot(row, reduce(row))));
  }
}
