package org.beatj.detect.sequence;

import org.beatj.beat.Beats;
import org.beatj.detect.Detector;
import org.beatj.method.MethodContext;
import org.beatj.method.internal.Rates;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The default detector: it picks the likeliest sequence of beats among the peaks of all leads. */
@Plugin(type = Detector.class, priority = Priority.HIGH)
public final class SequenceDetector implements Detector {
  /** Creates the plugin. */
  public SequenceDetector() {}

  @Override
  public String key() {
    return "beatj";
  }

  @Override
  public String description() {
    return "BeatJ's own: weighs the peaks of all leads by shape, agreement and rhythm, and marks"
        + " unreadable stretches.";
  }

  @Override
  public Beats detect(Recording recording, MethodContext context) {
    Rates.check(recording.rate(), context.species());
    return Findings.of(recording, Model.shipped(), context);
  }
}
