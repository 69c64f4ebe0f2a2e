package org.beatj.delineate;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.prepare.Gaps;
import org.beatj.prepare.MainsHum;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;

/** Some beats in a row with all leads around them, read at the rate of their windows. */
final class DelineationPiece {
  /** Holds the window of any beat that is used. */
  private static final int MARGIN = 320;

  private final List<LeadSlopes> leads = new ArrayList<>();
  private final int firstUsed;
  private final int[] peaks;
  private final long start;
  private final double step;

  /**
   * Reads the beats from {@code first} up to, but without, {@code end}.
   *
   * @param timeScale how long the species' waves are, relative to a human's
   */
  DelineationPiece(Recording recording, Beats beats, int first, int end, double timeScale) {
    RateReader reader = new RateReader(recording, BeatWindow.RATE / timeScale);
    step = reader.step();
    long reach = (long) (LeadSlopes.REACH * step);
    // One more than the neighbours, whose windows end at the beats around them.
    int around = LeadSlopes.NEIGHBOURS + 1;
    firstUsed = Math.max(first - around, beats.indexFrom(beats.get(first).sample() - reach));
    int endUsed = Math.min(end + around, beats.indexFrom(beats.get(end - 1).sample() + reach + 1));
    start = Math.round(beats.get(firstUsed).sample() / step) - MARGIN;
    peaks = new int[endUsed - firstUsed];
    BeatClass[] labels = new BeatClass[peaks.length];
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = (int) (Math.round(beats.get(firstUsed + i).sample() / step) - start);
      labels[i] = beats.get(firstUsed + i).label();
    }
    MainsHum hum = new MainsHum(recording.rate(), BeatWindow.RATE / timeScale);
    for (float[] samples : reader.read(start, peaks[peaks.length - 1] + MARGIN)) {
      Gaps.bridgeAll(samples);
      hum.remove(samples, 0, samples.length);
      leads.add(new LeadSlopes(samples, peaks, labels));
    }
  }

  /** Returns a window of a lead around a beat, counted in the recording. */
  BeatWindow window(int lead, int beat, int before, int length) {
    return leads.get(lead).window(beat - firstUsed, before, length);
  }

  /** Returns the recording's sample, with its fraction, of a time in a beat's window. */
  double sample(int beat, double time) {
    return (start + peaks[beat - firstUsed] + time) * step;
  }

  /** Returns the time in a beat's window of a sample of the recording. */
  double time(int beat, double sample) {
    return sample / step - start - peaks[beat - firstUsed];
  }
}
