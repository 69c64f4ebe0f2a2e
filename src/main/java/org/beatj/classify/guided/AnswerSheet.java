package org.beatj.classify.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.edit.Answer;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;

/**
 * All that a history says of a guided review: the answers that hold, and each beat as it was before
 * them. Beats that answers took for artefacts are still among its beats, so that they keep their
 * neighbours' intervals as they were and a later answer can bring them back.
 */
final class AnswerSheet {
  /** Only the latest so many answers are learned from, since the work grows with their cube. */
  private static final int MOST_ANSWERS = 200;

  /** The history's beats, and those that answers have deleted. */
  final Beats beats;

  /** How many of the latest answers in a row changed no label. Skips aren't counted. */
  final int confirmations;

  private final boolean[] deleted;
  private final Beat[] originals;
  private final Map<Integer, Reply> replies = new HashMap<>();
  private final Map<Long, Boolean> repeated = new HashMap<>();
  private final List<Integer> teaching = new ArrayList<>();
  private final List<Integer> skipped = new ArrayList<>();

  /**
   * Reads a history.
   *
   * @param sameComplex the samples within which a beat that a user added replaces a deleted one
   */
  AnswerSheet(History history, long sameComplex) {
    Beats present = history.beats();
    Map<Long, Beat> gone = deletedByAnswers(history.edits());
    gone.keySet().removeIf(sample -> !isVacant(present, sample, sameComplex));
    List<Beat> all = new ArrayList<>(present.asList());
    all.addAll(gone.values());
    all.sort((one, other) -> Long.compare(one.sample(), other.sample()));
    beats = gone.isEmpty() ? present : present.withBeats(all);
    deleted = new boolean[all.size()];
    gone.keySet().forEach(sample -> deleted[beats.indexFrom(sample)] = true);
    originals = all.toArray(new Beat[0]);
    findOriginals(history.edits());
    answers(history.edits()).forEach(this::take);
    confirmations = confirmations(history.edits());
  }

  private static int confirmations(List<Edit> edits) {
    int count = 0;
    for (int e = edits.size() - 1; e >= 0; e--) {
      Edit edit = edits.get(e);
      if (edit.answers().stream().anyMatch(answer -> answer.reply() != Reply.SKIP)) {
        if (!labels(edit.removed()).equals(labels(edit.added()))) {
          break;
        }
        count++;
      }
    }
    return count;
  }

  private static List<BeatClass> labels(Beats beats) {
    return beats.asList().stream().map(Beat::label).collect(Collectors.toList());
  }

  /** An answer may also adopt a beat that the edit before it deleted by hand. */
  private static Map<Long, Beat> deletedByAnswers(List<Edit> edits) {
    Map<Long, Beat> gone = new TreeMap<>();
    for (int e = 0; e < edits.size(); e++) {
      Edit edit = edits.get(e);
      Beats earlier = edits.get(Math.max(0, e - 1)).removed();
      for (Answer answer : edit.answers()) {
        int index = indexOf(earlier, answer.sample());
        if (answer.reply() == Reply.NOT_A_BEAT && index >= 0) {
          gone.put(answer.sample(), earlier.get(index));
        }
      }
      for (Beat beat : edit.answers().isEmpty() ? Collections.<Beat>emptyList() : edit.removed()) {
        if (indexOf(edit.added(), beat.sample()) < 0) {
          gone.put(beat.sample(), beat);
        }
      }
      gone.keySet().removeIf(sample -> indexOf(edit.added(), sample) >= 0);
    }
    return gone;
  }

  private static boolean isVacant(Beats beats, long sample, long sameComplex) {
    List<Beat> near =
        beats
            .asList()
            .subList(
                beats.indexFrom(sample - sameComplex), beats.indexFrom(sample + sameComplex + 1));
    return beats.isReadable(sample, sample + 1)
        && !beats.hasEpisode(RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION, sample, sample + 1)
        && near.stream().noneMatch(beat -> beat.sample() == sample || isAdded(beat));
  }

  private static boolean isAdded(Beat beat) {
    return beat.edited() && beat.cluster() == Beat.NO_CLUSTER;
  }

  /** Goes back for each beat until neither a user nor an answer had touched it, or to the start. */
  private void findOriginals(List<Edit> edits) {
    for (int e = edits.size() - 1; e >= 0; e--) {
      for (Beat beat : edits.get(e).removed()) {
        int index = beat.edited() ? -1 : indexOf(beats, beat.sample());
        if (index >= 0 && (originals[index].edited() || originals[index].inferred())) {
          originals[index] = beat;
        }
      }
    }
  }

  /** Returns the last reply about each beat, oldest first. It follows a beat that was moved. */
  private Map<Long, Reply> answers(List<Edit> edits) {
    Map<Long, Reply> answers = new LinkedHashMap<>();
    for (Edit edit : edits) {
      for (Answer answer : edit.answers()) {
        long sample = answer.sample();
        if (answer.reply() == Reply.SKIP) {
          answers.putIfAbsent(sample, Reply.SKIP);
        } else {
          answers.remove(sample);
          answers.put(sample, answer.reply());
          repeated.put(sample, indexOf(edit.removed(), sample) < 0);
        }
      }
      if (edit.answers().isEmpty() && edit.removed().size() == 1 && edit.added().size() == 1) {
        long from = edit.removed().get(0).sample();
        long to = edit.added().get(0).sample();
        if (from != to && answers.containsKey(from)) {
          answers.put(to, answers.remove(from));
          repeated.put(to, repeated.remove(from));
        }
      }
    }
    return answers;
  }

  /** An answer lapses if its beat was deleted by hand, and follows a label given by hand. */
  private void take(long sample, Reply reply) {
    int index = indexOf(beats, sample);
    if (index >= 0 && reply == Reply.SKIP) {
      skipped.add(index);
    } else if (index >= 0) {
      replies.put(index, deleted[index] ? reply : Reply.of(beats.get(index).label()));
      teaching.add(index);
    }
  }

  /** Returns the index of the beat at a sample, or -1. */
  static int indexOf(Beats beats, long sample) {
    int index = beats.indexFrom(sample);
    return index < beats.size() && beats.get(index).sample() == sample ? index : -1;
  }

  int size() {
    return beats.size();
  }

  /** Returns a beat as the classifier or a file gave it, if the history goes back so far. */
  Beat original(int index) {
    return originals[index];
  }

  boolean isDeleted(int index) {
    return deleted[index];
  }

  /** Returns the answered beats that are learned from, oldest answer first. */
  List<Integer> teaching() {
    return teaching.subList(Math.max(0, teaching.size() - MOST_ANSWERS), teaching.size());
  }

  Reply reply(int index) {
    return replies.get(index);
  }

  /** Returns whether the answer about a beat said what the user had said of it before. */
  boolean isRepeated(int index) {
    return Boolean.TRUE.equals(repeated.get(beats.get(index).sample()));
  }

  List<Integer> skipped() {
    return skipped;
  }

  /** Returns whether answers about other beats may change a beat: the user has not settled it. */
  boolean isOpen(int index) {
    return !beats.get(index).edited() && !(deleted[index] && replies.containsKey(index));
  }
}
