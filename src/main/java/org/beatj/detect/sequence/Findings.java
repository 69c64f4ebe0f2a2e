package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.method.MethodContext;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;

/** The beats and unreadable stretches of a recording, or of a part of it. */
final class Findings {
  /** Long enough to learn the shapes of rare beats, and short enough for them to stay the same. */
  private static final int PART = Track.samples(620);

  /** With more leads than this, parts get shorter so that they take no more memory. */
  private static final int MANY_LEADS = 16;

  /** A part is analysed with this much of its neighbours, so that its ends are like its middle. */
  private static final int MARGIN = Track.samples(12);

  /** Neighbouring parts both report the beats this close to their border. */
  private static final int OVERLAP = Track.samples(0.05);

  private final List<Beat> beats = new ArrayList<>();
  private final List<Unreadable> unreadable = new ArrayList<>();
  private final long closest;

  private Findings(double step) {
    closest = Math.max(1, Math.round(Chains.REFRACTORY / 2.0 * step));
  }

  /** Analyses a recording part by part. The parts don't depend on the number of threads. */
  static Beats of(Recording recording, Model model, MethodContext context) {
    Species species = context.species();
    long length = Segment.reader(recording, species).length();
    int leads = Math.max(MANY_LEADS, recording.leads().size());
    long longest = Math.max(2 * MARGIN, (long) PART * MANY_LEADS / leads);
    int parts = (int) ((length + longest - 1) / longest);
    Findings all = new Findings(Segment.reader(recording, species).step());
    Parallel.inOrder(
        parts,
        part -> {
          long first = length * part / parts;
          long last = length * (part + 1) / parts;
          long from = Math.max(0, first - MARGIN);
          Segment segment = new Segment(recording, species, from, Math.min(length, last + MARGIN));
          int start = segment.start + (int) (first - from);
          return ofPart(recording, segment, model, start, start + (int) (last - first));
        },
        all::append,
        context.threads(),
        context.progress());
    return all.readable(recording);
  }

  private static Findings ofPart(
      Recording recording, Segment segment, Model model, int start, int end) {
    Findings findings = new Findings(segment.step());
    Candidate[] found = Search.beats(segment, model);
    MainPeaks peaks = new MainPeaks(recording, segment, found);
    for (Candidate beat : found) {
      if (beat.sample >= start - OVERLAP && beat.sample < end + OVERLAP) {
        findings.add(new Beat(peaks.locate(beat), BeatClass.Q));
      }
    }
    for (Unreadable stretch : Readability.judge(segment, found)) {
      long from = border(recording, segment, Math.max(start, stretch.start()));
      long to = border(recording, segment, Math.min(end, stretch.end()));
      if (from < to) {
        findings.unreadable.add(new Unreadable(from, to, stretch.cause()));
      }
    }
    return findings;
  }

  /** Returns the first of the recording's samples that a sample of the segment stands for. */
  private static long border(Recording recording, Segment segment, long sample) {
    return sample >= segment.end
        ? Math.min(recording.length(), (long) Math.ceil(segment.toRecording(sample)))
        : Math.max(0, (long) Math.ceil(segment.toRecording(sample - 0.5)));
  }

  private void add(Beat beat) {
    if (beats.isEmpty() || beat.sample() - beats.get(beats.size() - 1).sample() >= closest) {
      beats.add(beat);
    }
  }

  private void append(Findings next) {
    for (Beat beat : next.beats) {
      add(beat);
    }
    unreadable.addAll(next.unreadable);
  }

  private Beats readable(Recording recording) {
    Beats all = new Beats(recording.rate(), recording.length(), beats, unreadable);
    if (unreadable.isEmpty()) {
      return all;
    }
    beats.removeIf(beat -> !all.isReadable(beat.sample(), beat.sample() + 1));
    return all.withBeats(beats);
  }
}
