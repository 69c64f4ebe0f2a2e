package org.beatj.training;

/**
 * The dot products of long arrays. The JIT doesn't vectorise a sum of floats, so each array is cut
 * into pieces, whose products are added piece to piece. Only what then remains is summed one by
 * one.
 */
final class DotProducts {
  /** The length of a piece: long enough for a vectorised loop, and a multiple of 8. */
  private static final int PIECE = 256;

  private DotProducts() {}

  /** Adds the product of each row with each column to {@code sums[row][column]}. */
  static void add(float[][] rows, float[][] columns, float[][] sums) {
    int length = rows[0].length;
    int count = 4 * Math.max(1, Math.round(length / (4f * PIECE)));
    int size = (length + 8 * count - 1) / (8 * count) * 8;
    float[][][] rowPieces = new float[rows.length][count][size];
    for (int r = 0; r < rows.length; r++) {
      cut(rows[r], rowPieces[r]);
    }
    float[][] columnPieces = new float[count][size];
    float[] products = new float[size];
    float[] zeros = new float[size];
    for (int c = 0; c < columns.length; c++) {
      cut(columns[c], columnPieces);
      for (int r = 0; r < rows.length; r++) {
        System.arraycopy(zeros, 0, products, 0, size);
        for (int piece = 0; piece < count; piece += 4) {
          addFour(rowPieces[r], columnPieces, piece, products);
        }
        sums[r][c] += sum(products);
      }
    }
  }

  private static void cut(float[] values, float[][] pieces) {
    int size = pieces[0].length;
    for (int from = 0; from < values.length; from += size) {
      System.arraycopy(values, from, pieces[from / size], 0, Math.min(size, values.length - from));
    }
  }

  private static void addFour(float[][] first, float[][] second, int piece, float[] sum) {
    float[] a = first[piece];
    float[] b = first[piece + 1];
    float[] c = first[piece + 2];
    float[] d = first[piece + 3];
    float[] w = second[piece];
    float[] x = second[piece + 1];
    float[] y = second[piece + 2];
    float[] z = second[piece + 3];
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * w[t] + b[t] * x[t] + (c[t] * y[t] + d[t] * z[t]);
    }
  }

  private static float sum(float[] values) {
    float even = 0;
    float odd = 0;
    for (int t = 0; t < values.length; t += 8) {
      even += values[t] + values[t + 1] + (values[t + 2] + values[t + 3]);
      odd += values[t + 4] + values[t + 5] + (values[t + 6] + values[t + 7]);
    }
    return even + odd;
  }
}
