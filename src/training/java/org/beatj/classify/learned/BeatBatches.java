package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.nn.NamedFeatures;
import org.beatj.training.Losses;
import org.beatj.training.SeededRandom;
import org.beatj.training.Standardiser;

/** Draws batches: passages of many examples, end to end, with standardised features. */
final class BeatBatches {
  static final int SIZE = 2048;

  private static final int PASSAGE = 64;

  /** The share of the passages that are drawn around a beat that may not be normal. */
  private static final double AROUND_ABNORMAL = 0.4;

  /** The most leads of an example. One lead alone is given twice, which doesn't change its mean. */
  private static final int LEADS = 2;

  /**
   * The deviation of an offset that each feature gets throughout a passage. It keeps the network
   * from knowing a patient by the exact value of a feature.
   */
  private static final double BLUR = 0.15;

  /** Room for the groups of one passage. */
  private static final int GROUPS = 64;

  final Standardiser leadStandardiser;
  final Standardiser timingStandardiser;

  private final List<BeatExample> examples;

  /** By example, the beats that aren't known to be normal. */
  private final int[][] abnormal;

  private final double[] cumulative;
  private final SeededRandom random;

  /** Features, and the classes that each beat may be of. */
  record Batch(BeatFeatures features, List<Set<BeatClass>> classes) {
    /** Returns for each beat the one of its classes that has the highest score. */
    int[] labels(float[][] scores) {
      int[] labels = new int[SIZE];
      for (int b = 0; b < SIZE; b++) {
        int best = Losses.UNLABELLED;
        if (classes.get(b).size() < scores.length) {
          for (BeatClass label : classes.get(b)) {
            best =
                best < 0 || scores[label.ordinal()][b] > scores[best][b] ? label.ordinal() : best;
          }
        }
        labels[b] = best;
      }
      return labels;
    }
  }

  BeatBatches(List<BeatExample> examples, SeededRandom random) {
    this.examples = examples;
    this.random = random;
    leadStandardiser =
        Standardiser.of(
            examples.stream().map(each -> each.features().leads[0].channels()).toList());
    timingStandardiser =
        Standardiser.of(examples.stream().map(each -> each.features().timing.channels()).toList());
    abnormal = examples.stream().map(each -> abnormal(each.classes())).toArray(int[][]::new);
    cumulative = new double[examples.size()];
    double[] totals = new double[BeatExample.Source.values().length];
    for (int i = 0; i < cumulative.length; i++) {
      totals[examples.get(i).source().ordinal()] += weight(i);
    }
    for (int i = 0; i < cumulative.length; i++) {
      BeatExample.Source source = examples.get(i).source();
      cumulative[i] = source.share * weight(i) / totals[source.ordinal()];
    }
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  private static int[] abnormal(List<Set<BeatClass>> classes) {
    Set<BeatClass> normal = Set.of(BeatClass.N);
    return IntStream.range(0, classes.size()).filter(b -> !classes.get(b).equals(normal)).toArray();
  }

  /** An example is drawn by its length, and more often the more of its beats aren't normal. */
  private double weight(int example) {
    int size = examples.get(example).classes().size();
    return Math.max(size, PASSAGE) * (1 + Math.min(1, 20.0 * abnormal[example].length / size));
  }

  private static NamedFeatures blank(NamedFeatures like) {
    NamedFeatures blank = new NamedFeatures(SIZE);
    like.names().forEach(blank::of);
    return blank;
  }

  Batch next() {
    BeatFeatures like = examples.get(0).features();
    NamedFeatures[] leads = new NamedFeatures[LEADS];
    Arrays.setAll(leads, lead -> blank(like.leads[0]));
    NamedFeatures timing = blank(like.timing);
    Batch batch =
        new Batch(
            new BeatFeatures(
                leads,
                new float[LEADS][SIZE],
                timing,
                new int[SIZE],
                new boolean[SIZE],
                new boolean[SIZE]),
            new ArrayList<>());
    for (int passage = 0; batch.classes().size() < SIZE; passage++) {
      int found =
          Arrays.binarySearch(cumulative, random.between(0, cumulative[cumulative.length - 1]));
      int example = found >= 0 ? found : -found - 1;
      int size = examples.get(example).classes().size();
      int count = Math.min(Math.min(PASSAGE, SIZE - batch.classes().size()), size);
      int[] centres = abnormal[example];
      int from =
          centres.length > 0 && random.chance(AROUND_ABNORMAL)
              ? centres[random.below(centres.length)] - random.below(count)
              : random.below(size - count + 1);
      copy(examples.get(example), Math.max(0, Math.min(size - count, from)), count, batch, passage);
    }
    return batch;
  }

  private void copy(BeatExample example, int from, int count, Batch batch, int passage) {
    BeatFeatures source = example.features();
    BeatFeatures target = batch.features();
    int at = batch.classes().size();
    float[] offsets = offsets(LeadFeatures.COUNT);
    for (int lead = 0; lead < LEADS; lead++) {
      int own = lead % source.leads.length;
      leadStandardiser.copy(
          source.leads[own].channels(), from, target.leads[lead].channels(), at, count, offsets);
      System.arraycopy(source.weights[own], from, target.weights[lead], at, count);
    }
    timingStandardiser.copy(
        source.timing.channels(),
        from,
        target.timing.channels(),
        at,
        count,
        offsets(TimingFeatures.COUNT));
    System.arraycopy(source.joined, from + 1, target.joined, at + 1, count - 1);
    batch.classes().addAll(example.classes().subList(from, from + count));
    for (int i = 0; i < count; i++) {
      int group = source.groups[from + i];
      target.groups[at + i] = group < 0 ? group : passage * GROUPS + group;
    }
  }

  private float[] offsets(int count) {
    float[] offsets = new float[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = (float) (BLUR * random.between(-Math.sqrt(3), Math.sqrt(3)));
    }
    return offsets;
  }
}
