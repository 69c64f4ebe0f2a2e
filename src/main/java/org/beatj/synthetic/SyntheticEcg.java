package org.beatj.synthetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/**
 * An artificial ECG with known beats: P, QRS and T waves, premature atrial and ventricular beats
 * with their pauses, breathing and noise. It is immutable, and the same settings always give the
 * same samples. Samples are computed when they are read, so only the beats take memory.
 *
 * <pre>{@code
 * SyntheticEcg ecg = SyntheticEcg.seeded(1).withDuration(300).withEctopics(0.02, 0.05);
 * Recording recording = ecg.recording();
 * Beats truth = ecg.beats();
 * }</pre>
 */
public final class SyntheticEcg {
  private final Recipe recipe;

  private SyntheticEcg(Recipe recipe) {
    this.recipe = recipe;
  }

  /**
   * Returns a minute of two leads of a human at 360 Hz, with 4% atrial and 6% ventricular premature
   * beats and little noise.
   */
  public static SyntheticEcg seeded(long seed) {
    return new SyntheticEcg(new Recipe(seed));
  }

  /** Returns this ECG at another sampling rate in Hz. The beats keep their times. */
  public SyntheticEcg withRate(double rate) {
    return with(changed -> changed.rate = within("sampling rate", rate, 1, 1e6));
  }

  /** Returns this ECG with another length in seconds. */
  public SyntheticEcg withDuration(double seconds) {
    return with(changed -> changed.duration = within("duration", seconds, 0.01, 1e8));
  }

  /** Returns this ECG with a mean sinus rate in beats a minute, instead of the species' own. */
  public SyntheticEcg withHeartRate(double bpm) {
    return with(changed -> changed.bpm = within("heart rate", bpm, 5, 2000));
  }

  /** Returns the ECG of another species, whose waves are narrower and whose heart is faster. */
  public SyntheticEcg withSpecies(Species species) {
    return with(changed -> changed.species = species);
  }

  /** Returns the first leads of II, V1, V5, I, III, aVR, aVL, aVF, V2, V3, V4 and V6. */
  public SyntheticEcg withLeads(int count) {
    within("number of leads", count, 1, LeadAxis.values().length);
    return with(changed -> changed.leads = count);
  }

  /** Returns this ECG with other shares, from 0 to 0.25, of single premature S and V beats. */
  public SyntheticEcg withEctopics(double supraventricular, double ventricular) {
    return with(
        changed -> {
          changed.supraventricular = within("share of S beats", supraventricular, 0, 0.25);
          changed.ventricular = within("share of V beats", ventricular, 0, 0.25);
          changed.pattern = "";
        });
  }

  /** Returns this ECG with labels that repeat a pattern of N, S and V, such as {@code NNV}. */
  public SyntheticEcg withPattern(String labels) {
    if (!labels.matches("[NSV]+")) {
      throw new IllegalArgumentException("A pattern consists of N, S and V, unlike " + labels);
    }
    return with(changed -> changed.pattern = labels);
  }

  /** Returns this ECG with an episode of fibrillation from one second to another. */
  public SyntheticEcg withFibrillation(Kind kind, double from, double to) {
    return withEpisode(new Fibrillation(kind, from, to, 0));
  }

  /** Returns this ECG with atrial flutter, of whose waves one in so many, 2 to 8, is conducted. */
  public SyntheticEcg withAtrialFlutter(double from, double to, int block) {
    within("number of flutter waves to a beat", block, 2, 8);
    return withEpisode(new Fibrillation(Kind.ATRIAL_FIBRILLATION, from, to, block));
  }

  /** Episodes are added in order of time, and at least a second apart. */
  private SyntheticEcg withEpisode(Fibrillation episode) {
    double free = recipe.fibrillations.stream().mapToDouble(each -> each.to + 1).max().orElse(0);
    within("start of an episode", episode.from, free, 1e8);
    within("end of an episode", episode.to, episode.from + 1, 1e8);
    return with(changed -> changed.fibrillations.add(episode));
  }

  /** Returns this ECG with T waves of a height relative to the R wave; 0.25 is the default. */
  public SyntheticEcg withTWave(double height) {
    return with(changed -> changed.tWave = within("T wave height", height, -3, 3));
  }

  /** Returns this ECG with muscle noise of a standard deviation in mV; 0.01 is the default. */
  public SyntheticEcg withNoise(double millivolts) {
    return with(changed -> changed.noise = within("noise", millivolts, 0, 100));
  }

  /** Returns this ECG with baseline wander of an amplitude in mV; 0.08 is the default. */
  public SyntheticEcg withWander(double millivolts) {
    return with(changed -> changed.wander = within("wander", millivolts, 0, 100));
  }

  /** Returns the samples, in millivolts. */
  public Recording recording() {
    return new Recording(
        recipe.rate,
        recipe.length(),
        LeadAxis.leads(recipe.leads),
        new Synthesizer(recipe, new BeatSchedule(recipe)));
  }

  /**
   * Returns the true episodes and beats, each on the main peak of its QRS complex in the first
   * lead.
   */
  public Beats beats() {
    BeatSchedule rhythm = new BeatSchedule(recipe);
    List<Beat> beats = new ArrayList<>(rhythm.size());
    for (int i = 0; i < rhythm.size(); i++) {
      beats.add(new Beat(Math.round(rhythm.time(i) * recipe.rate), rhythm.label(i)));
    }
    List<RhythmEpisode> episodes = new ArrayList<>();
    for (Fibrillation each : recipe.fibrillations) {
      if (each.from < recipe.duration) {
        episodes.add(each.episode(recipe));
      }
    }
    return new Beats(recipe.rate, recipe.length(), beats, Collections.emptyList())
        .withEpisodes(episodes);
  }

  /**
   * Returns {@link #beats()} with their true waves. A wave begins and ends where it has 4% of its
   * height.
   */
  public Beats markedBeats() {
    Synthesizer synthesizer = new Synthesizer(recipe, new BeatSchedule(recipe));
    Beats plain = beats();
    List<Beat> marked = new ArrayList<>(plain.size());
    for (int i = 0; i < plain.size(); i++) {
      marked.add(plain.get(i).withWaves(synthesizer.marks(i)));
    }
    return plain.withBeats(marked);
  }

  private SyntheticEcg with(Consumer<Recipe> change) {
    Recipe changed = new Recipe(recipe);
    change.accept(changed);
    return new SyntheticEcg(changed);
  }

  private static double within(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          "The " + name + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
