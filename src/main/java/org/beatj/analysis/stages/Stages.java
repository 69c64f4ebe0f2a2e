package org.beatj.analysis.stages;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.classify.Classifier;
import org.beatj.classify.StreamingClassifier;
import org.beatj.detect.Detector;
import org.beatj.detect.StreamingDetector;
import org.beatj.method.MethodContext;
import org.beatj.method.Stage;
import org.beatj.method.Trace;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;

/**
 * The stages of a detector and a classifier over a stretch of a recording. The methods run from the
 * recording's start, so their thresholds are those of an analysis.
 */
public final class Stages {
  private final double from;
  private final double to;
  private final Lead lead;
  private final Curve signal = new Curve();
  private final Map<Stage, Curve> ofDetector = new EnumMap<>(Stage.class);
  private final Map<Stage, Curve> ofClassifier = new EnumMap<>(Stage.class);
  private final Beats beats;

  /**
   * Runs the methods.
   *
   * @param from the start of the stretch in seconds
   * @param seconds its length, which the end of the recording may cut
   * @throws BeatJException if neither method has stages, or the recording ends before the stretch
   */
  public Stages(
      Recording recording, Settings settings, double from, double seconds, Progress progress) {
    Recording input = new Analysis(settings).input(recording);
    check(settings, input, from);
    this.from = from;
    to = Math.min(from + seconds, input.duration());
    lead = input.leads().get(0);
    long first = (long) Math.ceil(from * input.rate());
    float[] samples = input.read(0, first, (int) Math.ceil((to - from) * input.rate()));
    for (int i = 0; i < samples.length; i++) {
      signal.add((first + i) / input.rate(), samples[i]);
    }
    MethodContext context = settings.context();
    Beats positions =
        detect(settings.detector(), input, context.withProgress(progress.part(0, 0.5)));
    beats =
        classify(
            settings.classifier(), input, positions, context.withProgress(progress.part(0.5, 1)));
  }

  private static void check(Settings settings, Recording input, double from) {
    if (!(settings.detector() instanceof StreamingDetector
        || settings.classifier() instanceof StreamingClassifier)) {
      throw new UsageException(
          "Only the real-time methods have stages to plot. Choose one, such as chen.");
    }
    if (from * input.rate() > input.length() - 2) {
      throw new UsageException(
          "from: the recording ends at " + Decimals.format(input.duration(), 1) + " s.");
    }
  }

  private Beats detect(Detector detector, Recording input, MethodContext context) {
    return detector instanceof StreamingDetector
        ? ((StreamingDetector) detector).detect(input, context, into(ofDetector))
        : detector.detect(input, context);
  }

  private Beats classify(
      Classifier classifier, Recording input, Beats positions, MethodContext context) {
    return classifier instanceof StreamingClassifier
        ? ((StreamingClassifier) classifier).classify(input, positions, context, into(ofClassifier))
        : classifier.classify(input, positions, context);
  }

  private Trace into(Map<Stage, Curve> curves) {
    return (stage, seconds, value) -> {
      if (seconds >= from && seconds <= to) {
        curves.computeIfAbsent(stage, absent -> new Curve()).add(seconds, value);
      }
    };
  }

  /** Returns the start of the stretch in seconds. */
  public double from() {
    return from;
  }

  /** Returns its end. */
  public double to() {
    return to;
  }

  /** Returns the first analysed lead. */
  public Lead lead() {
    return lead;
  }

  /** Returns the samples of that lead. */
  public Curve signal() {
    return signal;
  }

  /** Returns the beats of the whole recording. */
  public Beats beats() {
    return beats;
  }

  /** Returns the detector's stages, in the order in which the signal passes them. */
  public Map<Stage, Curve> ofDetector() {
    return Collections.unmodifiableMap(ofDetector);
  }

  /** Returns the classifier's stages, in that order. */
  public Map<Stage, Curve> ofClassifier() {
    return Collections.unmodifiableMap(ofClassifier);
  }
}
