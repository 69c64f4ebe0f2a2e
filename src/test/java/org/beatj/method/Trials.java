package org.beatj.method;

import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;

/** What the tests of the published methods share. */
public final class Trials {
  /** Changes a sample. */
  @FunctionalInterface
  public interface Change {
    /** Returns the new value of the sample at a time. */
    double of(double seconds, float value);
  }

  private Trials() {}

  /** Returns the default settings with options such as {@code detector=chen leads=1}. */
  public static Settings settings(String options) {
    Settings settings = Settings.defaults();
    for (String option : options.trim().split(" +")) {
      settings = settings.with(option.split("=")[0], option.split("=")[1]);
    }
    return settings;
  }

  /** Returns the first lead of an ECG, changed. */
  public static Recording changed(SyntheticEcg ecg, Change change) {
    Recording recording = ecg.recording();
    float[] samples = recording.read(0, 0, (int) recording.length());
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) change.of(i / recording.rate(), samples[i]);
    }
    return Recording.of(recording.rate(), samples);
  }

  /** Returns the first lead as the text of a table, with a heading and a column of times. */
  public static String table(Recording recording) {
    StringBuilder text = new StringBuilder("time (s),II (mV)\n");
    float[] samples = recording.read(0, 0, (int) recording.length());
    for (int i = 0; i < samples.length; i++) {
      text.append(i / recording.rate()).append(',').append(samples[i]).append('\n');
    }
    return text.toString();
  }

  /** Returns the beats that a detector finds. */
  public static Beats detect(String options, Recording recording) {
    return new Analysis(settings(options)).detect(recording).beats();
  }

  /** Returns the labels that a classifier gives at known positions. */
  public static Beats classify(String options, Recording recording, Beats positions) {
    return new Analysis(settings(options)).classify(recording, positions).beats();
  }

  /** Scores beats from a time on. */
  public static Score score(SyntheticEcg ecg, Beats found, double from) {
    return Ec57.standard().from(from).compare(ecg.beats(), found);
  }
}
