package org.beatj.imagej;

import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;

/** How a document's beats changed. */
public final class BeatsChange {
  private final List<Beat> before;
  private final Beats after;
  private final boolean edit;
  private final int from;

  private BeatsChange(List<Beat> before, Beats after, boolean edit) {
    this.before = before;
    this.after = after;
    this.edit = edit;
    int most = Math.min(before.size(), after.size());
    int head = 0;
    while (head < most && same(before.get(head), after.get(head))) {
      head++;
    }
    from = head;
  }

  static BeatsChange edit(Beats before, Beats after) {
    return new BeatsChange(before.asList(), after, true);
  }

  static BeatsChange fresh(Beats beats) {
    return new BeatsChange(Collections.emptyList(), beats, false);
  }

  private static boolean same(Beat one, Beat other) {
    return one == other || one.equals(other);
  }

  /** Returns the beats as they are now. */
  public Beats beats() {
    return after;
  }

  /** Returns true for an edit, and false if an analysis or a file replaced all beats. */
  public boolean isEdit() {
    return edit;
  }

  /** Returns the index of the first beat that differs. */
  public int from() {
    return from;
  }

  /**
   * Returns the index that each new beat had before, or -1 where it is new or changed. This also
   * finds the beats that an edit of a whole cluster left alone.
   */
  int[] oldIndices() {
    int[] indices = new int[after.size()];
    int old = 0;
    for (int i = 0; i < indices.length; i++) {
      Beat beat = after.get(i);
      while (old < before.size() && before.get(old).sample() < beat.sample()) {
        old++;
      }
      indices[i] = old < before.size() && same(before.get(old), beat) ? old : -1;
    }
    return indices;
  }
}
