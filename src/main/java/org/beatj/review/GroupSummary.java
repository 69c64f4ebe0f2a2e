package org.beatj.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;

/**
 * What a tile of the gallery or a report tells of a group: its counts, and which beats to
 * superimpose.
 */
public final class GroupSummary {
  /** The most beats that are superimposed. */
  public static final int MOST_EXAMPLES = 60;

  private final Group group;
  private final int[] counts = new int[BeatClass.values().length];
  private final PriorityQueue<Long> examples =
      new PriorityQueue<>(Comparator.comparingLong(GroupSummary::lot).reversed());
  private int edited;

  private GroupSummary(Group group) {
    this.group = group;
  }

  /**
   * Returns a shape per cluster, in the order of their numbers, so that an edit moves no tile.
   * Beats without a cluster come last, by label.
   *
   * @param byLabel whether a cluster with several labels gives a shape for each
   */
  public static List<GroupSummary> of(Beats beats, boolean byLabel) {
    Map<Group, GroupSummary> shapes = new LinkedHashMap<>();
    for (Beat beat : beats) {
      shapes.computeIfAbsent(Group.of(beat, byLabel), GroupSummary::new).add(beat);
    }
    List<GroupSummary> sorted = new ArrayList<>(shapes.values());
    sorted.sort(
        Comparator.comparing((GroupSummary shape) -> shape.group.cluster() == Beat.NO_CLUSTER)
            .thenComparing(shape -> shape.group.cluster())
            .thenComparing(GroupSummary::label));
    return sorted;
  }

  /** Returns the largest groups of one label each, largest first. Every label is among them. */
  public static List<GroupSummary> largest(Beats beats, int limit) {
    List<GroupSummary> all = of(beats, true);
    all.sort(Comparator.comparingInt(GroupSummary::size).reversed());
    Set<BeatClass> unseen = EnumSet.noneOf(BeatClass.class);
    all.forEach(shape -> unseen.add(shape.label()));
    List<GroupSummary> kept = new ArrayList<>();
    for (GroupSummary shape : all) {
      if (unseen.remove(shape.label()) || kept.size() + unseen.size() < limit) {
        kept.add(shape);
      }
    }
    return kept;
  }

  /** Returns the group that sets the scale of pictures: the largest, unless its beats are Q. */
  public static GroupSummary usual(List<GroupSummary> shapes) {
    return Collections.max(
        shapes,
        Comparator.comparing((GroupSummary shape) -> shape.label() != BeatClass.Q)
            .thenComparingInt(GroupSummary::size));
  }

  private void add(Beat beat) {
    counts[beat.label().ordinal()]++;
    edited += beat.edited() ? 1 : 0;
    if (examples.size() < MOST_EXAMPLES) {
      examples.add(beat.sample());
    } else if (lot(beat.sample()) < lot(examples.peek())) {
      examples.poll();
      examples.add(beat.sample());
    }
  }

  /** Draws a lot by position, so that the examples are a fair sample which few edits change. */
  private static long lot(long sample) {
    long mixed = sample * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
  }

  /** Returns which beats these are. */
  public Group group() {
    return group;
  }

  /** Returns the number of beats. */
  public int size() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the number of beats with a label. */
  public int count(BeatClass label) {
    return counts[label.ordinal()];
  }

  /** Returns the most frequent label. */
  public BeatClass label() {
    BeatClass most = BeatClass.N;
    for (BeatClass label : BeatClass.values()) {
      most = count(label) > count(most) ? label : most;
    }
    return most;
  }

  /** Returns its label and cluster, such as {@code V, cluster 3}. */
  public String name() {
    return label() + (group.cluster() == Beat.NO_CLUSTER ? "" : ", cluster " + group.cluster());
  }

  /** Returns whether a user has set or confirmed every beat. */
  public boolean isReviewed() {
    return edited == size();
  }

  /** Returns the samples of the beats to superimpose, in order. */
  public long[] examples() {
    return examples.stream().mapToLong(Long::longValue).sorted().toArray();
  }
}
