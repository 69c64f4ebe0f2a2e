package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Unreadable;
import org.beatj.prepare.Gaps;
import org.beatj.signal.Recording;

/**
 * Some minutes of a recording's first lead, with a margin on each side, averaged down to a rate
 * that a smooth signal needs. Gaps are bridged.
 */
final class PulseBlock {
  private static final double HIGHEST_RATE = 250;
  private static final int SAMPLES = 1 << 15;
  private static final int MARGIN = SAMPLES / 8;
  private static final int READ_SAMPLES = 1 << 16;

  /** A gap of up to this many seconds, or of one sample, hides no beat. */
  private static final double HARMLESS_GAP = 0.04;

  /** The recording's samples that this block is in charge of: from start to before end. */
  final long start;

  final long end;
  final double rate;
  final double[] samples;
  final List<Unreadable> gaps = new ArrayList<>();

  private final int factor;
  private final long origin;

  /** Reads one of the {@link #count} blocks, which are equally long. */
  PulseBlock(Recording recording, int index) {
    factor = factor(recording);
    rate = recording.rate() / factor;
    int count = count(recording);
    start = recording.length() * index / count;
    end = recording.length() * (index + 1) / count;
    origin = Math.max(0, start - (long) MARGIN * factor);
    long last = Math.min(recording.length(), end + (long) MARGIN * factor);
    float[] means = means(recording, (int) Math.max(1, (last - origin) / factor));
    for (int from = Gaps.next(means, 0); from < means.length; from = Gaps.next(means, from)) {
      int to = Gaps.bridge(means, from);
      if (to - from > Math.max(1, HARMLESS_GAP * rate)) {
        long first = origin + (long) from * factor;
        gaps.add(new Unreadable(first, origin + (long) to * factor, Unreadable.Cause.GAP));
      }
    }
    samples = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      samples[i] = means[i];
    }
  }

  static int count(Recording recording) {
    return (int) Math.max(1, Math.round((double) recording.length() / factor(recording) / SAMPLES));
  }

  private static int factor(Recording recording) {
    return (int) Math.ceil(recording.rate() / HIGHEST_RATE);
  }

  private float[] means(Recording recording, int count) {
    float[] means = new float[count];
    int step = Math.max(1, READ_SAMPLES / factor);
    for (int first = 0; first < count; first += step) {
      int size = Math.min(step, count - first);
      float[] read = recording.read(0, origin + (long) first * factor, size * factor);
      for (int i = 0; i < size; i++) {
        double sum = 0;
        for (int k = 0; k < factor; k++) {
          sum += read[i * factor + k];
        }
        means[first + i] = Double.isFinite(sum) ? (float) (sum / factor) : Float.NaN;
      }
    }
    return means;
  }

  /** Returns the position in the recording of one in this block. */
  double toRecording(double position) {
    return origin + position * factor + (factor - 1) / 2.0;
  }

  /** Returns the position in this block of one in the recording. */
  double fromRecording(double position) {
    return (position - origin - (factor - 1) / 2.0) / factor;
  }
}
