package org.beatj.imagej.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.beat.WaveMark;
import org.beatj.beat.edit.EpisodeEdits;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.beat.edit.WaveEdits;
import org.beatj.imagej.bridge.Bridge;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.review.Group;
import org.beatj.review.PeakSnap;
import org.beatj.span.SpanEdits;
import org.beatj.text.Decimals;

/**
 * An edit together with the macro line that repeats it. The window's keys and the menu's commands
 * make their edits here, so a recorded review replays to the same beats. Rows count from 1, as in
 * the table.
 */
public final class Correction {
  private final Review review;
  private final String command;
  private final UnaryOperator<History> change;
  private final Map<String, String> options = new LinkedHashMap<>();

  private Correction(Review review, String command, UnaryOperator<History> change) {
    this.review = review;
    this.command = command;
    this.change = change;
  }

  /** Labels the beats from one row to another. */
  public static Correction relabel(Review review, int first, int last, BeatClass label) {
    return new Correction(review, "Relabel Beat...", h -> h.relabel(rows(h, first, last), label))
        .withRows(first, last)
        .with("label", label);
  }

  /** Deletes the beats from one row to another. */
  public static Correction delete(Review review, int first, int last) {
    return new Correction(review, "Delete Beat...", h -> h.delete(rows(h, first, last)))
        .withRows(first, last);
  }

  /** Labels the beats of a group. */
  public static Correction relabel(Review review, Group group, BeatClass label) {
    return new Correction(review, "Relabel Cluster...", h -> h.relabel(members(h, group), label))
        .withGroup(group)
        .with("label", label);
  }

  /** Deletes the beats of a group, which are artefacts. */
  public static Correction reject(Review review, Group group) {
    return new Correction(review, "Reject Cluster...", h -> h.delete(members(h, group)))
        .withGroup(group);
  }

  /** Adds a beat: exactly at a sample, or else at the peak near it. */
  public static Correction add(Review review, long sample, boolean exact, BeatClass label) {
    return new Correction(
            review, "Add Beat...", h -> h.add(place(review, sample, exact, -1), label))
        .withTime("time", sample)
        .with("label", label)
        .withFlag("exact", exact);
  }

  /** Moves the beat of a row: exactly to a sample, or else to the peak near it. */
  public static Correction move(Review review, int row, long sample, boolean exact) {
    return new Correction(
            review,
            "Move Beat...",
            h -> h.move(index(h, row), place(review, sample, exact, row - 1)))
        .with("beat", row)
        .withTime("time", sample)
        .withFlag("exact", exact);
  }

  /** Marks the samples from start up to, but without, end as unreadable. */
  public static Correction markUnreadable(Review review, long start, long end) {
    return new Correction(review, "Mark Unreadable...", h -> h.markUnreadable(start, end))
        .withTime("from", start)
        .withTime("to", end);
  }

  /** Marks the samples from start up to, but without, end as readable. */
  public static Correction markReadable(Review review, long start, long end) {
    return new Correction(review, "Mark Readable...", h -> h.markReadable(start, end))
        .withTime("from", start)
        .withTime("to", end);
  }

  /** Adds spans of one name. The recorded line repeats the first. */
  public static Correction addSpans(Review review, List<NamedSpan> spans) {
    return new Correction(review, "Add Span...", h -> SpanEdits.add(h, spans))
        .with("name", spans.get(0).name())
        .withTime("from", spans.get(0).start())
        .withTime("to", spans.get(0).end());
  }

  /** Removes the spans of a name: all, or those that hold a sample. */
  public static Correction removeSpans(Review review, String name, OptionalLong at) {
    return new Correction(
            review,
            "Remove Span...",
            h -> SpanEdits.remove(h, SpanEdits.named(h.beats(), name, at)))
        .withSpan(name, at);
  }

  /** Renames the spans of a name: all, or those that hold a sample. */
  public static Correction renameSpans(
      Review review, String name, OptionalLong at, String newName) {
    return new Correction(
            review,
            "Rename Span...",
            h -> SpanEdits.rename(h, SpanEdits.named(h.beats(), name, at), newName))
        .withSpan(name, at)
        .with("new_name", newName);
  }

  /** Answers for the beat of a row, and infers the labels of the others. */
  public static Correction teach(Review review, int row, Reply reply) {
    return new Correction(
            review, "Teach Beat...", h -> review.learner().teach(h, index(h, row), reply))
        .with("beat", row)
        .with("label", reply.toString().replace('_', '-'));
  }

  /** Does to similar beats what the last edit did. */
  public static Correction applyToSimilar(Review review) {
    return new Correction(
        review, "Apply to Similar Beats", h -> review.learner().applyToSimilar(h));
  }

  /** Moves a marker of a group's average beat to an offset from the main peak. */
  public static Correction moveMarker(Review review, Group group, WaveMark mark, long offset) {
    double rate = review.document().recording().rate();
    return new Correction(
            review, "Move Wave Marker...", h -> WaveEdits.move(h, members(h, group), mark, offset))
        .withGroup(group)
        .with("marker", mark.key())
        .with("at", Decimals.format(1000 * offset / rate, rate < 10_000 ? 1 : 4));
  }

  /** Removes the marks of a wave from the beats of a group. */
  public static Correction removeWave(Review review, Group group, EcgWave wave) {
    return new Correction(
            review, "Remove Wave Marks...", h -> WaveEdits.remove(h, members(h, group), wave))
        .withGroup(group)
        .with("wave", wave);
  }

  /** Marks the samples from start up to, but without, end as fibrillation. */
  public static Correction addEpisode(Review review, long start, long end, Kind kind) {
    return new Correction(review, "Add Episode...", h -> EpisodeEdits.add(h, start, end, kind))
        .withTime("from", start)
        .withTime("to", end)
        .with("rhythm", kind.key());
  }

  /** Gives the episode that holds a sample a new start and end. */
  public static Correction trimEpisode(Review review, long at, long start, long end) {
    return new Correction(review, "Trim Episode...", h -> EpisodeEdits.trim(h, at, start, end))
        .withTime("at", at)
        .withTime("from", start)
        .withTime("to", end);
  }

  /** Removes the episode that holds a sample. */
  public static Correction removeEpisode(Review review, long at) {
    return new Correction(review, "Remove Episode...", h -> EpisodeEdits.remove(h, at))
        .withTime("at", at);
  }

  /** Takes back the last edit. */
  public static Correction undo(Review review) {
    return new Correction(review, "Undo Beat Edit", History::undo);
  }

  /** Repeats the edit that was last taken back. */
  public static Correction redo(Review review) {
    return new Correction(review, "Redo Beat Edit", History::redo);
  }

  /**
   * Makes the edit, and returns whether it changed anything.
   *
   * @throws BeatJException if it names no beat, or a place that can't hold one
   */
  public boolean apply() {
    return review.change(change);
  }

  /** Works the edit out ahead, without the document's lock, so that applying it is then quick. */
  public Correction prepared() {
    History before = review.history();
    History after = change.apply(before);
    Correction prepared =
        new Correction(
            review,
            command,
            h -> {
              if (h != before) {
                throw new BeatJException("The beats were changed meanwhile. Try again.");
              }
              return after;
            });
    prepared.options.putAll(options);
    return prepared;
  }

  /** Returns the history that applying it would give. */
  public History outcome() {
    return change.apply(review.history());
  }

  /** Gives the line to ImageJ's recorder, if that is open. */
  public void record() {
    Bridge.record(command, MacroOptions.format(options));
  }

  private static Predicate<Beat> rows(History history, int first, int last) {
    if (last < first) {
      throw new UsageException("last: " + last + " comes before beat " + first + ".");
    }
    long from = history.beats().get(index(history, first)).sample();
    long to = history.beats().get(index(history, last)).sample();
    return beat -> beat.sample() >= from && beat.sample() <= to;
  }

  private static int index(History history, int row) {
    int size = history.beats().size();
    if (row < 1 || row > size) {
      throw new UsageException("There is no beat " + row + ": the table has " + size + " rows.");
    }
    return row - 1;
  }

  private static Group members(History history, Group group) {
    if (history.beats().asList().stream().noneMatch(group)) {
      throw new UsageException("No beat is in " + group + ".");
    }
    return group;
  }

  /**
   * Snaps to an ECG's peak, unless another beat than the one that moves has that complex already.
   */
  private static long place(Review review, long sample, boolean exact, int moving) {
    Beats beats = review.history().beats();
    if (exact || beats.source() != BeatSource.ECG || sample < 0 || sample >= beats.length()) {
      return sample;
    }
    PeakSnap peaks = review.peaks();
    long peak = peaks.snap(sample);
    int end = beats.indexFrom(peak + peaks.sameComplex());
    for (int i = beats.indexFrom(peak - peaks.sameComplex()); i < end; i++) {
      if (i != moving) {
        throw new UsageException(
            ("The nearest complex has a beat already, at " + Decimals.format(beats.time(i), 3))
                + " s. Give an exact place to have both.");
      }
    }
    return peak;
  }

  private Correction with(String key, Object value) {
    options.put(key, value.toString());
    return this;
  }

  private Correction withFlag(String key, boolean set) {
    if (set) {
      options.put(key, null);
    }
    return this;
  }

  private Correction withRows(int first, int last) {
    with("beat", first);
    return last == first ? this : with("last", last);
  }

  private Correction withSpan(String name, OptionalLong at) {
    with("name", name);
    return at.isPresent() ? withTime("at", at.getAsLong()) : this;
  }

  private Correction withGroup(Group group) {
    with("cluster", group.cluster());
    return group.only().map(label -> with("only", label)).orElse(this);
  }

  /** Writes as many decimals as it takes to find the same sample again. */
  private Correction withTime(String key, long sample) {
    double rate = review.document().recording().rate();
    int places = (int) Math.max(3, Math.min(9, Math.ceil(Math.log10(2 * rate))));
    return with(key, Decimals.format(sample / rate, places));
  }
}
