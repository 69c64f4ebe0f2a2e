package org.beatj.review;

import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A recording as a monitor shows it, without baseline wander and muscle noise. The filters run
 * forwards and backwards, so no wave moves. It is for the eye only: no analysis uses it.
 */
public final class DisplayFilter {
  private static final double HUMAN_LOW_HZ = 0.5;
  private static final double HUMAN_HIGH_HZ = 40;

  /** Cycles of the lowest frequency that are read to either side, so that the filters settle. */
  private static final double SETTLING_CYCLES = 1.5;

  private final Recording raw;
  private final double lowHz;
  private final double highHz;

  /** Creates the filter of a recording: 0.5 to 40 Hz for a human, and higher for a faster heart. */
  public DisplayFilter(Recording raw, Species species) {
    this.raw = raw;
    highHz = Math.min(HUMAN_HIGH_HZ / species.waveScale(), 0.45 * raw.rate());
    lowHz = Math.min(HUMAN_LOW_HZ / species.rhythmScale(), highHz / 10);
  }

  /** Returns the lowest frequency that passes, in Hz. */
  public double lowHz() {
    return lowHz;
  }

  /** Returns the highest frequency that passes, in Hz. */
  public double highHz() {
    return highHz;
  }

  /** Returns the recording, filtered whenever it is read. Gaps stay gaps. */
  public Recording filtered() {
    return new Recording(raw.rate(), raw.length(), raw.leads(), this::read);
  }

  private void read(long start, int count, float[][] block) {
    int margin = (int) Math.ceil(SETTLING_CYCLES / lowHz * raw.rate());
    for (int lead = 0; lead < block.length; lead++) {
      if (block[lead] != null) {
        float[] samples = raw.read(lead, start - margin, count + 2 * margin);
        for (int from = 0, end; from < samples.length; from = end + 1) {
          end = from;
          while (end < samples.length && Float.isFinite(samples[end])) {
            end++;
          }
          if (end > from) {
            pass(samples, from, end, 1);
            pass(samples, end - 1, from - 1, -1);
          }
        }
        System.arraycopy(samples, margin, block[lead], 0, count);
      }
    }
  }

  private void pass(float[] samples, int first, int end, int step) {
    Butterworth high = new Butterworth();
    high.highPass(2, raw.rate(), lowHz);
    Butterworth low = new Butterworth();
    low.lowPass(4, raw.rate(), highHz);
    // Starting from the first sample's level spares the filters a step.
    double level = samples[first];
    for (int i = first; i != end; i += step) {
      samples[i] = (float) low.filter(high.filter(samples[i] - level));
    }
  }
}
