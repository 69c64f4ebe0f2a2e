package org.beatj.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Unreadable;
import org.beatj.measure.RhythmEvent.Kind;

/** The measures that use every beat: classes, unreadable time, heart rate and events. */
final class Counts {
  private static final String NOT_SOUGHT = "sought only by the method beatj, and only in humans";
  private static final Map<Kind, Measure> SHARES = new EnumMap<>(Kind.class);

  static {
    SHARES.put(Kind.IRREGULAR, Measure.IRREGULAR_SHARE);
    SHARES.put(Kind.ATRIAL_FIBRILLATION, Measure.AF_SHARE);
    SHARES.put(Kind.VENTRICULAR_FIBRILLATION, Measure.VF_SHARE);
  }

  private Counts() {}

  /** Fills in the measures, and returns the events that start in the window. */
  static List<RhythmEvent> fill(
      Sheet sheet, RrSeries rhythm, List<RhythmEvent> overlapping, Window window) {
    sheet.put(Measure.DURATION, window.duration);
    sheet.put(Measure.UNREADABLE, unreadablePercent(rhythm.beats.unreadable(), window));
    classes(sheet, rhythm, window);
    heartRate(sheet, rhythm, window);
    return events(sheet, rhythm.beats, overlapping, window);
  }

  private static double unreadablePercent(List<Unreadable> stretches, Window window) {
    int low = 0;
    for (int step = Integer.highestOneBit(stretches.size()); step > 0; step /= 2) {
      if (low + step < stretches.size() && stretches.get(low + step).start() <= window.fromSample) {
        low += step;
      }
    }
    double percent = 0;
    for (int i = low; i < stretches.size() && stretches.get(i).start() < window.toSample; i++) {
      percent += window.percentCovered(stretches.get(i).start(), stretches.get(i).end());
    }
    return percent;
  }

  private static void classes(Sheet sheet, RrSeries rhythm, Window window) {
    int total = window.end - window.first;
    int[] counts = new int[BeatClass.values().length];
    for (int i = window.first; i < window.end; i++) {
      counts[rhythm.labels[i].ordinal()]++;
    }
    sheet.put(Measure.BEATS, total);
    for (BeatClass label : BeatClass.values()) {
      sheet.put(Measure.countOf(label), counts[label.ordinal()]);
      if (sheet.require(total > 0, "needs a beat", Measure.shareOf(label))) {
        sheet.put(Measure.shareOf(label), 100.0 * counts[label.ordinal()] / total);
      }
    }
  }

  private static void heartRate(Sheet sheet, RrSeries rhythm, Window window) {
    Moments intervals = new Moments();
    double longest = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (int i = window.first; i < window.end; i++) {
      if (rhythm.follows(i)) {
        intervals.add(rhythm.rrMs[i]);
        longest = Math.max(longest, rhythm.rrMs[i]);
      }
      if (!Double.isNaN(rhythm.bpm[i])) {
        lowest = Math.min(lowest, rhythm.bpm[i]);
        highest = Math.max(highest, rhythm.bpm[i]);
      }
    }
    if (sheet.require(longest > 0, "needs an RR interval", Measure.MEAN_HR, Measure.LONGEST_RR)) {
      sheet.put(Measure.MEAN_HR, 60_000 / intervals.mean());
      sheet.put(Measure.LONGEST_RR, longest);
    }
    String reason = "needs " + RrSeries.RATE_INTERVALS + " RR intervals in a row";
    if (sheet.require(highest > 0, reason, Measure.MIN_HR, Measure.MAX_HR)) {
      sheet.put(Measure.MIN_HR, lowest);
      sheet.put(Measure.MAX_HR, highest);
    }
  }

  private static List<RhythmEvent> events(
      Sheet sheet, Beats beats, List<RhythmEvent> overlapping, Window window) {
    List<RhythmEvent> starting = new ArrayList<>();
    int[] counts = new int[Kind.values().length];
    double[] percents = new double[counts.length];
    for (RhythmEvent event : overlapping) {
      if (event.startSample() >= window.fromSample) {
        starting.add(event);
        counts[event.kind().ordinal()]++;
      }
      percents[event.kind().ordinal()] +=
          window.percentCovered(event.startSample(), event.endSample());
    }
    for (Kind kind : Kind.values()) {
      Optional<String> unknown = whyUnknown(beats, kind);
      Measure share = SHARES.get(kind);
      if (share != null && sheet.require(!unknown.isPresent(), unknown.orElse(""), share)) {
        sheet.put(share, percents[kind.ordinal()]);
      }
      if (sheet.require(!unknown.isPresent(), unknown.orElse(""), kind.count())) {
        sheet.put(kind.count(), counts[kind.ordinal()]);
      }
    }
    return Collections.unmodifiableList(starting);
  }

  /** To have no fibrillation means nothing unless a method looked for it, or a user marked some. */
  private static Optional<String> whyUnknown(Beats beats, Kind kind) {
    for (RhythmEpisode.Kind chambers : RhythmEpisode.Kind.values()) {
      if (chambers.name().equals(kind.name())
          && !beats.isSought(chambers)
          && !beats.hasEpisode(chambers, 0, beats.length())) {
        return Optional.of(beats.source().whyNoEcg().orElse(NOT_SOUGHT));
      }
    }
    return Optional.empty();
  }
}
