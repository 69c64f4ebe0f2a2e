package org.beatj.detect;

import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.method.Method;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * Finds the beats of a recording. A class annotated with {@code @Plugin(type = Detector.class)}, in
 * any jar, appears in every dialog and option.
 */
public interface Detector extends Method {
  /**
   * Finds the beats.
   *
   * @param recording the chosen leads; a single-lead method uses the first
   * @return beats labelled Q, each on its QRS complex's main peak, and the unreadable stretches
   */
  Beats detect(Recording recording, MethodContext context);

  /** Returns the kind of signal that it is for. Only an ECG's beats go to a classifier. */
  default BeatSource source() {
    return BeatSource.ECG;
  }
}
