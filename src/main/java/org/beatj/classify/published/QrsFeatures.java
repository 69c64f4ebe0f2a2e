package org.beatj.classify.published;

import org.beatj.dsp.Wave;
import org.beatj.method.Stage;
import org.beatj.method.Trace;

/** The four features of Moraes and others, of one beat. */
final class QrsFeatures {
  static final int WIDTH = 0;
  static final int AREA = 1;
  static final int VARIATION = 2;
  static final int AMPLITUDE = 3;
  static final int COUNT = 4;

  /** The samples of an outline on each side of its middle. */
  static final int HALF_OUTLINE = 25;

  private static final Stage[] STAGES = {
    Stage.QRS_WIDTH, Stage.QRS_AREA, Stage.QRS_VARIATION, Stage.QRS_AMPLITUDE
  };

  final Qrs qrs;

  /** The beat's time in seconds. */
  final double time;

  /** The interval before the beat as a share of the usual one. */
  final double timing;

  /** The wave around the middle of the complex, which only the labels of classes use. */
  final float[] outline;

  private final double[] values = new double[COUNT];

  /** Measures a complex in the wave in which it was delineated. */
  QrsFeatures(Wave wave, Qrs qrs, double time, double timing) {
    this.qrs = qrs;
    this.time = time;
    this.timing = timing;
    double first = wave.get(qrs.onset);
    double previous = first;
    double low = first;
    double high = first;
    double moment = 0;
    for (long i = qrs.onset + 1; i <= qrs.offset; i++) {
      double sample = wave.get(i);
      values[AREA] += Math.abs(sample - first) * 1000 / wave.rate();
      values[VARIATION] += Math.abs(sample - previous);
      moment += (i - qrs.onset) * Math.abs(sample - previous);
      low = Math.min(low, sample);
      high = Math.max(high, sample);
      previous = sample;
    }
    values[WIDTH] = qrs.widthMs;
    values[AMPLITUDE] = high - low;
    long middle = qrs.onset + (moment > 0 ? Math.round(moment / values[VARIATION]) : 0);
    outline = wave.around(middle, HALF_OUTLINE);
  }

  double get(int feature) {
    return values[feature];
  }

  void show(Trace trace) {
    for (int i = 0; i < COUNT; i++) {
      trace.add(STAGES[i], time, values[i]);
    }
  }
}
