package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.analysis.leads.EcgLeads;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.delineate.WaveDelineator;
import org.beatj.io.identity.Fingerprint;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * The way from a recording to labelled beats. The menu, macros, batches and the command line all
 * take it, so they give the same numbers.
 *
 * <pre>{@code
 * Recording ecg = Recording.of(360, samples);
 * Beats beats = new Analysis(Settings.defaults()).analyze(ecg).beats();
 * }</pre>
 */
public final class Analysis {
  private static final int PRELOADED_SAMPLES = 1 << 21;

  /** The share of an analysis with waves by which the beats are labelled. */
  private static final double LABELLED_BY = 0.3;

  private final Settings settings;
  private final int threads;
  private final Progress progress;

  /** Creates an analysis that uses every core and reports no progress. */
  public Analysis(Settings settings) {
    this(settings, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  private Analysis(Settings settings, int threads, Progress progress) {
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns this analysis limited to a number of threads. The result doesn't depend on it. */
  public Analysis withThreads(int newThreads) {
    return new Analysis(settings, newThreads, progress);
  }

  /** Returns this analysis with a listener, which may also cancel it. */
  public Analysis withProgress(Progress newProgress) {
    return new Analysis(settings, threads, newProgress);
  }

  /** Finds the beats and labels them, and marks their waves if the settings ask for that. */
  public Result analyze(Recording recording) {
    Set<String> warnings = new LinkedHashSet<>();
    Recording chosen = input(recording, warnings);
    Recording input = settings.source(chosen) == BeatSource.ECG ? preloaded(chosen) : chosen;
    double share = settings.waves() ? LABELLED_BY : 1;
    Result found = withProgress(progress.part(0, share / 2)).find(input, warnings);
    Result labelled = withProgress(progress.part(share / 2, share)).label(input, found.beats());
    warnings = new LinkedHashSet<>(found.warnings());
    warnings.addAll(labelled.warnings());
    if (!settings.waves()) {
      return new Result(labelled.beats(), input, warnings, settings);
    }
    return withProgress(progress.part(share, 1))
        .mark(input, labelled.beats(), all -> true, warnings);
  }

  /** Marks the waves of beats anew, whatever the settings say. Marks that a user corrected stay. */
  public Result delineate(Recording recording, Beats beats) {
    return delineate(recording, beats, all -> true);
  }

  /** Marks the waves of just some of the beats, as {@link #delineate(Recording, Beats)} does. */
  public Result delineate(Recording recording, Beats beats, Predicate<Beat> due) {
    return mark(input(recording), beats, due, new LinkedHashSet<>());
  }

  private Result mark(Recording input, Beats beats, Predicate<Beat> due, Set<String> warnings) {
    requireFit(input, beats);
    beats.source().whyNoEcg().ifPresent(why -> warnings.add("Measuring the waves " + why + "."));
    Beats marked =
        beats.source() == BeatSource.ECG
            ? WaveDelineator.shipped()
                .delineate(input.withRate(beats.rate()), beats, due, context(warnings))
            : beats;
    return new Result(marked, input, warnings, settings);
  }

  /** Finds the beats and leaves them labelled Q. */
  public Result detect(Recording recording) {
    Set<String> warnings = new LinkedHashSet<>();
    return find(input(recording, warnings), warnings);
  }

  private Result find(Recording input, Set<String> earlier) {
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    Beats beats =
        input.holdsIntervals()
            ? BeatsWithoutEcg.ofIntervals(input)
            : settings.suitedTo(input).detector().detect(input, context(warnings));
    if (beats.size() == 0 && beats.episodes().isEmpty() && warnings.isEmpty()) {
      warnings.add("No beats were found. Check the leads, the sampling rate and the species.");
    }
    List<String> all = new ArrayList<>(warnings);
    all.addAll(earlier);
    // Without beats, all that was noticed is one explanation.
    all =
        beats.size() == 0 && all.size() > 1
            ? Collections.singletonList(String.join(" ", all))
            : all;
    return new Result(beats.withRecordingId(Fingerprint.id(input)), input, all, settings);
  }

  /**
   * Labels beats that were detected, edited or loaded. Positions stay, and so do the labels of
   * edited and inferred beats. The classifier sees the positions alone. Beats without an ECG go to
   * no classifier: they are labelled N, and pulses are measured.
   */
  public Result classify(Recording recording, Beats beats) {
    return label(input(recording), beats);
  }

  private static void requireFit(Recording input, Beats beats) {
    if (beats.length() != input.length()) {
      throw new BeatJException(
          "The beats are of a recording of " + beats.length() + " samples, not " + input.length());
    }
  }

  private Result label(Recording input, Beats beats) {
    requireFit(input, beats);
    Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    Beats labelled =
        beats.source() == BeatSource.ECG && settings.source(input) == BeatSource.ECG
            ? new Relabelling(settings.classifier(), input).label(beats, context(warnings))
            : BeatsWithoutEcg.label(input, beats);
    return new Result(labelled.withRecordingId(beats.recordingId()), input, warnings, settings);
  }

  /** Returns what the methods see of a recording: the chosen leads, at the chosen rate. */
  public Recording input(Recording recording) {
    return input(recording, new LinkedHashSet<>());
  }

  private Recording input(Recording recording, Set<String> warnings) {
    Recording all = recording.withRate(settings.rate().orElse(recording.rate()));
    if (!settings.leads().equals(LeadChoice.AUTO)) {
      return all.select(settings.leads().resolve(all.leads()));
    }
    if (settings.source(all) != BeatSource.ECG) {
      return all.select(BeatsWithoutEcg.lead(all.leads()));
    }
    EcgLeads judged = new EcgLeads(all, settings.species());
    warnings.addAll(judged.warnings());
    int[] chosen = judged.chosen();
    // Where neither names nor signals allow any channel, the names make the message.
    return all.select(chosen.length > 0 ? chosen : LeadChoice.AUTO.resolve(all.leads()));
  }

  /** The methods read a recording several times, so a short one is decoded only once. */
  private static Recording preloaded(Recording input) {
    if (input.length() > PRELOADED_SAMPLES / input.leads().size()) {
      return input;
    }
    float[][] leads = new float[input.leads().size()][(int) input.length()];
    input.read(0, (int) input.length(), leads);
    return Recording.of(input.rate(), leads)
        .withLeads(input.leads())
        .withWarnings(input.warnings());
  }

  private MethodContext context(Set<String> warnings) {
    return settings
        .context()
        .withThreads(threads)
        .withProgress(progress)
        .withWarnings(warnings::add);
  }
}
