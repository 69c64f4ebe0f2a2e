package org.beatj.classify.learned;

import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;
import org.beatj.prepare.OrderStatistics;

/**
 * A number for each beat, or for each of some other things. Features are computed a column at a
 * time, so that all of them run in these few loops. A column is never changed.
 */
final class Column {
  /** Keeps a ratio of energies finite. Signals are scaled so that a QRS complex is about 1. */
  static final float TINY = 1e-6f;

  final float[] values;

  Column(float[] values) {
    this.values = values;
  }

  static Column filled(int size, float value) {
    return new Column(Vectors.filled(size, value));
  }

  /** Returns 1 for true and 0 for false. */
  static Column of(boolean[] flags) {
    float[] out = new float[flags.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = flags[i] ? 1 : 0;
    }
    return new Column(out);
  }

  /** Returns the values at some indices, each plus an offset. */
  static Column pick(float[] values, int[] indices, int offset) {
    float[] out = new float[indices.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = values[indices[i] + offset];
    }
    return new Column(out);
  }

  /** Returns a weighted sum. */
  static Column sum(float[] weights, Column... columns) {
    float[] sum = new float[columns[0].size()];
    Vectors.addWeighted(weights, arrays(columns), sum);
    return new Column(sum);
  }

  static float[][] arrays(Column... columns) {
    float[][] arrays = new float[columns.length][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = columns[i].values;
    }
    return arrays;
  }

  int size() {
    return values.length;
  }

  float mean() {
    float sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** Returns a quantile of up to about 200 evenly spaced values of those above 0, or else 0. */
  float typical(float share) {
    float[] some = new float[Math.min(size(), 200)];
    int count = 0;
    for (int i = 0; i < some.length; i++) {
      float value = values[(int) ((long) i * size() / some.length)];
      if (value > 0) {
        OrderStatistics.insert(some, count++, value);
      }
    }
    return count == 0 ? 0 : OrderStatistics.quantile(some, count, share);
  }

  Column pick(int[] indices) {
    return pick(values, indices, 0);
  }

  /** Returns for each place the value so many places on. Past an end, the last one is repeated. */
  Column shifted(int by) {
    float[] out = Vectors.filled(size(), values[by < 0 ? 0 : size() - 1]);
    int kept = size() - Math.abs(by);
    if (kept > 0) {
      System.arraycopy(values, Math.max(by, 0), out, Math.max(-by, 0), kept);
    }
    return new Column(out);
  }

  Column plus(float value) {
    return addedTo(Vectors.filled(size(), value), 1);
  }

  Column plus(Column other) {
    return plus(1, other);
  }

  /** Returns this plus a multiple of another. */
  Column plus(float weight, Column other) {
    return other.addedTo(values.clone(), weight);
  }

  Column minus(Column other) {
    return plus(-1, other);
  }

  Column times(float factor) {
    return addedTo(new float[size()], factor);
  }

  Column times(Column other) {
    float[] out = new float[size()];
    Vectors.addProduct(values, other.values, out);
    return new Column(out);
  }

  private Column addedTo(float[] sum, float weight) {
    Vectors.add(weight, values, sum);
    return new Column(sum);
  }

  /** Returns another column where a flag is 1, and this one where it is 0. */
  Column unless(Column flags, Column other) {
    return plus(flags.times(other.minus(this)));
  }

  Column over(Column other) {
    float[] out = values.clone();
    Vectors.divide(other.values, out);
    return new Column(out);
  }

  Column abs() {
    float[] positive = values.clone();
    Vectors.rectify(positive);
    Vectors.add(1, positive, positive);
    return addedTo(positive, -1);
  }

  Column root() {
    float[] out = values.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] = (float) Math.sqrt(out[i]);
    }
    return new Column(out);
  }

  Column min(Column other) {
    float[] limits = other.values;
    float[] out = values.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] = out[i] < limits[i] ? out[i] : limits[i];
    }
    return new Column(out);
  }

  Column max(Column other) {
    return plus(other).minus(min(other));
  }

  Column clamp(float low, float high) {
    float[] out = values.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] = out[i] < low ? low : out[i] > high ? high : out[i];
    }
    return new Column(out);
  }

  /** Returns the values held within a range either side of 0, such as the one training has seen. */
  Column within(float bound) {
    return clamp(-bound, bound);
  }

  Column log() {
    float[] out = values.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] = FastMath.log(out[i]);
    }
    return new Column(out);
  }

  /** Returns the logarithm of the ratio of two energies. */
  Column logOver(Column other) {
    return plus(TINY).over(other.plus(TINY)).log();
  }

  /** Returns a signed logarithm that is linear for values well below a knee. */
  Column compress(float knee) {
    float scale = 1 / knee;
    float[] out = values.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.copySign(FastMath.log(1 + Math.abs(out[i]) * scale), out[i]);
    }
    return new Column(out);
  }
}
