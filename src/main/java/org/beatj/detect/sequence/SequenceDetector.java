package org.beatj.detect.sequence;

import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.beat.Unreadable.Cause;
import org.beatj.detect.Detector;
import org.beatj.method.MethodContext;
import org.beatj.prepare.Rates;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The default detector: it picks the likeliest sequence of beats among the peaks of all leads. */
@Plugin(type = Detector.class, priority = Priority.HIGH)
public final class SequenceDetector implements Detector {
  private static final int MUCH_UNREADABLE_PERCENT = 25;

  /** Null for the shipped one, which is loaded when it is needed. */
  private final DetectorNetwork trained;

  private final VentricularNetwork ventricular;

  /** Creates the plugin. */
  public SequenceDetector() {
    this(null);
  }

  /** Creates the detector with another network than the one that ships. */
  public SequenceDetector(DetectorNetwork trained) {
    this(trained, null);
  }

  /** Creates the detector with other networks for the beats and for ventricular fibrillation. */
  public SequenceDetector(DetectorNetwork trained, VentricularNetwork ventricular) {
    this.trained = trained;
    this.ventricular = ventricular;
  }

  @Override
  public String key() {
    return "beatj";
  }

  @Override
  public String description() {
    return "BeatJ's own: weighs the peaks of all leads by shape, agreement and rhythm, and marks"
        + " unreadable stretches and ventricular fibrillation.";
  }

  @Override
  public Beats detect(Recording recording, MethodContext context) {
    Rates.check(recording.rate(), context.species());
    DetectorNetwork network = trained == null ? DetectorNetwork.shipped() : trained;
    Beats beats = DetectedBeats.of(recording, network, ventricular, context);
    SpeciesCheck.warning(recording, context.species(), network).ifPresent(context::warn);
    warnOfUnreadable(beats, context);
    return beats;
  }

  private static void warnOfUnreadable(Beats beats, MethodContext context) {
    long[] samples = new long[Cause.values().length];
    long total = 0;
    Cause main = Cause.NOISE;
    for (Unreadable stretch : beats.unreadable()) {
      total += stretch.end() - stretch.start();
      samples[stretch.cause().ordinal()] += stretch.end() - stretch.start();
      main = samples[stretch.cause().ordinal()] > samples[main.ordinal()] ? stretch.cause() : main;
    }
    long percent = 100 * total / beats.length();
    if (percent >= MUCH_UNREADABLE_PERCENT) {
      context.warn(
          (beats.size() == 0 ? "No beats were found: " : "")
              + percent
              + "% of the recording is unreadable ("
              + main.description()
              + "). Check the leads, the sampling rate and the species.");
    }
  }
}
