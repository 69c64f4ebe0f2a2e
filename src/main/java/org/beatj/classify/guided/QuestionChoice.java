package org.beatj.classify.guided;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Picks the beat whose answer is expected to take the most from the summed squared error of all
 * beats' probabilities. The sum is estimated from a priority sample (Duffield et al. 2007), in
 * which doubtful beats are the likelier, so the work hardly grows with the recording.
 */
final class QuestionChoice {
  private static final int SAMPLED = 400;

  /** The first so many of the sample may be asked about. */
  private static final int CANDIDATES = 100;

  /** The gain, about that in right labels, below which a question is not worth asking. */
  private static final double LEAST_GAIN = 0.08;

  /** The same as a share of all beats, which counts in long recordings. */
  private static final double LEAST_SHARE = 2e-5;

  /** After so many answers in a row that changed nothing, each further one doubles that bar. */
  private static final int PATIENCE = 3;

  /** The multiplier of Fibonacci hashing. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private static final int LOOK_ALIKES = 20;
  private static final Distinction[] DISTINCTIONS = Distinction.values();
  private static final int KERNELS = BeatKernel.values().length;

  private final Beliefs beliefs;
  private final AnswerSheet sheet;
  private final int[] sample;

  /** How many beats each of the sample stands for. */
  private final double[] weights;

  /** By candidate, beat of the sample and kernel. */
  private final float[][][] correlations;

  private final double[] gains;

  private QuestionChoice(Beliefs beliefs) {
    this.beliefs = beliefs;
    sheet = beliefs.sheet;
    double[] doubts = new double[sheet.size()];
    double[] priorities = new double[sheet.size()];
    for (int beat = 0; beat < doubts.length; beat++) {
      doubts[beat] = sheet.isOpen(beat) ? doubt(beat) : 0;
      priorities[beat] = doubts[beat] / lot(sheet.beats.get(beat).sample());
    }
    int[] ranked = highest(priorities, SAMPLED + 1);
    sample = Arrays.copyOf(ranked, Math.min(SAMPLED, ranked.length));
    double threshold = ranked.length > SAMPLED ? priorities[ranked[SAMPLED]] : 0;
    weights = Arrays.stream(sample).mapToDouble(b -> Math.max(1, threshold / doubts[b])).toArray();
    gains = new double[Math.min(CANDIDATES, sample.length)];
    correlations = new float[gains.length][sample.length][KERNELS];
    for (int c = 0; c < gains.length; c++) {
      for (int s = 0; s < sample.length; s++) {
        beliefs.correlations.between(sample[c], sample[s], correlations[c][s]);
      }
    }
  }

  /** Returns the index in the sheet of the beat to ask about, if any is worth it. */
  static Optional<Integer> best(Beliefs beliefs) {
    QuestionChoice choice = new QuestionChoice(beliefs);
    for (Distinction distinction : DISTINCTIONS) {
      choice.addGains(beliefs.of(distinction));
    }
    return choice.best();
  }

  /** Draws from above 0 up to 1 by a beat's place, so that a history has always one question. */
  private static double lot(long sample) {
    long mixed = (sample + 1) * GOLDEN;
    return (((mixed ^ mixed >>> 32) * GOLDEN >>> 11) + 1) * 0x1p-53;
  }

  private double doubt(int beat) {
    double doubt = 1e-4;
    for (Distinction distinction : DISTINCTIONS) {
      double yes = beliefs.roughly(distinction, beat);
      doubt += beliefs.relevance(distinction, beat) * yes * (1 - yes);
    }
    return doubt;
  }

  /** An answer moves another beat's probability by their covariance times both their slopes. */
  private void addGains(Belief belief) {
    double[][] rows = new double[sample.length][];
    double[][] reduced = new double[sample.length][];
    double[] slopes = new double[sample.length];
    double[] variances = new double[sample.length];
    double[] relevances = new double[sample.length];
    for (int s = 0; s < sample.length; s++) {
      rows[s] = belief.withAnswered(sample[s]);
      reduced[s] = belief.reduce(rows[s]);
      double spread = belief.spread(ProbitProcess.dot(rows[s], reduced[s]));
      double z = belief.score(sample[s]) / spread;
      slopes[s] = StandardNormal.density(z) / spread;
      variances[s] = StandardNormal.cumulative(z) * StandardNormal.cumulative(-z);
      relevances[s] = beliefs.relevance(belief.distinction, sample[s]);
    }
    int kernel = belief.distinction.kernel.ordinal();
    for (int c = 0; c < gains.length; c++) {
      double sum = 0;
      for (int s = 0; s < sample.length; s++) {
        double covariance = correlations[c][s][kernel] - ProbitProcess.dot(rows[c], reduced[s]);
        double move = slopes[s] * covariance * slopes[c];
        sum += s == c ? 0 : weights[s] * relevances[s] * move * move;
      }
      gains[c] += relevances[c] * (variances[c] + sum / (variances[c] + ProbitProcess.SLIPS));
    }
  }

  private Optional<Integer> best() {
    float[] alike = new float[KERNELS];
    for (int c = 0; c < gains.length; c++) {
      // A user who can't say what a beat is can't say it of its twin either.
      for (int skipped : sheet.skipped()) {
        beliefs.correlations.between(sample[c], skipped, alike);
        double likeness =
            likeness(alike[BeatKernel.LOOKS.ordinal()], alike[BeatKernel.PREMATURITY.ordinal()]);
        gains[c] *= sample[c] == skipped ? 0 : 1 - likeness;
      }
    }
    double least =
        Math.scalb(
            Math.max(LEAST_GAIN, LEAST_SHARE * sheet.size()),
            Math.max(0, sheet.confirmations - PATIENCE));
    return IntStream.range(0, gains.length)
        .filter(c -> gains[c] >= least && !sheet.isDeleted(sample[c]))
        .boxed()
        .max(Comparator.comparingDouble(c -> gains[c]))
        .map(c -> sample[c]);
  }

  /** Returns the samples of the beats that are most like one, in order. */
  static long[] lookAlikes(Beliefs beliefs, int beat) {
    double[] likenesses = new double[beliefs.sheet.size()];
    char[] looks = beliefs.correlations.of(beat, BeatKernel.LOOKS);
    char[] timing = beliefs.correlations.of(beat, BeatKernel.PREMATURITY);
    for (int other = 0; other < likenesses.length; other++) {
      if (other != beat && !beliefs.sheet.isDeleted(other)) {
        likenesses[other] = likeness(looks[other], timing[other]);
      }
    }
    int[] nearest = highest(likenesses, LOOK_ALIKES);
    return Arrays.stream(nearest)
        .filter(other -> likenesses[other] >= likenesses[nearest[0]] / 2)
        .mapToLong(other -> beliefs.sheet.beats.get(other).sample())
        .sorted()
        .toArray();
  }

  /** Takes two correlations. A beat's looks count for more than its timing. */
  private static double likeness(float looks, float timing) {
    return looks * Math.sqrt(timing);
  }

  /** Returns the indices of up to a count of positive values, from the highest down. */
  private static int[] highest(double[] values, int count) {
    Comparator<Integer> rising =
        Comparator.<Integer>comparingDouble(i -> values[i]).thenComparing(i -> i);
    PriorityQueue<Integer> best = new PriorityQueue<>(rising);
    double lowest = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > lowest) {
        best.add(i);
        if (best.size() > count) {
          lowest = values[best.remove()];
        }
      }
    }
    return best.stream().sorted(rising.reversed()).mapToInt(i -> i).toArray();
  }
}
