package org.beatj.io.wfdb;

import java.util.Arrays;

/** The way from one signal of a file to one lead of the recording. */
final class Channel {
  /** The index of the lead in the recording. */
  final int lead;

  final long skew;

  private final int offset;
  private final int frameSize;
  private final int stored;
  private final int shown;
  private final int missing;
  private final double baseline;
  private final double scale;

  /**
   * Creates the channel.
   *
   * @param index of the signal in its file
   * @param shown the recording's samples a frame; a signal that has fewer repeats its own
   * @param factor from the signal's unit to the lead's
   */
  Channel(SignalFile file, int index, int lead, int shown, double factor) {
    Signal signal = file.signals.get(index);
    this.lead = lead;
    this.shown = shown;
    skew = signal.skew;
    offset = file.offset(index);
    frameSize = file.frameSize;
    stored = signal.perFrame;
    missing = file.encoding.missing;
    baseline = signal.baseline;
    scale = factor / signal.gain;
  }

  /**
   * Converts samples of a chunk to the lead's unit.
   *
   * @param first the first sample, at the recording's rate, counted from the chunk's first frame
   */
  void convert(SignalFile.Cursor chunk, int first, int count, float[] out, int at) {
    int[] samples = chunk.samples;
    int base = chunk.index + offset;
    if (shown == 1) {
      for (int i = 0, from = base + first * frameSize; i < count; i++, from += frameSize) {
        out[at + i] = physical(samples[from]);
      }
      return;
    }
    int frame = base + first / shown * frameSize;
    int part = first % shown;
    for (int i = 0; i < count; i++) {
      out[at + i] = physical(samples[frame + (int) ((long) part * stored / shown)]);
      if (++part == shown) {
        part = 0;
        frame += frameSize;
      }
    }
  }

  private float physical(int sample) {
    return sample == missing ? Float.NaN : (float) ((sample - baseline) * scale);
  }

  /** Marks samples of a lead as missing, if it is wanted. */
  static void clear(float[] out, int from, int to) {
    if (out != null) {
      Arrays.fill(out, from, to, Float.NaN);
    }
  }
}
