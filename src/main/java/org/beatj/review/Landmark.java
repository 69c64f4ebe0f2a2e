package org.beatj.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.measure.RhythmEvent;
import org.beatj.measure.RhythmEvents;
import org.beatj.text.Decimals;

/** A place that deserves a look: a rhythm event or an unreadable stretch. */
public final class Landmark {
  private final long start;
  private final double seconds;
  private final String name;

  private Landmark(long start, double seconds, String name) {
    this.start = start;
    this.seconds = seconds;
    this.name = name;
  }

  /** Returns the beats' events and unreadable stretches in order of time. */
  public static List<Landmark> of(Beats beats, List<RhythmEvent> events) {
    List<Landmark> landmarks = new ArrayList<>();
    for (RhythmEvent event : events) {
      long start = event.startSample();
      landmarks.add(new Landmark(start, event.duration(), event.kind().label()));
    }
    for (Unreadable stretch : beats.unreadable()) {
      double seconds = (stretch.end() - stretch.start()) / beats.rate();
      String name = "Unreadable: " + stretch.cause().description();
      landmarks.add(new Landmark(stretch.start(), seconds, name));
    }
    landmarks.sort(Comparator.comparingLong(Landmark::start));
    return landmarks;
  }

  /** Returns what begins at each sample at which anything does. */
  public static NavigableMap<Long, String> byStart(Beats beats, Species species) {
    NavigableMap<Long, String> texts = new TreeMap<>();
    for (Landmark landmark : of(beats, RhythmEvents.find(beats, species))) {
      texts.merge(landmark.start, landmark.toString(), (one, other) -> one + ". " + other);
    }
    return texts;
  }

  /** Returns the first sample. */
  public long start() {
    return start;
  }

  /** Returns the length in seconds. */
  public double seconds() {
    return seconds;
  }

  /** Returns what it is, such as {@code Ventricular run}. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name + ", " + Decimals.format(seconds, 1) + " s";
  }
}
