package org.beatj.classify.learned;

import java.util.Arrays;
import java.util.List;
import org.beatj.training.Dice;

/** Draws batches: passages of many lessons, end to end, with standardised features. */
final class Batches {
  static final int SIZE = 2048;

  private static final int PASSAGE = 96;

  /** The most leads of a lesson. One lead alone is given twice, which doesn't change its mean. */
  private static final int LEADS = 2;

  /**
   * The deviation of an offset that each feature gets throughout a passage. It keeps the network
   * from knowing a patient by the exact value of a feature.
   */
  private static final double BLUR = 0.15;

  /** Room for the groups of one passage. */
  private static final int GROUPS = 64;

  final Standard leadStandard;
  final Standard rhythmStandard;

  private final List<Lesson> lessons;
  private final double[] cumulative;
  private final Dice dice;

  /** Features and their labels. */
  record Batch(Features features, int[] labels) {}

  Batches(List<Lesson> lessons, Dice dice) {
    this.lessons = lessons;
    this.dice = dice;
    leadStandard = Standard.of(lessons.stream().map(each -> each.features().leads[0]).toList());
    rhythmStandard = Standard.of(lessons.stream().map(each -> each.features().rhythm).toList());
    double[] totals = new double[Lesson.Kind.values().length];
    for (Lesson lesson : lessons) {
      totals[lesson.kind().ordinal()] += weight(lesson);
    }
    cumulative = new double[lessons.size()];
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      Lesson lesson = lessons.get(i);
      sum += lesson.kind().share * weight(lesson) / totals[lesson.kind().ordinal()];
      cumulative[i] = sum;
    }
  }

  /** A lesson is drawn by its length, and more often the more of its beats aren't normal. */
  private static double weight(Lesson lesson) {
    int[] labels = lesson.labels();
    double abnormal = Arrays.stream(labels).filter(label -> label > 0).count();
    return Math.max(labels.length, PASSAGE) * (1 + Math.min(1, 20 * abnormal / labels.length));
  }

  Batch next() {
    Features features =
        new Features(
            new float[LEADS][LeadFeatures.COUNT][SIZE],
            new float[LEADS][SIZE],
            new float[RhythmFeatures.COUNT][SIZE],
            new int[SIZE],
            new boolean[SIZE]);
    Batch batch = new Batch(features, new int[SIZE]);
    for (int at = 0, passage = 0; at < SIZE; passage++) {
      int found =
          Arrays.binarySearch(cumulative, dice.between(0, cumulative[cumulative.length - 1]));
      Lesson lesson = lessons.get(found >= 0 ? found : -found - 1);
      int count = Math.min(Math.min(PASSAGE, SIZE - at), lesson.labels().length);
      copy(lesson, count, batch, at, passage);
      at += count;
    }
    return batch;
  }

  private void copy(Lesson lesson, int count, Batch batch, int at, int passage) {
    Features source = lesson.features();
    Features target = batch.features();
    int from = dice.below(source.size() - count + 1);
    float[] offsets = offsets(LeadFeatures.COUNT);
    for (int lead = 0; lead < LEADS; lead++) {
      int own = lead % source.leads.length;
      leadStandard.copy(source.leads[own], from, target.leads[lead], at, count, offsets);
      System.arraycopy(source.weights[own], from, target.weights[lead], at, count);
    }
    rhythmStandard.copy(
        source.rhythm, from, target.rhythm, at, count, offsets(RhythmFeatures.COUNT));
    System.arraycopy(source.joined, from + 1, target.joined, at + 1, count - 1);
    System.arraycopy(lesson.labels(), from, batch.labels(), at, count);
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
