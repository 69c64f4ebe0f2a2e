package org.beatj.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Trace;
import org.beatj.signal.Recording;

/** A detector that works in real time. It finds the same beats in a stream as in a recording. */
public interface StreamingDetector extends Detector {
  /**
   * Starts a run on a feed that has no samples yet.
   *
   * @param beats takes the sample of each beat's main peak, in rising order
   */
  BeatFinder start(Feed feed, LongConsumer beats);

  @Override
  default Beats detect(Recording recording, MethodContext context) {
    return detect(recording, context, Trace.NONE);
  }

  /** Finds the beats, and shows the stages to a trace. */
  default Beats detect(Recording recording, MethodContext context, Trace trace) {
    List<Beat> beats = new ArrayList<>();
    List<Unreadable> gaps = new ArrayList<>();
    Feed feed = new Feed(recording.rate(), recording.leads(), context, trace);
    feed.onGap(gaps::add);
    DetectionRun.attach(this, feed, sample -> beats.add(new Beat(sample, BeatClass.Q)));
    feed.push(recording);
    feed.finish();
    return new Beats(recording.rate(), recording.length(), beats, gaps);
  }
}
