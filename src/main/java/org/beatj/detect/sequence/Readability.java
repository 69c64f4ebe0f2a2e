package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Unreadable;
import org.beatj.beat.Unreadable.Cause;

/**
 * Decides which stretches of a segment are unreadable. A readable one must pay its way: its beats
 * earn their log-odds, and its time costs. Noise gives few and unsure beats, so it can't.
 */
final class Readability {
  /** A beat earns its log-odds up to this, less {@link #BEAT_COST}. */
  private static final float MOST = 7;

  private static final float BEAT_COST = 0.8f;

  /** With this, a quiet line passes for a pause of the heart for 25 seconds. */
  private static final float SECOND_COST = 0.4f;

  /** Each start and end of an unreadable stretch costs this. */
  private static final float CHANGE_COST = 5;

  /** A segment that earns less than this, but for its changes, is no ECG. */
  private static final float START_COST = 3.5f;

  /** Noise within this many octaves of the beats next to it could hide one. */
  private static final float LOUD = 5;

  private static final int LONGEST_IN_NOISE = LeadEnvelope.samples(2.5);
  private static final int LONGEST_AT_END = LeadEnvelope.samples(6);

  /** An unreadable stretch keeps this far from the beats around it. */
  private static final int CLEARANCE = LeadEnvelope.samples(0.2);

  private final DetectorSegment segment;
  private final List<Unreadable> damaged;
  private final List<Unreadable> stretches = new ArrayList<>();

  private Readability(DetectorSegment segment) {
    this.segment = segment;
    damaged = Dropouts.common(segment.envelopes);
    stretches.addAll(damaged);
  }

  /** Returns the unreadable stretches of a segment in which these beats were found. */
  static List<Unreadable> judge(DetectorSegment segment, Candidate[] beats) {
    Readability readability = new Readability(segment);
    boolean[] readable = readability.readable(beats);
    Candidate before = null;
    boolean broken = !readable[0];
    for (int i = 0; i < beats.length; i++) {
      if (readable[2 * i + 1]) {
        readability.judgeGap(before, beats[i], broken);
        before = beats[i];
        broken = false;
      }
      broken |= !readable[2 * i + 1] || !readable[2 * i + 2];
    }
    readability.judgeGap(before, null, broken);
    return readability.stretches;
  }

  /** Returns whether each gap (even) and beat (odd) is readable, by Viterbi's algorithm. */
  private boolean[] readable(Candidate[] beats) {
    int count = 2 * beats.length + 1;
    boolean[] entered = new boolean[count];
    boolean[] left = new boolean[count];
    float inside = -START_COST;
    float outside = 0;
    for (int i = 0; i < count; i++) {
      entered[i] = outside - CHANGE_COST > inside;
      left[i] = inside - CHANGE_COST > outside;
      inside = (entered[i] ? outside - CHANGE_COST : inside) + earning(beats, i);
      outside = left[i] ? inside - earning(beats, i) - CHANGE_COST : outside;
    }
    boolean[] readable = new boolean[count];
    boolean state = inside > outside;
    for (int i = count - 1; i >= 0; i--) {
      readable[i] = state;
      state = state ? !entered[i] : left[i];
    }
    return readable;
  }

  private float earning(Candidate[] beats, int item) {
    int index = item / 2;
    if (item % 2 != 0) {
      return Math.min(MOST, beats[index].logOdds) - BEAT_COST;
    }
    int from = index > 0 ? beats[index - 1].sample : segment.start;
    int to = index < beats.length ? beats[index].sample : segment.end;
    return -SECOND_COST * liveSamples(from, to) / LeadEnvelope.RATE;
  }

  private float liveSamples(int from, int to) {
    float live = damaged.isEmpty() || to <= from ? 1 : 0;
    for (int lead = 0; lead < segment.envelopes.length && live < 1; lead++) {
      live =
          Math.max(
              live,
              segment.envelopes[lead].live(from / LeadEnvelope.FRAME, to / LeadEnvelope.FRAME));
    }
    return live * (to - from);
  }

  /** Judges the time between two readable beats, of which null stands for the segment's end. */
  private void judgeGap(Candidate before, Candidate after, boolean broken) {
    int from = before == null ? segment.start : before.sample;
    int to = after == null ? segment.end : after.sample;
    float live = liveSamples(from, to);
    if (broken || live > LONGEST_IN_NOISE) {
      boolean loud = isLoud(from, to, before) && isLoud(from, to, after);
      if (broken || loud || (before == null || after == null) && live > LONGEST_AT_END) {
        add(
            before == null ? from : from + CLEARANCE,
            after == null ? to : to - CLEARANCE,
            loud ? Cause.NOISE : Cause.FLAT);
      }
    }
  }

  /** Returns whether no lead would show a beat like this one between two samples. */
  private boolean isLoud(int from, int to, Candidate beat) {
    for (LeadEnvelope envelope : segment.envelopes) {
      int first = from / LeadEnvelope.FRAME;
      int last = to / LeadEnvelope.FRAME;
      if (beat != null
          && envelope.live(first, last) > 0
          && envelope.peak(beat.frame - 1, beat.frame + 1) - envelope.noise(first, last) > LOUD) {
        return false;
      }
    }
    return true;
  }

  private void add(int from, int to, Cause cause) {
    stretches.addAll(Dropouts.besides(damaged, from, to, cause));
  }
}
