package org.beatj.classify.learned;

import static org.beatj.classify.learned.RrFeatures.KNEE;
import static org.beatj.classify.learned.RrFeatures.STEADY;

import java.util.Arrays;
import org.beatj.nn.NamedFeatures;

/** Describes when each beat comes, and when the beats of its cluster do. */
final class TimingFeatures {
  static final int COUNT = 54;

  /** The fewest beats between two gaps whose rhythm is judged by itself. */
  private static final int STRETCH = 6;

  private final NamedFeatures table;
  private final QrsClustering clustering;
  private final NormalClusters normal;
  private final LogIntervals intervals;
  private final Column rr;
  private final int size;

  /** By beat, the normal cluster around it. */
  private final int[] local;

  private final boolean[] isNormal;

  private TimingFeatures(QrsClustering clustering, NormalClusters normal, LogIntervals intervals) {
    this.clustering = clustering;
    this.normal = normal;
    this.intervals = intervals;
    rr = intervals.before;
    size = rr.size();
    local = new int[size];
    isNormal = new boolean[size];
    boolean[] plain = new boolean[size];
    for (int b = 0; b < size; b++) {
      local[b] = normal.local[b / LogIntervals.BLOCK];
      isNormal[b] = !clustering.stray[b] && clustering.clusterOf[b] == local[b];
      plain[b] = intervals.joined[b] && isNormal[b] && isNormal[b - 1];
    }
    table = describeStretches(plain);
  }

  static NamedFeatures of(QrsClustering clustering, NormalClusters normal, LogIntervals intervals) {
    TimingFeatures features = new TimingFeatures(clustering, normal, intervals);
    features.describeClusters();
    features.describeNormal();
    return features.table;
  }

  /** Nobody knows how the rate changed in a gap, so no interval is compared across one. */
  private NamedFeatures describeStretches(boolean[] plain) {
    NamedFeatures whole = new NamedFeatures(size);
    for (int from = 0, to = 1; to <= size; to++) {
      if (to - from == size) {
        return RrFeatures.of(intervals, plain);
      } else if (to == size || !intervals.joined[to] && Math.min(to - from, size - to) >= STRETCH) {
        LogIntervals own = new LogIntervals(clustering.segment, from, to);
        NamedFeatures part = RrFeatures.of(own, Arrays.copyOfRange(plain, from, to));
        for (String name : part.names()) {
          System.arraycopy(part.of(name), 0, whole.of(name), from, to - from);
        }
        from = to;
      }
    }
    return whole;
  }

  /** A stray beat stands for a shape of its own. */
  private void describeClusters() {
    int count = normal.members.length;
    float[] sizes = new float[count];
    float[] couplings = new float[count];
    float[] repeats = new float[count];
    float[] resets = new float[count];
    Column reset = new Column(table.of("sinus_reset"));
    for (int s = 0; s < count; s++) {
      int[] members = normal.members[s];
      Column own = rr.pick(members);
      sizes[s] = members.length;
      couplings[s] = own.minus(own.shifted(-1)).abs().clamp(0, 0.3f).mean() + 0.1f / sizes[s];
      resets[s] = reset.pick(members).mean();
      repeats[s] = repeats(members) / sizes[s];
    }
    Column stray = Column.of(clustering.stray);
    Column members = ofShape(sizes).unless(stray, Column.filled(size, 1));
    table.put(
        "cluster_timing",
        ofShape(normal.timings).unless(stray, rr.minus(intervals.median)).compress(KNEE).values);
    table.put(
        "cluster_pause",
        ofShape(normal.pauses).unless(stray, intervals.after.minus(rr)).compress(KNEE).values);
    table.put(
        "cluster_coupling_scatter",
        ofShape(couplings).unless(stray, Column.filled(size, 0.1f)).plus(STEADY).log().values);
    table.put("cluster_repeats", ofShape(repeats).unless(stray, Column.filled(size, 0)).values);
    table.put("cluster_share", members.times(1f / size).log().values);
    table.put("cluster_size", members.clamp(1, 30).log().values);
    table.put("cluster_sinus_reset", ofShape(resets).unless(stray, reset).plus(0.01f).log().values);
    Column width = Column.pick(normal.widths, local, 0).plus(2);
    table.put(
        "cluster_width_growth",
        ofShape(normal.widths).plus(2).unless(stray, width).logOver(width).values);
    table.put("normal_width", width.log().values);
  }

  private Column ofShape(float[] byShape) {
    return Column.pick(byShape, clustering.clusterOf, 0);
  }

  /** Returns how many of some beats directly follow another of them. */
  private static int repeats(int[] members) {
    int repeats = 0;
    for (int i = 1; i < members.length; i++) {
      repeats += members[i] == members[i - 1] + 1 ? 1 : 0;
    }
    return repeats;
  }

  private void describeNormal() {
    float[] isOverall = new float[normal.members.length];
    isOverall[normal.overall] = 1;
    table.put("is_normal", Column.of(isNormal).values);
    table.put("normal_is_overall", Column.pick(isOverall, local, 0).values);
    table.put("several_leads", Column.filled(size, clustering.segment.leads() > 1 ? 1 : 0).values);
  }
}
