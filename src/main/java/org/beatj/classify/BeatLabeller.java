package org.beatj.classify;

import java.util.List;
import org.beatj.beat.Beat;

/**
 * One run of a {@link StreamingClassifier}. Each beat is measured and then labelled, in order.
 *
 * @param <M> what it measures of a beat
 */
public interface BeatLabeller<M> {
  /** Returns the seconds of signal after a beat that measuring it needs, 3 at most. */
  double lookAhead();

  /** Measures the beat at a sample. */
  M measure(long sample);

  /** Sees the beats of the first seconds, at least one, before any of them is labelled. */
  void learn(List<M> firstBeats);

  /** Labels a beat, and adapts to it. */
  Beat label(long sample, M measured);
}
