package org.beatj.detect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongConsumer;
import org.beatj.beat.Unreadable;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;

/** Runs a streaming detector on a feed, and passes on only the beats that lie on real samples. */
public final class DetectionRun {
  private final Feed feed;
  private final LongConsumer beats;
  private final Deque<Unreadable> gaps = new ArrayDeque<>();

  private DetectionRun(Feed feed, LongConsumer beats) {
    this.feed = feed;
    this.beats = beats;
  }

  /** Starts a detector on a feed that has no samples yet, and returns its run. */
  public static BeatFinder attach(StreamingDetector detector, Feed feed, LongConsumer beats) {
    DetectionRun run = new DetectionRun(feed, beats);
    BeatFinder finder = detector.start(feed, run::found);
    feed.onGap(run::remember);
    feed.onSamples(finder::advance);
    return finder;
  }

  private void remember(Unreadable gap) {
    forgetBefore(feed.length() - feed.lead(0).samples(Wave.HISTORY_SECONDS));
    gaps.addLast(gap);
  }

  private void found(long sample) {
    forgetBefore(sample);
    boolean inGap = !gaps.isEmpty() && gaps.getFirst().start() <= sample;
    if (!inGap && sample >= 0 && sample < feed.length()) {
      beats.accept(sample);
    }
  }

  private void forgetBefore(long sample) {
    while (!gaps.isEmpty() && gaps.getFirst().end() <= sample) {
      gaps.removeFirst();
    }
  }
}
