package org.beatj.classify.atrial;

import java.util.Arrays;
import java.util.List;
import org.beatj.nn.Vectors;
import org.beatj.training.SeededRandom;
import org.beatj.training.Standardiser;

/** Random clips of examples, end to end. */
final class AtrialBatch {
  private static final int SHORTEST = 10;
  private static final int LONGEST = 60;

  /** The deviation of a random offset on each standardised feature of a clip. */
  private static final float INTERVAL_OFFSET = 0.1f;

  private static final float LEAD_OFFSET = 0.33f;

  final AtrialFeatures features;
  final int[] groups;
  final int[] labels;
  final float[] weights;

  /** Draws each clip from a random one of some sources, with so many of its leads. */
  AtrialBatch(
      int size,
      int leads,
      List<List<AtrialExample>> sources,
      Standardiser[] scales,
      SeededRandom random) {
    features =
        new AtrialFeatures(
            new float[IrregularityFeatures.COUNT][size],
            new float[leads][AtrialFeatures.PER_LEAD][size],
            new float[leads][size]);
    groups = new int[size];
    labels = new int[size];
    weights = Vectors.filled(size, 1);
    for (int at = 0, group = 0; at < size; ) {
      AtrialExample example = random.oneOf(random.oneOf(sources));
      AtrialFeatures source = example.features();
      int count = SHORTEST + random.below(LONGEST - SHORTEST);
      count = Math.min(count, Math.min(source.size(), size - at));
      int from = random.below(source.size() - count + 1);
      scales[0].copy(
          source.intervals,
          from,
          features.intervals,
          at,
          count,
          random.normals(source.intervals.length, INTERVAL_OFFSET));
      for (int lead = 0, first = random.below(60); lead < leads; lead++) {
        int drawn = (first + 5 * lead) % source.leads.length;
        float[][] values = source.leads[drawn];
        scales[1].copy(
            values,
            from,
            features.leads[lead],
            at,
            count,
            random.normals(values.length, LEAD_OFFSET));
        System.arraycopy(source.weights[drawn], from, features.weights[lead], at, count);
      }
      System.arraycopy(example.labels(), from, labels, at, count);
      Arrays.fill(groups, at, at + count, group);
      // Some long clips run on into the next, as a rhythm that changes.
      group += count > LONGEST / 2 && random.chance(0.15) ? 0 : 1;
      at += count;
    }
  }
}
