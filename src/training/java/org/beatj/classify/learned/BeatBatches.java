package org.beatj.classify.learned;

import java.util.Arrays;
import java.util.List;
import org.beatj.training.Dice;
import org.beatj.training.Standardiser;

/** Draws batches: passages of many examples, end to end, with standardised features. */
final class BeatBatches {
  static final int SIZE = 2048;

  private static final int PASSAGE = 96;

  /** The most leads of an example. One lead alone is given twice, which doesn't change its mean. */
  private static final int LEADS = 2;

  /**
   * The deviation of an offset that each feature gets throughout a passage. It keeps the network
   * from knowing a patient by the exact value of a feature.
   */
  private static final double BLUR = 0.15;

  /** Room for the groups of one passage. */
  private static final int GROUPS = 64;

  final Standardiser leadStandard;
  final Standardiser rhythmStandard;

  private final List<BeatExample> examples;
  private final double[] cumulative;
  private final Dice dice;

  /** Features and their labels. */
  record Batch(BeatFeatures features, int[] labels) {}

  BeatBatches(List<BeatExample> examples, Dice dice) {
    this.examples = examples;
    this.dice = dice;
    leadStandard =
        Standardiser.of(examples.stream().map(each -> each.features().leads[0].arrays()).toList());
    rhythmStandard =
        Standardiser.of(examples.stream().map(each -> each.features().timing.arrays()).toList());
    double[] totals = new double[BeatExample.Kind.values().length];
    for (BeatExample example : examples) {
      totals[example.kind().ordinal()] += weight(example);
    }
    cumulative = new double[examples.size()];
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      BeatExample example = examples.get(i);
      sum += example.kind().share * weight(example) / totals[example.kind().ordinal()];
      cumulative[i] = sum;
    }
  }

  /** An example is drawn by its length, and more often the more of its beats aren't normal. */
  private static double weight(BeatExample example) {
    int[] labels = example.labels();
    double abnormal = Arrays.stream(labels).filter(label -> label > 0).count();
    return Math.max(labels.length, PASSAGE) * (1 + Math.min(1, 20 * abnormal / labels.length));
  }

  Batch next() {
    BeatFeatures features =
        new BeatFeatures(
            new FeatureTable[] {
              new FeatureTable(new float[LeadFeatures.COUNT][SIZE]),
              new FeatureTable(new float[LeadFeatures.COUNT][SIZE])
            },
            new float[LEADS][SIZE],
            new FeatureTable(new float[TimingFeatures.COUNT][SIZE]),
            new int[SIZE],
            new boolean[SIZE]);
    Batch batch = new Batch(features, new int[SIZE]);
    for (int at = 0, passage = 0; at < SIZE; passage++) {
      int found =
          Arrays.binarySearch(cumulative, dice.between(0, cumulative[cumulative.length - 1]));
      BeatExample example = examples.get(found >= 0 ? found : -found - 1);
      int count = Math.min(Math.min(PASSAGE, SIZE - at), example.labels().length);
      copy(example, count, batch, at, passage);
      at += count;
    }
    return batch;
  }

  private void copy(BeatExample example, int count, Batch batch, int at, int passage) {
    BeatFeatures source = example.features();
    BeatFeatures target = batch.features();
    int from = dice.below(source.size() - count + 1);
    float[] offsets = offsets(LeadFeatures.COUNT);
    for (int lead = 0; lead < LEADS; lead++) {
      int own = lead % source.leads.length;
      leadStandard.copy(
          source.leads[own].arrays(), from, target.leads[lead].arrays(), at, count, offsets);
      System.arraycopy(source.weights[own], from, target.weights[lead], at, count);
    }
    rhythmStandard.copy(
        source.timing.arrays(),
        from,
        target.timing.arrays(),
        at,
        count,
        offsets(TimingFeatures.COUNT));
    System.arraycopy(source.joined, from + 1, target.joined, at + 1, count - 1);
    System.arraycopy(example.labels(), from, batch.labels(), at, count);
    for (int i = 0; i < count; i++) {
      int group = source.groups[from + i];
      target.groups[at + i] = group < 0 ? group : passage * GROUPS + group;
    }
  }

  private float[] offsets(int count) {
    float[] offsets = new float[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = (float) (BLUR * dice.between(-Math.sqrt(3), Math.sqrt(3)));
    }
    return offsets;
  }
}
