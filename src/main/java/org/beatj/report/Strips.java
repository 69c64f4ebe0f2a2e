package org.beatj.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.measure.RhythmEvent;
import org.beatj.measure.RhythmEvent.Kind;
import org.beatj.text.Decimals;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** Chooses the strips: the usual rhythm, each ectopic class, each kind of event, and noise. */
final class Strips {
  private Strips() {}

  static void write(Html html, Subject subject) {
    usualRhythm(html, subject);
    singleBeat(html, subject, BeatClass.S, "Supraventricular beat");
    singleBeat(html, subject, BeatClass.V, "Ventricular beat");
    Map<Kind, List<RhythmEvent>> byKind = new EnumMap<>(Kind.class);
    for (RhythmEvent event : subject.measures.events()) {
      byKind.computeIfAbsent(event.kind(), kind -> new ArrayList<>()).add(event);
    }
    byKind.forEach(
        (kind, events) -> {
          if (kind == Kind.COUPLET) {
            // All have two beats, and the slowest is the likeliest to be an artefact.
            int middle = events.size() / 2;
            event(
                html,
                subject,
                events.get(middle),
                "Number " + (middle + 1) + " of " + events.size());
          } else {
            event(
                html,
                subject,
                Collections.max(events, Comparator.comparingDouble(RhythmEvent::duration)),
                "The longest");
          }
        });
    unreadable(html, subject);
  }

  private static void event(Html html, Subject subject, RhythmEvent event, String which) {
    String detail = which + ", at " + Words.clock(event.start()) + ": ";
    detail += Words.duration(event.duration());
    boolean interval = event.kind() == Kind.PAUSE || event.kind() == Kind.BLOCKED_BEAT;
    if (!interval && !Double.isNaN(event.bpm())) {
      detail += ", " + event.beatCount() + " beats, " + Decimals.format(event.bpm(), 0) + " bpm";
    }
    double end = event.start() + event.duration();
    PaperStrip.write(html, subject, event.kind().label(), detail, event.start(), end);
  }

  /** Shows the middle of the longest run of N beats, or else of the recording. */
  private static void usualRhythm(Html html, Subject subject) {
    Beats beats = subject.beats;
    double middle = subject.duration() / 2;
    int longest = 1;
    for (int i = 0, run = 0; i < beats.size(); i++) {
      boolean normal =
          beats.get(i).label() == BeatClass.N
              && !beats.episodeAt(beats.get(i).sample()).isPresent();
      run = !normal ? 0 : Double.isNaN(beats.rrMs(i)) ? 1 : run + 1;
      if (run > longest) {
        longest = run;
        middle = beats.time(i - run / 2);
      }
    }
    if (longest > 1) {
      PaperStrip.write(html, subject, "Normal beats", "Their longest run", middle, middle);
    } else {
      PaperStrip.write(html, subject, "The recording", "Its middle", middle, middle);
    }
  }

  /** Shows the middle one of the beats of a class, which is neither the best nor the worst. */
  private static void singleBeat(Html html, Subject subject, BeatClass label, String title) {
    Beats beats = subject.beats;
    int count = beats.count(label);
    for (int i = 0, seen = 0; i < beats.size(); i++) {
      if (beats.get(i).label() == label && seen++ == count / 2) {
        String detail = "Number " + seen + " of " + count + ", at " + Words.clock(beats.time(i));
        PaperStrip.write(html, subject, title, detail, beats.time(i), beats.time(i));
      }
    }
  }

  private static void unreadable(Html html, Subject subject) {
    Beats beats = subject.beats;
    if (!beats.unreadable().isEmpty()) {
      Unreadable longest =
          Collections.max(
              beats.unreadable(), Comparator.comparingLong(each -> each.end() - each.start()));
      double start = longest.start() / beats.rate();
      double end = longest.end() / beats.rate();
      String detail = "The longest, at " + Words.clock(start) + ": " + Words.duration(end - start);
      PaperStrip.write(
          html, subject, "Unreadable", detail + ", " + longest.cause().description(), start, end);
    }
  }
}
