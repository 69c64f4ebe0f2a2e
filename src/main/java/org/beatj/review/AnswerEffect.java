package org.beatj.review;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beatj.beat.Beat;
import org.beatj.beat.edit.Edit;
import org.beatj.text.Words;

/** What the answers of one edit did to the beats that they didn't name. */
public final class AnswerEffect {
  private static final int MOST_KINDS = 3;

  private final NavigableMap<Long, String> changes = new TreeMap<>();

  /** Reads an edit. */
  public AnswerEffect(Edit edit) {
    Map<Long, Beat> before = new HashMap<>();
    edit.removed().forEach(beat -> before.put(beat.sample(), beat));
    for (Beat beat : edit.added()) {
      Beat old = before.remove(beat.sample());
      if (old == null) {
        changes.put(beat.sample(), "brought back");
      } else if (old.label() != beat.label()) {
        changes.put(beat.sample(), "from " + old.label() + " to " + beat.label());
      }
    }
    before.keySet().forEach(sample -> changes.put(sample, "deleted"));
    edit.answers().forEach(answer -> changes.remove(answer.sample()));
  }

  /** Returns what happened at each sample, such as {@code from N to V} or {@code deleted}. */
  public NavigableMap<Long, String> changes() {
    return changes;
  }

  /** Returns a sentence such as {@code 41 other beats changed: 40 from N to V, 1 deleted.} */
  @Override
  public String toString() {
    if (changes.isEmpty()) {
      return "No other beat changed.";
    }
    Map<String, Integer> counts = new TreeMap<>();
    changes.values().forEach(change -> counts.merge(change, 1, Integer::sum));
    String kinds =
        counts.entrySet().stream()
            .sorted((one, other) -> other.getValue() - one.getValue())
            .limit(MOST_KINDS)
            .map(kind -> (counts.size() == 1 ? "" : kind.getValue() + " ") + kind.getKey())
            .collect(Collectors.joining(", "));
    return (Words.count(changes.size(), "other beat") + " changed: " + kinds)
        + (counts.size() > MOST_KINDS ? ", and more." : ".");
  }
}
