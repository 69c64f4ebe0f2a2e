package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.nn.FastMath;
import org.beatj.prepare.Gaps;
import org.beatj.prepare.MainsHum;
import org.beatj.prepare.RateReader;
import org.beatj.prepare.SymmetricFilter;
import org.beatj.signal.Recording;

/**
 * Some consecutive beats and the signal around them, low-passed and at the internal rate. Each lead
 * is scaled so that its typical QRS complex is 1 high, and has no missing samples.
 */
final class EcgSegment {
  /** The internal rate in Hz for a human. Narrower waves get a higher one. */
  static final int RATE = 125;

  /** Samples kept before the first beat and after the last: more than any window reaches. */
  private static final int MARGIN = 96;

  private static final int WINDOW_REACH = 60;

  /** Samples either side of a position in which the height of its QRS complex is taken. */
  private static final int QRS_REACH = 12;

  /** Samples at twice the internal rate in which a spike is sought, and that one rings for. */
  private static final int SPIKE_WINDOW = 64;

  private static final int RINGING = 5;

  /** Samples that are read and filtered at a time. */
  private static final int BLOCK = 1 << 11;

  /** No sample is kept further from 0, in QRS heights, so that no energy overflows. */
  private static final float LARGEST = 1e7f;

  /**
   * From 250 Hz, a least-squares fit that is flat to 24 Hz, halves 34 Hz, and has zeros at 50, 60,
   * 100 and 120 Hz.
   */
  private static final float[] LOW_PASS = {
    0.273352f,
    0.239367f,
    0.149123f,
    0.052773f,
    -0.013575f,
    -0.036676f,
    -0.025791f,
    -0.006370f,
    0.004473f
  };

  /** Samples by lead. */
  final float[][] signals;

  /** Where the beats are in the signals. Alignment moves them a little. */
  final double[] positions;

  /** Whether the interval before a beat is known. */
  final boolean[] joined;

  /** The peak-to-peak height of each QRS complex by lead, in the lead's own unit. */
  final float[][] heights;

  /** By lead and beat, the logarithm of how far its sharpest point stands out, as a spike does. */
  final float[][] spikes;

  /** What each lead was divided by, or 0 if it is flat or missing throughout. */
  final float[] scales;

  /** The seconds from one sample to the next. */
  final double step;

  /** The seconds of a human's rhythm that one sample stands for. */
  final double rhythmStep;

  /** Room for the sharpness of the samples around a beat. */
  private final int[] bends = new int[SPIKE_WINDOW];

  /** Reads the beats from index {@code from} up to, but without, {@code to}: at least one. */
  EcgSegment(Recording recording, Beats beats, int from, int to, Species species) {
    double rate = RATE / species.waveScale();
    step = 1 / rate;
    rhythmStep = step / species.rhythmScale();
    int count = to - from;
    double ratio = rate / recording.rate();
    long origin = (long) (beats.get(from).sample() * ratio) - MARGIN;
    positions = new double[count];
    joined = new boolean[count];
    for (int b = 0; b < count; b++) {
      positions[b] = beats.get(from + b).sample() * ratio - origin;
      joined[b] = b > 0 && !Double.isNaN(beats.rrMs(from + b));
    }
    int leads = recording.leads().size();
    signals = new float[leads][(int) positions[count - 1] + MARGIN];
    heights = new float[leads][count];
    spikes = new float[leads][count];
    scales = new float[leads];
    read(new RateReader(recording, 2 * rate), origin);
    for (int lead = 0; lead < leads; lead++) {
      new MainsHum(recording.rate(), rate).notch(signals[lead]);
      scales[lead] = new Column(heights[lead]).typical(0.6f);
      scale(signals[lead], scales[lead]);
    }
  }

  /** Divides the samples by a scale, or makes them 0 if it is 0. */
  private static void scale(float[] samples, float scale) {
    float factor = scale > Float.MIN_NORMAL ? 1 / scale : 0;
    for (int i = 0; i < samples.length; i++) {
      float value = samples[i] * factor;
      samples[i] = Math.abs(value) < LARGEST ? value : Math.copySign(LARGEST, value);
    }
  }

  int size() {
    return positions.length;
  }

  int leads() {
    return signals.length;
  }

  /** Moves a beat by some samples, but never so far that a window would leave the signal. */
  void move(int beat, float lag) {
    positions[beat] =
        Math.max(WINDOW_REACH, Math.min(signals[0].length - WINDOW_REACH, positions[beat] + lag));
  }

  /** Reads at twice the internal rate, where peaks and spikes are still sharp. */
  private void read(RateReader reader, long origin) {
    int length = signals[0].length;
    float[][] fine = new float[signals.length][2 * (Math.min(BLOCK, length) + MARGIN)];
    SymmetricFilter halving =
        new SymmetricFilter(2, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8}, LOW_PASS);
    int first = 0;
    for (int start = 0; start < length; start += BLOCK) {
      int part = Math.min(BLOCK, length - start);
      boolean complete = reader.read(2 * (origin + start) - MARGIN, fine);
      int last = first;
      while (last < size() && positions[last] < start + part) {
        last++;
      }
      for (int lead = 0; lead < fine.length; lead++) {
        if (!complete) {
          Gaps.bridgeAll(fine[lead]);
        }
        halving.apply(fine[lead], MARGIN, signals[lead], start, part);
        for (int b = first; b < last; b++) {
          measure(fine[lead], start, lead, b);
        }
      }
      first = last;
    }
  }

  private void measure(float[] fine, int start, int lead, int b) {
    int at = (int) (2 * (positions[b] - start) + 0.5) + MARGIN;
    heights[lead][b] = height(fine, at);
    spikes[lead][b] = spike(fine, at - 40);
  }

  private static float height(float[] fine, int at) {
    int top = at;
    int bottom = at;
    float high = fine[at];
    float low = high;
    for (int i = at - 2 * QRS_REACH; i <= at + 2 * QRS_REACH; i++) {
      float value = fine[i];
      if (value > high) {
        high = value;
        top = i;
      } else if (value < low) {
        low = value;
        bottom = i;
      }
    }
    return vertex(fine, top) - vertex(fine, bottom);
  }

  /** Returns the extreme of the parabola through a sample and its neighbours, if it is a peak. */
  private static float vertex(float[] samples, int at) {
    float rise = samples[at] - samples[at - 1];
    float fall = samples[at] - samples[at + 1];
    if (Math.signum(rise) * Math.signum(fall) <= 0) {
      return samples[at];
    }
    return samples[at] + (rise - fall) / (rise + fall) * (rise - fall) / 8;
  }

  /**
   * Compares the largest fourth difference with the largest that lies apart from it. A pacemaker's
   * spike is far sharper than the wide complex that it starts.
   */
  private float spike(float[] fine, int from) {
    // The bits of floats that aren't negative are in their order, and compare without a branch.
    // The lowest ones make room for the place.
    int top = 0;
    for (int k = 0; k != SPIKE_WINDOW; k++) {
      int i = from + k;
      float bend = fine[i - 2] + fine[i + 2] - 4 * (fine[i - 1] + fine[i + 1]) + 6 * fine[i];
      bends[k] = Float.floatToRawIntBits(bend) & Integer.MAX_VALUE & -SPIKE_WINDOW | k;
      top = Math.max(top, bends[k]);
    }
    int place = top % SPIKE_WINDOW;
    Arrays.fill(
        bends, Math.max(0, place - RINGING), Math.min(SPIKE_WINDOW, place + RINGING + 1), 0);
    int rest = 0;
    for (int bend : bends) {
      rest = Math.max(rest, bend);
    }
    float ratio = Float.intBitsToFloat(top - place) / Float.intBitsToFloat(rest);
    return ratio > 1 ? FastMath.log(Math.min(ratio, 20)) : 0;
  }
}
