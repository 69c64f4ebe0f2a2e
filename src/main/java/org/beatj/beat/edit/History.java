package org.beatj.beat.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Unreadable;

/**
 * Beats with the corrections that led to them. It is immutable: each correction returns a new
 * history, or this one if it changes nothing. A beat that the user labelled has a confidence of 1.
 *
 * <pre>{@code
 * History history = History.of(beats).relabel(beat -> beat.cluster() == 3, BeatClass.V);
 * Beats corrected = history.beats();
 * Beats asBefore = history.undo().beats();
 * }</pre>
 */
public final class History {
  private final Beats beats;
  private final List<Edit> done;
  private final List<Edit> undone;

  private History(Beats beats, List<Edit> done, List<Edit> undone) {
    this.beats = Objects.requireNonNull(beats);
    this.done = Collections.unmodifiableList(done);
    this.undone = Collections.unmodifiableList(undone);
  }

  /** Starts a history without edits. */
  public static History of(Beats beats) {
    return of(beats, Collections.emptyList());
  }

  /** Continues a history: the beats are the outcome of the edits, which come oldest first. */
  public static History of(Beats beats, List<Edit> edits) {
    return new History(beats, new ArrayList<>(edits), Collections.emptyList());
  }

  /** Returns the beats as they are now. */
  public Beats beats() {
    return beats;
  }

  /** Returns the edits in force, oldest first. {@link #undo} takes back the last. */
  public List<Edit> edits() {
    return done;
  }

  /** Returns the edits that were taken back. {@link #redo} repeats the last. */
  public List<Edit> undone() {
    return undone;
  }

  /** Gives a label to the chosen beats. Giving a beat the label that it has confirms that label. */
  public History relabel(Predicate<Beat> chosen, BeatClass label) {
    List<Beat> result = new ArrayList<>(beats.size());
    for (Beat beat : beats) {
      result.add(chosen.test(beat) ? byUser(beat, label) : beat);
    }
    return then("label " + name(chosen) + " " + label, beats.withBeats(result));
  }

  /** Deletes the chosen beats. */
  public History delete(Predicate<Beat> chosen) {
    List<Beat> result = new ArrayList<>(beats.asList());
    result.removeIf(chosen);
    return then("delete " + name(chosen), beats.withBeats(result));
  }

  /**
   * Adds a beat.
   *
   * @throws BeatJException if the sample has a beat, is unreadable or is outside the recording
   */
  public History add(long sample, BeatClass label) {
    requireFree(sample);
    List<Beat> result = new ArrayList<>(beats.asList());
    result.add(beats.indexFrom(sample), byUser(new Beat(sample, label), label));
    return then("add a beat at " + time(sample), beats.withBeats(result));
  }

  /**
   * Moves a beat, counted from 0.
   *
   * @throws BeatJException if the sample has a beat, is unreadable or is outside the recording
   */
  public History move(int index, long sample) {
    Beat beat = beats.get(index);
    if (sample == beat.sample()) {
      return this;
    }
    requireFree(sample);
    List<Beat> result = new ArrayList<>(beats.asList());
    result.remove(index);
    int before = beats.indexFrom(sample);
    Beat moved = beat.withSample(sample).withEdited(true).withInferred(false);
    result.add(before > index ? before - 1 : before, moved);
    return then(
        "move the beat at " + time(beat.sample()) + " to " + time(sample), beats.withBeats(result));
  }

  /** Marks the samples from start up to, but without, end as unreadable, and drops their beats. */
  public History markUnreadable(long start, long end) {
    requireStretch(start, end);
    List<Beat> kept = new ArrayList<>(beats.asList());
    kept.subList(beats.indexFrom(start), beats.indexFrom(end)).clear();
    List<Unreadable> stretches = new ArrayList<>(beats.unreadable());
    // Only what is still readable is marked, so that the other stretches keep their causes.
    long from = start;
    for (Unreadable old : beats.unreadable()) {
      if (old.end() > from && old.start() < end) {
        addStretch(stretches, from, old.start(), Unreadable.Cause.MARKED);
        from = old.end();
      }
    }
    addStretch(stretches, from, end, Unreadable.Cause.MARKED);
    return then(
        "mark " + time(start) + " to " + time(end) + " unreadable",
        beats.withBeats(kept).withUnreadable(stretches));
  }

  /**
   * Marks the samples from start up to, but without, end as readable. Beats that were dropped by
   * marking them unreadable come back. A gap, which has no samples, stays unreadable.
   */
  public History markReadable(long start, long end) {
    requireStretch(start, end);
    List<Unreadable> stretches = new ArrayList<>();
    for (Unreadable old : beats.unreadable()) {
      if (old.cause() == Unreadable.Cause.GAP) {
        stretches.add(old);
      } else {
        addStretch(stretches, old.start(), Math.min(old.end(), start), old.cause());
        addStretch(stretches, Math.max(old.start(), end), old.end(), old.cause());
      }
    }
    Beats cleared = beats.withUnreadable(stretches);
    Map<Long, Beat> result = droppedAsUnreadable();
    result.keySet().removeIf(sample -> !cleared.isReadable(sample, sample + 1));
    beats.forEach(beat -> result.put(beat.sample(), beat));
    return then(
        "mark " + time(start) + " to " + time(end) + " readable",
        cleared.withBeats(new ArrayList<>(result.values())).withEpisodesApplied(beats.episodes()));
  }

  /** Returns, by sample, the beats that marking a stretch dropped and no later edit put back. */
  private Map<Long, Beat> droppedAsUnreadable() {
    Map<Long, Beat> dropped = new TreeMap<>();
    for (Edit edit : done) {
      if (!edit.added().unreadable().isEmpty()) {
        edit.removed().forEach(beat -> dropped.put(beat.sample(), beat));
      }
      edit.added().forEach(beat -> dropped.remove(beat.sample()));
    }
    return dropped;
  }

  /** Takes back the last edit, if there is one. */
  public History undo() {
    if (done.isEmpty()) {
      return this;
    }
    Edit edit = done.get(done.size() - 1);
    return new History(edit.inverse().applyTo(beats), withoutLast(done), with(undone, edit));
  }

  /** Repeats the edit that was last taken back, if there is one. */
  public History redo() {
    if (undone.isEmpty()) {
      return this;
    }
    Edit edit = undone.get(undone.size() - 1);
    return new History(edit.applyTo(beats), with(done, edit), withoutLast(undone));
  }

  /**
   * Returns these beats as a classifier has labelled them anew, with the episodes that the user
   * added, trimmed or removed as the user left them. The edits can still be undone.
   */
  public History reclassified(Beats classified) {
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : done) {
      edits.add(edit.withClustersOf(classified));
    }
    return of(EpisodeEdits.repeat(done, classified), edits);
  }

  /**
   * Makes any change of the beats one edit.
   *
   * @param description what was done, in words that follow "Undo"
   */
  public History then(String description, Beats result) {
    return then(description, result, Collections.emptyList());
  }

  /** Makes answers, and the beats that follow from them, one edit, even if no beat changes. */
  public History then(String description, Beats result, List<Answer> answers) {
    Edit edit = Edit.between(description, beats, result, answers);
    return edit.isEmpty() ? this : new History(result, with(done, edit), Collections.emptyList());
  }

  private static Beat byUser(Beat beat, BeatClass label) {
    return beat.withLabel(label).withConfidence(1).withEdited(true).withInferred(false);
  }

  private void requireFree(long sample) {
    if (sample < 0 || sample >= beats.length()) {
      throw new BeatJException(
          time(sample) + " is outside the recording, which ends at " + time(beats.length()) + ".");
    }
    if (Edit.holds(beats, sample)) {
      throw new BeatJException("There is a beat at " + time(sample) + " already.");
    }
    if (!beats.isReadable(sample, sample + 1)) {
      throw new BeatJException(
          time(sample) + " is in an unreadable stretch. Mark it readable first.");
    }
    if (beats.hasEpisode(RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION, sample, sample + 1)) {
      throw new BeatJException(
          time(sample) + " is in ventricular fibrillation. Trim or remove the episode first.");
    }
  }

  void requireStretch(long start, long end) {
    if (start < 0 || end <= start || start >= beats.length()) {
      throw new BeatJException(
          "No stretch runs from "
              + (time(start) + " to " + time(end))
              + (" in a recording of " + time(beats.length()) + "."));
    }
  }

  private static void addStretch(
      List<Unreadable> stretches, long start, long end, Unreadable.Cause cause) {
    if (start < end) {
      stretches.add(new Unreadable(start, end, cause));
    }
  }

  private String name(Predicate<Beat> chosen) {
    long[] samples = beats.asList().stream().filter(chosen).mapToLong(Beat::sample).toArray();
    return samples.length == 1 ? "the beat at " + time(samples[0]) : samples.length + " beats";
  }

  String time(long sample) {
    return String.format(Locale.ROOT, "%.3f s", sample / beats.rate());
  }

  private static List<Edit> with(List<Edit> edits, Edit last) {
    List<Edit> result = new ArrayList<>(edits);
    result.add(last);
    return result;
  }

  private static List<Edit> withoutLast(List<Edit> edits) {
    return new ArrayList<>(edits.subList(0, edits.size() - 1));
  }
}
