package org.beatj.delineate;

import org.beatj.nn.FastMath;
import org.beatj.prepare.OrderStatistics;

/**
 * Some windows as the network sees them: frames of 20 ms, each with the slopes and the level of the
 * beat and of its mean, and with its distance from the beats. The windows are interleaved, frame by
 * frame, which gives long loops and lets none see into another.
 */
final class DelineationInput {
  /** The number of windows. */
  static final int SLOTS = 16;

  /** The samples of a frame. */
  static final int FRAME = 5;

  static final int FRAMES = 68;
  static final int LENGTH = FRAMES * FRAME + 1;

  /** The samples before the main peak. */
  static final int BEFORE = 115;

  private static final int OWN = 0;
  private static final int MEAN = OWN + FRAME + 1;
  private static final int FROM_PEAK = MEAN + FRAME + 1;
  private static final int NEAR_PEAK = FROM_PEAK + 1;
  private static final int NEAR_OTHER = NEAR_PEAK + 1;
  private static final int AVERAGED = NEAR_OTHER + 1;
  private static final int IRREGULARITY = AVERAGED + 1;
  private static final int JOINT = IRREGULARITY + 1;
  private static final int RODENT = JOINT + 1;
  static final int CHANNELS = RODENT + 1;

  /** The slope a sample, as a share of the QRS height, that is half way to saturation. */
  private static final float SLOPE = 0.02f;

  /** The same for a level. */
  private static final float LEVEL = 0.25f;

  final float[][] channels = new float[CHANNELS][FRAMES * SLOTS];

  /**
   * Puts a window of {@link #LENGTH} samples in a slot.
   *
   * @param height what counts as 1; with the window's own, gain and polarity make no difference
   * @param joint whether the marks are to hold for several leads, whose waves begin a little
   *     earlier and end a little later than those of one
   * @param rodent whether to expect a J wave in place of an ST segment
   */
  void put(int slot, BeatWindow window, float height, boolean joint, boolean rodent) {
    put(slot, OWN, window.own, 1 / height);
    put(slot, MEAN, window.mean, 1 / height);
    float averaged = 1 - 1 / FastMath.sqrt(window.averaged);
    for (int frame = 0, at = slot; frame < FRAMES; frame++, at += SLOTS) {
      float time = frame * FRAME + FRAME / 2f - BEFORE;
      channels[FROM_PEAK][at] = time / 100;
      channels[NEAR_PEAK][at] = squash(time / 20);
      channels[NEAR_OTHER][at] =
          2 - squash((time - window.previous) / 60) - squash((window.next - time) / 60);
      channels[AVERAGED][at] = averaged;
      channels[IRREGULARITY][at] = 2 * squash(10 * window.irregularity);
      channels[JOINT][at] = joint ? 1 : 0;
      channels[RODENT][at] = rodent ? 2 : 0;
    }
  }

  private void put(int slot, int first, float[] levels, float gain) {
    float[] spread = new float[FRAMES / 2 + 1];
    for (int i = 0; i < spread.length; i++) {
      spread[i] = levels[2 * FRAME * i];
    }
    float baseline = OrderStatistics.median(spread, spread.length);
    for (int frame = 0, at = slot; frame < FRAMES; frame++, at += SLOTS) {
      float sum = 0;
      for (int k = 0, i = frame * FRAME; k < FRAME; k++, i++) {
        channels[first + k][at] = 2 * squash((levels[i + 1] - levels[i]) * gain / SLOPE);
        sum += levels[i + 1];
      }
      channels[first + FRAME][at] = 2 * squash((sum / FRAME - baseline) * gain / LEVEL);
    }
  }

  private static float squash(float value) {
    return value / (1 + Math.abs(value));
  }
}
