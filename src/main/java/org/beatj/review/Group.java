package org.beatj.review;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;

/** The beats of one cluster, or only those of them with one label. */
public final class Group implements Predicate<Beat> {
  private final int cluster;
  private final BeatClass only;

  /** Creates the group of a whole cluster, which may be {@link Beat#NO_CLUSTER}. */
  public Group(int cluster) {
    this(cluster, null);
  }

  private Group(int cluster, BeatClass only) {
    this.cluster = cluster;
    this.only = only;
  }

  /** Returns a beat's group. Beats without a cluster are always told apart by their labels. */
  public static Group of(Beat beat, boolean byLabel) {
    return new Group(
        beat.cluster(), byLabel || beat.cluster() == Beat.NO_CLUSTER ? beat.label() : null);
  }

  /** Returns the group of this cluster's beats with a label. */
  public Group only(BeatClass label) {
    return new Group(cluster, label);
  }

  /** Returns the label that the group is limited to, if it is. */
  public Optional<BeatClass> only() {
    return Optional.ofNullable(only);
  }

  /** Returns the cluster's number. */
  public int cluster() {
    return cluster;
  }

  @Override
  public boolean test(Beat beat) {
    return beat.cluster() == cluster && (only == null || beat.label() == only);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Group
        && cluster == ((Group) other).cluster
        && only == ((Group) other).only;
  }

  @Override
  public int hashCode() {
    return 31 * cluster + Objects.hashCode(only);
  }

  @Override
  public String toString() {
    String name = cluster == Beat.NO_CLUSTER ? "no cluster" : "cluster " + cluster;
    return only == null ? name : name + " with the label " + only;
  }
}
