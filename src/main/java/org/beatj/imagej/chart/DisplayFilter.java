package org.beatj.imagej.chart;

import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.beatj.text.Words;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A monitor's band of 0.5 to 40 Hz, scaled to the species, for the picture alone. It runs forwards
 * and backwards, so that no wave moves away from its mark.
 */
final class DisplayFilter {
  private static final int ORDER = 2;

  private final Recording recording;
  private final double low;
  private final double high;

  DisplayFilter(Recording recording, Species species) {
    this.recording = recording;
    high = Math.min(40 / species.waveScale(), 0.45 * recording.rate());
    low = Math.min(0.5 / species.rhythmScale(), high / 10);
  }

  /** Reads filtered samples. Missing ones stay missing, and each run between them stands alone. */
  float[] read(int lead, long start, int count) {
    int margin = (int) Math.min(1 << 20, Math.ceil(1.5 / low * recording.rate()));
    float[] samples = recording.read(lead, start - margin, count + 2 * margin);
    int from = 0;
    for (int i = 0; i <= samples.length; i++) {
      if (i == samples.length || !Float.isFinite(samples[i])) {
        if (from < i) {
          pass(samples, from, i, 1);
          pass(samples, i - 1, from - 1, -1);
        }
        from = i + 1;
      }
    }
    float[] wanted = new float[count];
    System.arraycopy(samples, margin, wanted, 0, count);
    return wanted;
  }

  private void pass(float[] samples, int from, int to, int step) {
    Butterworth highPass = new Butterworth();
    highPass.highPass(ORDER, recording.rate(), low);
    Butterworth lowPass = new Butterworth();
    lowPass.lowPass(ORDER, recording.rate(), high);
    double level = samples[from];
    for (int i = from; i != to; i += step) {
      samples[i] = (float) lowPass.filter(highPass.filter(samples[i] - level));
    }
  }

  /** Returns the band, such as {@code 0.5–40 Hz}. */
  String band() {
    return Words.plain(low, 2) + "–" + Words.plain(high, 2) + " Hz";
  }
}
