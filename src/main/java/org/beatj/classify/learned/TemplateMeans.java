package org.beatj.classify.learned;

/** Takes means over sets of beats, in which a beat counts less the noisier it is. */
final class TemplateMeans {
  /** The squared slope of noise below which beats count alike. */
  private static final float QUIET = 0.005f;

  /** By set, the factor that makes its variance an unbiased estimate. */
  final Column unbiased;

  private final int[] beats;
  private final int[] ends;
  private final float[] weights;
  private final Column totals;

  /** Takes the beats of each set, of which there is at least one. */
  TemplateMeans(int[][] sets, Column noise) {
    ends = new int[sets.length];
    float[] factors = new float[sets.length];
    int count = 0;
    for (int s = 0; s < sets.length; s++) {
      count += sets[s].length;
      ends[s] = count;
      factors[s] = sets[s].length / Math.max(1, sets[s].length - 1f);
    }
    unbiased = new Column(factors);
    beats = new int[count];
    for (int s = 0; s < sets.length; s++) {
      System.arraycopy(sets[s], 0, beats, ends[s] - sets[s].length, sets[s].length);
    }
    Column ones = Column.filled(noise.size(), 1);
    weights = ones.over(noise.plus(QUIET)).pick(beats).values;
    totals = sums(ones.values);
  }

  /** Returns the mean of each set. */
  Column of(Column column) {
    return sums(column.values).over(totals);
  }

  Column[] of(Column[] columns) {
    Column[] means = new Column[columns.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = of(columns[i]);
    }
    return means;
  }

  private Column sums(float[] values) {
    float[] sums = new float[ends.length];
    float sum = 0;
    for (int i = 0, set = 0; i != beats.length; i++) {
      sum += weights[i] * values[beats[i]];
      if (i + 1 == ends[set]) {
        sums[set++] = sum;
        sum = 0;
      }
    }
    return new Column(sums);
  }
}
