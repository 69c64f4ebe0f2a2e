package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.nn.Vectors;

/** The waves of the beats in one lead, or the mean waves of sets of them. */
final class BeatWaveforms {
  /** The samples of a QRS window that are compared: the middle 190 ms. */
  private static final int CORE = 3;

  private static final int CORE_SIZE = 24;

  /** Points of the P window, two samples apart: the 256 ms before the QRS complex. */
  private static final int P_SIZE = 16;

  /** Points of the T window, four samples apart: from 110 to 370 ms after the position. */
  private static final int T_SIZE = 8;

  private static final int T_START = 15;

  final Waveform qrs;

  /** The slopes of the two halves of the QRS complex. */
  final Waveform earlySlopes;

  final Waveform lateSlopes;
  final Column slopeEnergy;

  /** The spread in time, in samples, of the slopes of the QRS window. */
  final Column spread;

  final Waveform p;

  /** The later half of the P window, which the T wave before rarely reaches. */
  final Waveform lateP;

  final Waveform t;

  /** The whole QRS window, of which the waves above are made. */
  private final Column[] window;

  private BeatWaveforms(Column[] window, Waveform p, Waveform lateP, Waveform t) {
    this.window = window;
    this.p = p;
    this.lateP = lateP;
    this.t = t;
    Column[] slopes = new Column[window.length - 2];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = window[i + 2].minus(window[i]);
    }
    qrs = levelled(Arrays.copyOfRange(window, CORE, CORE + CORE_SIZE), false);
    earlySlopes = new Waveform(Arrays.copyOfRange(slopes, 2, 14));
    lateSlopes = new Waveform(Arrays.copyOfRange(slopes, 14, 26));
    slopeEnergy = earlySlopes.energy.plus(lateSlopes.energy);
    spread = spread(slopes);
  }

  private BeatWaveforms(BeatWaveforms waves, int[] places) {
    window = waves.window;
    qrs = waves.qrs.pick(places);
    earlySlopes = waves.earlySlopes.pick(places);
    lateSlopes = waves.lateSlopes.pick(places);
    slopeEnergy = waves.slopeEnergy.pick(places);
    spread = waves.spread.pick(places);
    p = waves.p.pick(places);
    lateP = waves.lateP.pick(places);
    t = waves.t.pick(places);
  }

  /** Cuts the waves of each beat out of a lead. */
  static BeatWaveforms cut(QrsClustering clustering, BeatIndices indices, int lead) {
    float[] x = clustering.segment.signals[lead];
    Column[] window = new Column[QrsCluster.WINDOW];
    for (int i = 0; i < window.length; i++) {
      window[i] = Column.pick(clustering.rows[lead], indices.rows, i);
    }
    Column[] p = new Column[P_SIZE];
    Column before = Column.pick(x, indices.pEnds, -2 * P_SIZE + 1);
    Column first = Column.pick(x, indices.pEnds, -2 * P_SIZE + 2);
    for (int i = 0; i < P_SIZE; i++) {
      // The mean of three samples, each interpolated.
      Column second = Column.pick(x, indices.pEnds, 2 * (i - P_SIZE) + 3);
      Column after = Column.pick(x, indices.pEnds, 2 * (i - P_SIZE) + 4);
      Column ends = indices.pFractions.times(after.minus(before));
      p[i] = Column.sum(Vectors.filled(4, 1 / 3f), before, first, second, ends);
      before = second;
      first = after;
    }
    Column[] t = new Column[T_SIZE];
    for (int i = 0; i < T_SIZE; i++) {
      Column left = Column.pick(x, indices.samples, T_START + 4 * i);
      Column right = Column.pick(x, indices.samples, T_START + 4 * i + 2);
      t[i] = Column.sum(Vectors.filled(2, 0.5f), left, right);
    }
    Waveform lateP = levelled(Arrays.copyOfRange(p, P_SIZE / 2, P_SIZE), true);
    return new BeatWaveforms(window, levelled(p, true), lateP, levelled(t, false));
  }

  BeatWaveforms mean(TemplateMeans means) {
    return new BeatWaveforms(means.of(window), p.mean(means), lateP.mean(means), t.mean(means));
  }

  /** Gives each beat the waves at one of these places. */
  BeatWaveforms pick(int[] places) {
    return new BeatWaveforms(this, places);
  }

  /** Returns a window without its mean, and perhaps without its linear trend. */
  private static Waveform levelled(Column[] samples, boolean trend) {
    int size = samples.length;
    float[] times = new float[size];
    for (int i = 0; i < size; i++) {
      times[i] = i - (size - 1) / 2f;
    }
    Column mean = Column.sum(Vectors.filled(size, 1f / size), samples);
    Column slope = trend ? Column.sum(times, samples).times(12f / size / (size * size - 1)) : null;
    Column[] level = new Column[size];
    for (int i = 0; i < size; i++) {
      level[i] =
          trend
              ? Column.sum(new float[] {1, -1, -times[i]}, samples[i], mean, slope)
              : samples[i].minus(mean);
    }
    return new Waveform(level);
  }

  private static Column spread(Column[] slopes) {
    Column[] energies = new Column[slopes.length];
    float[][] powers = new float[3][slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      energies[i] = slopes[i].times(slopes[i]);
      powers[0][i] = 1;
      powers[1][i] = i + 1 - QrsCluster.CENTRE;
      powers[2][i] = powers[1][i] * powers[1][i];
    }
    Column total = Column.sum(powers[0], energies).plus(Column.TINY);
    Column mean = Column.sum(powers[1], energies).over(total);
    Column square = Column.sum(powers[2], energies).over(total);
    return square.minus(mean.times(mean)).abs().plus(0.1f).root();
  }
}
