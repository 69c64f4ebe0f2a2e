package org.beatj.imagej.review.window;

import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Pair;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.review.Clock;
import org.beatj.review.Comparison;
import org.beatj.review.Group;
import org.beatj.review.Landmark;
import org.beatj.review.LeastCertainWalk;

/** Gets around a recording. A direction is 1 for forwards and -1 for backwards. */
final class Navigator {
  private final ReviewState state;
  private final LeastCertainWalk doubts = new LeastCertainWalk();

  Navigator(ReviewState state) {
    this.state = state;
  }

  /** Returns the index of the beat nearest to a sample, or -1 if there are no beats. */
  static int nearest(Beats beats, long sample) {
    int after = beats.indexFrom(sample);
    boolean before =
        after == beats.size()
            || after > 0
                && sample - beats.get(after - 1).sample() < beats.get(after).sample() - sample;
    return before ? after - 1 : after;
  }

  /** Goes to a place, and selects the nearest beat if that is on the same page. */
  void toSample(long wanted) {
    Beats beats = state.beats();
    PageLayout layout = state.layout();
    long sample = Math.max(0, Math.min(wanted, beats.length() - 1));
    int index = nearest(beats, sample);
    boolean near = index >= 0 && layout.pageOf(beats.get(index).sample()) == layout.pageOf(sample);
    state.show(Selection.at(near ? beats.get(index).sample() : sample));
  }

  void toTime(String text) {
    long sample = Math.round(Clock.parse(text) * state.beats().rate());
    if (sample > state.beats().length()) {
      throw new BeatJException(
          "The recording ends at " + state.clock(state.beats().length()) + ".");
    }
    toSample(sample);
  }

  /** Turns pages. The selection comes along, so that no key edits a beat that is out of sight. */
  void turn(int pages) {
    PageLayout layout = state.layout();
    int page = Math.max(1, Math.min(state.page() + pages, layout.pages()));
    if (page != state.page()) {
      toPage(page);
    }
  }

  void toPage(int page) {
    toSample(state.layout().firstSample(page));
  }

  void toRow(int direction) {
    double samples = state.layout().secondsPerRow() * state.beats().rate();
    toSample(state.selection().start + Math.round(direction * samples));
  }

  void toBeat(int direction) {
    toNext(direction, beat -> true, "beat");
  }

  void toLabel(BeatClass label, int direction) {
    toNext(direction, beat -> beat.label() == label, label + " beat");
  }

  void toSameShape(int direction) {
    int index = state.selection().beat(state.beats());
    if (index < 0) {
      throw new BeatJException("Select a beat or a tile first.");
    }
    toNext(direction, Group.of(state.beats().get(index), state.byLabel()), "beat of this tile");
  }

  private void toNext(int direction, Predicate<Beat> wanted, String what) {
    Beats beats = state.beats();
    long from = state.selection().start;
    int i = direction > 0 ? beats.indexFrom(from + 1) : beats.indexFrom(from) - 1;
    for (; i >= 0 && i < beats.size(); i += direction) {
      if (wanted.test(beats.get(i))) {
        state.show(Selection.at(beats.get(i).sample()));
        return;
      }
    }
    throw none(direction, what);
  }

  void toDoubt(int direction) {
    OptionalInt index = doubts.step(state.beats(), direction);
    if (!index.isPresent()) {
      doubts.reset();
      throw new BeatJException(
          direction > 0 ? "No unconfirmed beat is left." : "That was the least certain beat.");
    }
    Beat beat = state.beats().get(index.getAsInt());
    state.show(Selection.at(beat.sample()));
    if (Float.isNaN(beat.confidence())) {
      state.say(
          "These beats have no confidence, so they come by the suddenness of their interval.");
    }
  }

  void toEvent(int direction) {
    NavigableMap<Long, String> events = Landmark.byStart(state.beats(), state.species());
    long sample = next(events, direction, "event");
    toLandmark(sample, events.get(sample));
  }

  /** Goes to the start of an event. Only its first beat is selected, so one key edits one beat. */
  void toLandmark(long sample, String description) {
    state.show(Selection.at(sample));
    state.say(description + ".");
  }

  void toDisagreement(int direction) {
    NavigableMap<Long, Pair> pairs =
        state
            .review
            .comparison()
            .map(Comparison::disagreements)
            .orElseThrow(() -> new BeatJException("Use File > Show Reference Beats... first."));
    state.show(Selection.at(next(pairs, direction, "disagreement")));
  }

  private long next(NavigableMap<Long, ?> places, int direction, String what) {
    long from = state.selection().start;
    Long sample = direction > 0 ? places.higherKey(from) : places.lowerKey(from);
    if (sample == null) {
      throw none(direction, what);
    }
    return sample;
  }

  private static BeatJException none(int direction, String what) {
    return new BeatJException(
        "There is no " + (direction > 0 ? "later " : "earlier ") + what + ".");
  }
}
