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
    totals = sums(ones, ones)[0];
  }

  /** Returns the mean of each set. */
  Column of(Column column) {
    return sums(column, column)[0].over(totals);
  }

  Column[] of(Column[] columns) {
    Column[] means = new Column[columns.length];
    for (int i = 0; i < means.length; i += 2) {
      int next = Math.min(i + 1, means.length - 1);
      Column[] sums = sums(columns[i], columns[next]);
      means[i] = sums[0].over(totals);
      means[next] = sums[1].over(totals);
    }
    return means;
  }

  /** Returns the weighted sums of two columns, which take hardly longer than those of one. */
  private Column[] sums(Column first, Column second) {
    float[] a = first.values;
    float[] b = second.values;
    float[][] sums = new float[2][ends.length];
    float sumA = 0;
    float sumB = 0;
    for (int i = 0, set = 0; i != beats.length; i++) {
      sumA += weights[i] * a[beats[i]];
      sumB += weights[i] * b[beats[i]];
      if (i + 1 == ends[set]) {
        sums[0][set] = sumA;
        sums[1][set++] = sumB;
        sumA = 0;
        sumB = 0;
      }
    }
    return new Column[] {new Column(sums[0]), new Column(sums[1])};
  }
}
