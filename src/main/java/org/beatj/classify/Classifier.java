package org.beatj.classify;

import org.beatj.beat.Beats;
import org.beatj.method.Method;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * Labels beats whose positions are known. A class annotated with {@code @Plugin(type =
 * Classifier.class)}, in any jar, appears in every dialog and option.
 */
public interface Classifier extends Method {
  /**
   * Labels the beats.
   *
   * @param recording the chosen leads; a single-lead method uses the first
   * @param positions beats labelled Q, from any detector or from a file
   * @return one beat for each position, at the same sample
   */
  Beats classify(Recording recording, Beats positions, MethodContext context);
}
