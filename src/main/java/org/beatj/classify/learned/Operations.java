package org.beatj.classify.learned;

import org.beatj.method.internal.Layer;
import org.beatj.method.internal.Vectors;

/**
 * The steps of the {@link BeatNetwork}. Each works on channels that hold a value for every beat, so
 * its inner loops are long and get vectorised. Training overrides them to note their derivatives.
 */
class Operations {
  /** Returns weighted sums of the inputs. */
  float[][] linear(Layer layer, float[][] in) {
    return layer.apply(in);
  }

  /** Sets what is negative to 0, in place. */
  float[][] rectify(float[][] channels) {
    for (float[] channel : channels) {
      Vectors.rectify(channel);
    }
    return channels;
  }

  /** Adds channels to others, in place. */
  float[][] add(float[][] sums, float[][] added) {
    for (int c = 0; c < sums.length; c++) {
      Vectors.add(1, added[c], sums[c]);
    }
    return sums;
  }

  /** Returns the values of each beat's next (1) or previous (-1) beat, or 0 if it has none. */
  float[][] neighbours(float[][] in, int direction, int[] breaks) {
    int size = in[0].length;
    float[][] out = new float[in.length][size];
    for (int c = 0; c < in.length; c++) {
      System.arraycopy(in[c], Math.max(direction, 0), out[c], Math.max(-direction, 0), size - 1);
      for (int b : breaks) {
        out[c][direction > 0 ? b - 1 : b] = 0;
      }
    }
    return out;
  }

  /** Returns a gate from 0 to 1 for each value. */
  float[][] gate(float[][] in) {
    float[][] out = new float[in.length][];
    for (int c = 0; c < in.length; c++) {
      Column value = new Column(in[c]);
      Column open = value.over(value.abs().plus(1)).plus(1);
      out[c] = Column.filled(open.size(), 1e-6f).plus(0.25f, open.times(open)).values;
    }
    return out;
  }

  /** Returns the mean over the leads of their channels, each weighted by a gate and its quality. */
  float[][] pool(float[][][] leads, float[][] gates, float[][] quality) {
    float[][] shares = shares(gates, quality);
    float[][] out = new float[leads[0].length][gates[0].length];
    for (int lead = 0; lead < leads.length; lead++) {
      for (int c = 0; c < out.length; c++) {
        Vectors.addProduct(shares[lead], leads[lead][c], out[c]);
      }
    }
    return out;
  }

  static float[][] shares(float[][] gates, float[][] quality) {
    float[] total = new float[gates[0].length];
    float[][] shares = new float[gates.length][total.length];
    for (int lead = 0; lead < gates.length; lead++) {
      Vectors.addProduct(gates[lead], quality[lead], shares[lead]);
      Vectors.add(1, shares[lead], total);
    }
    for (int lead = 0; lead < gates.length; lead++) {
      shares[lead] = new Column(shares[lead]).over(new Column(total)).values;
    }
    return shares;
  }

  /**
   * Walks through the beats in a direction with a memory for each channel, which moves towards a
   * beat's value as far as its gate says. Returns the memories as they are before each beat.
   */
  float[][] remember(float[][] values, float[][] gates, int direction, boolean[] joined) {
    Column follows = Column.of(joined);
    Column linked = direction > 0 ? follows.shifted(1) : follows;
    float[][] out = new float[values.length][];
    for (int c = 0; c < values.length; c++) {
      Column taken = linked.times(new Column(gates[c]));
      float[] added = taken.times(new Column(values[c])).values;
      out[c] = recur(linked.minus(taken).values, added, direction);
    }
    return out;
  }

  private static float[] recur(float[] kept, float[] added, int direction) {
    float[] memories = new float[kept.length];
    float memory = 0;
    int end = direction > 0 ? kept.length : -1;
    for (int b = direction > 0 ? 0 : kept.length - 1; b != end; b += direction) {
      memories[b] = memory;
      // The offset keeps a fading memory from becoming subnormal, which is slow.
      memory = memory * kept[b] + (added[b] + 1e-20f);
    }
    return memories;
  }

  /** Returns each beat's mean over the nearest beats of its shape. */
  float[][] groupMeans(float[][] in, ClusterNeighbours groups) {
    float[][] out = new float[in.length][];
    for (int c = 0; c < in.length; c++) {
      out[c] = groups.means(in[c]);
    }
    return out;
  }
}
