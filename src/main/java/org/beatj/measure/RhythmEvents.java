package org.beatj.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.measure.RhythmEvent.Kind;

/**
 * Finds rhythm events in labelled beats. None spans ventricular fibrillation, and only an episode
 * of fibrillation may span an unreadable stretch.
 *
 * <pre>{@code
 * for (RhythmEvent event : RhythmEvents.find(beats, Species.HUMAN)) {
 *   System.out.println(event.kind().label() + " at " + event.start() + " s");
 * }
 * }</pre>
 */
public final class RhythmEvents {
  private static final int MIN_RUN = 3;
  private static final int MIN_CYCLES = 3;

  /** How long a human's heart rate must stay beyond a limit. */
  private static final double SUSTAINED_SECONDS = 15;

  /** An episode ends when the rate is back by this share, so a rate at the limit makes only one. */
  private static final double HYSTERESIS = 0.03;

  private final RrSeries rhythm;
  private final Limits limits;
  private final List<RhythmEvent> events = new ArrayList<>();

  private RhythmEvents(RrSeries rhythm, Limits limits) {
    this.rhythm = rhythm;
    this.limits = limits;
  }

  /** Returns the events of a recording in order of their start. */
  public static List<RhythmEvent> find(Beats beats, Species species) {
    return find(new RrSeries(beats), Limits.of(species));
  }

  static List<RhythmEvent> find(RrSeries rhythm, Limits limits) {
    RhythmEvents found = new RhythmEvents(rhythm, limits);
    found.runs();
    found.alternation(Kind.BIGEMINY, 2);
    found.alternation(Kind.TRIGEMINY, 3);
    found.pauses();
    if (rhythm.beats.source() != BeatSource.PULSE) {
      found.sustainedRate(Kind.BRADYCARDIA, limits.bradycardiaBpm(), -1);
      found.sustainedRate(Kind.TACHYCARDIA, limits.tachycardiaBpm(), 1);
    }
    found.events.addAll(Irregularity.find(rhythm, limits));
    found.events.addAll(BlockedBeats.find(rhythm));
    rhythm.beats.episodes().forEach(episode -> found.events.add(new RhythmEvent(episode, rhythm)));
    found.events.sort(Comparator.comparingLong(RhythmEvent::startSample));
    return Collections.unmodifiableList(found.events);
  }

  private void runs() {
    for (int first = 0, end; first < rhythm.size(); first = end) {
      BeatClass label = rhythm.labels[first];
      end = first + 1;
      while (rhythm.follows(end) && rhythm.labels[end] == label) {
        end++;
      }
      int length = end - first;
      if (label == BeatClass.V && length > 1) {
        add(length < MIN_RUN ? Kind.COUPLET : Kind.VENTRICULAR_RUN, first, end - 1);
      } else if (label == BeatClass.S && length >= MIN_RUN) {
        add(Kind.SUPRAVENTRICULAR_RUN, first, end - 1);
      }
    }
  }

  /** Finds single V beats that come every {@code period} beats, with no V or F beat between. */
  private void alternation(Kind kind, int period) {
    for (int first = 0; first < rhythm.size(); first++) {
      if (isSingleVentricular(first)) {
        int last = first;
        while (nextVentricularIsAt(last, period)) {
          last += period;
        }
        if ((last - first) / period + 1 >= MIN_CYCLES) {
          add(kind, first, last);
        }
        first = last;
      }
    }
  }

  private boolean nextVentricularIsAt(int from, int distance) {
    for (int step = 1; step < distance; step++) {
      if (!rhythm.follows(from + step) || rhythm.isVentricular(from + step)) {
        return false;
      }
    }
    return rhythm.follows(from + distance) && isSingleVentricular(from + distance);
  }

  private boolean isSingleVentricular(int index) {
    return isV(index) && !isV(index - 1) && !isV(index + 1);
  }

  private boolean isV(int index) {
    return index >= 0 && index < rhythm.size() && rhythm.labels[index] == BeatClass.V;
  }

  private void pauses() {
    double pause = limits.pauseMs();
    boolean pulses = rhythm.beats.source() == BeatSource.PULSE;
    for (int i = 1; i < rhythm.size(); i++) {
      if (rhythm.rrMs[i] >= (pulses ? MeasuresWithoutEcg.pauseMs(rhythm, i) : pause)) {
        add(Kind.PAUSE, i - 1, i);
      }
    }
  }

  /** Finds where the heart rate stays above a limit, for a direction of 1, or below it, for -1. */
  private void sustainedRate(Kind kind, double limit, int direction) {
    int taken = 0;
    for (int i = 0; i < rhythm.size(); i++) {
      if (direction * (rhythm.bpm[i] - limit) > 0) {
        int first = Math.max(taken, i - RrSeries.RATE_INTERVALS);
        while (i + 1 < rhythm.size()
            && direction * (rhythm.bpm[i + 1] - limit) > -HYSTERESIS * limit) {
          i++;
        }
        // The moving mean lags, so intervals at either end may not be beyond the limit themselves.
        int last = i;
        while (first < last && direction * (rhythm.bpm(first, first + 1) - limit) <= 0) {
          first++;
        }
        while (first < last && direction * (rhythm.bpm(last - 1, last) - limit) <= 0) {
          last--;
        }
        if (last - first >= MIN_RUN
            && rhythm.times[last] - rhythm.times[first] >= limits.scale(SUSTAINED_SECONDS)) {
          add(kind, first, last);
          taken = last;
        }
      }
    }
  }

  private void add(Kind kind, int first, int last) {
    events.add(new RhythmEvent(kind, rhythm, first, last));
  }
}
