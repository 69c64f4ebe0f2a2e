package org.beatj.classify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.beat.Beat;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;

/**
 * Hands a labeller each beat once the signal around it has come. It holds back the beats of the
 * first seconds, from which the labeller learns what is normal.
 *
 * @param <M> what the labeller measures of a beat
 */
public final class ClassificationRun<M> {
  private static final double LEARNING_SECONDS = 10;

  /** Covers a resampler's kernel and rounding to samples, at the lowest rate. */
  private static final int MARGIN_SAMPLES = 8;

  private final BeatLabeller<M> labeller;
  private final Wave signal;
  private final Consumer<Beat> beats;
  private final int lookAhead;
  private final int learningLength;
  private final Deque<Long> waiting = new ArrayDeque<>();
  private final List<Long> firstSamples = new ArrayList<>();
  private final List<M> firstMeasures = new ArrayList<>();
  private boolean learning = true;

  /** Creates a run that passes the labelled beats on in order. */
  public ClassificationRun(BeatLabeller<M> labeller, Feed feed, Consumer<Beat> beats) {
    this.labeller = labeller;
    this.beats = beats;
    signal = feed.lead(0);
    lookAhead = signal.samples(labeller.lookAhead()) + MARGIN_SAMPLES;
    learningLength = signal.samples(LEARNING_SECONDS * feed.context().species().rhythmScale());
  }

  /** Returns the seconds of signal after a beat that its label needs. */
  public double delay() {
    return lookAhead / signal.rate();
  }

  /** Returns the seconds by which the first beats are later still. */
  public double learningTime() {
    return (learningLength + MARGIN_SAMPLES) / signal.rate();
  }

  /** Adds a beat, later than all before it. */
  public void add(long sample) {
    waiting.addLast(sample);
  }

  /**
   * Labels the beats that can be labelled by now.
   *
   * @param lateness the most seconds by which a beat is added after its sample has come
   */
  public void advance(double lateness) {
    while (!waiting.isEmpty() && waiting.getFirst() + lookAhead < signal.end()) {
      long sample = waiting.removeFirst();
      settle(sample);
      M measured = labeller.measure(sample);
      if (learning) {
        firstSamples.add(sample);
        firstMeasures.add(measured);
      } else {
        beats.accept(labeller.label(sample, measured));
      }
    }
    settle(signal.end() - Math.max(lookAhead, signal.samples(lateness)) - 1);
  }

  /** Labels the beats still held back, after the feed has finished. */
  public void finish() {
    settle(Long.MAX_VALUE);
  }

  /** Ends the learning if it is over by a sample before which every beat has been measured. */
  private void settle(long sample) {
    if (learning && !firstSamples.isEmpty() && sample > firstSamples.get(0) + learningLength) {
      learning = false;
      labeller.learn(firstMeasures);
      for (int i = 0; i < firstSamples.size(); i++) {
        beats.accept(labeller.label(firstSamples.get(i), firstMeasures.get(i)));
      }
    }
  }
}
