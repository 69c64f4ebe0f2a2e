package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.detect.Detector;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** Finds the beats of a smooth signal, such as brightness, motion, calcium or a pulse wave. */
@Plugin(type = Detector.class, priority = Priority.VERY_LOW)
public final class PulseDetector implements Detector {
  /** Its name in options. */
  public static final String KEY = "pulse";

  /** With fewer samples than this to a beat, the rate is too low for the heart. */
  private static final double LEAST_SAMPLES = 4;

  /** Below this significance, noise that was smoothed may pass for beats. */
  private static final double CLEAR = 5;

  /** Which way the beats point. */
  enum Polarity {
    AUTO(0),
    UP(1),
    DOWN(-1);

    private final int sign;

    Polarity(int sign) {
      this.sign = sign;
    }
  }

  private static final Option<Polarity> POLARITY =
      Option.choice("pulse_polarity", "Beats point", Polarity.AUTO);

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public String description() {
    return "For smooth signals that are no ECG: brightness, motion, calcium or a pulse wave.";
  }

  @Override
  public List<Option<?>> options() {
    return Collections.singletonList(POLARITY);
  }

  @Override
  public BeatSource source() {
    return BeatSource.PULSE;
  }

  /** Returns whether the first beats of a recording's first lead point down. */
  public static boolean pointsDown(Recording recording) {
    int sign = 0;
    for (int i = 0; sign == 0 && i < PulseBlock.count(recording); i++) {
      PulseBlock block = new PulseBlock(recording, i);
      sign = new PulseSearch(block.samples, block.rate, 0).sign();
    }
    return sign < 0;
  }

  @Override
  public Beats detect(Recording recording, MethodContext context) {
    List<Beat> found = new ArrayList<>();
    List<Unreadable> unreadable = new ArrayList<>();
    int sign = context.get(POLARITY).sign;
    boolean undersampled = false;
    int blocks = PulseBlock.count(recording);
    for (int i = 0; i < blocks; i++) {
      PulseBlock block = new PulseBlock(recording, i);
      PulseSearch search = new PulseSearch(block.samples, block.rate, sign);
      sign = sign == 0 ? search.sign() : sign;
      if (search.sign() != 0 && search.significance() < CLEAR) {
        context.warn("The beats are few, or barely stand out from noise. Check them.");
      }
      undersampled |= search.isUndersampled();
      List<double[]> noise = new ArrayList<>();
      append(found, block, search.positions(noise));
      unreadable.addAll(block.gaps);
      if (search.sign() == 0 && blocks > 1) {
        unreadable.add(new Unreadable(block.start, block.end, Unreadable.Cause.NOISE));
      }
      for (double[] stretch : noise) {
        long from = Math.max(block.start, (long) block.toRecording(stretch[0]));
        long to = Math.min(block.end, (long) block.toRecording(stretch[1]) + 1);
        if (from < to) {
          unreadable.add(new Unreadable(from, to, Unreadable.Cause.NOISE));
        }
      }
      context.progress().report((i + 1.0) / blocks);
    }
    Beats all = new Beats(recording.rate(), recording.length(), found, unreadable);
    found.removeIf(beat -> !all.isReadable(beat.sample(), beat.sample() + 1));
    Beats beats = all.withBeats(found).withSource(BeatSource.PULSE);
    warn(beats, undersampled, context);
    return beats;
  }

  /**
   * Adds a block's beats. Two blocks may put one beat on either side of their border, so each takes
   * up half an interval after the last beat of the one before.
   */
  private static void append(List<Beat> beats, PulseBlock block, List<Double> positions) {
    long last = beats.isEmpty() ? -1 : beats.get(beats.size() - 1).sample();
    double before = Double.NaN;
    for (double inBlock : positions) {
      double position = block.toRecording(inBlock);
      long sample = Math.round(position);
      boolean isNew = Double.isNaN(before) ? sample >= block.start : (before + position) / 2 > last;
      if (isNew && sample > last && sample < block.end) {
        beats.add(new Beat(sample, BeatClass.Q).withOffset(position - sample));
        last = sample;
      }
      before = position;
    }
  }

  private static void warn(Beats beats, boolean undersampled, MethodContext context) {
    if (beats.size() == 0) {
      context.warn("No beats were found: nothing in the signal repeats or stands out from noise.");
    }
    double[] intervals = new double[beats.size()];
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = beats.rrMs(i) / 1000 * beats.rate();
    }
    double samples = PulseFilters.median(intervals);
    if (undersampled || samples < LEAST_SAMPLES) {
      String why =
          samples < LEAST_SAMPLES
              ? "a cycle has only " + Decimals.format(samples, 1) + " frames"
              : "a beat shows in one frame only";
      context.warn(
          "The frame rate is too low for this heart: "
              + why
              + ". Beats may be missed, and a faster heart would look the same.");
    }
  }
}
