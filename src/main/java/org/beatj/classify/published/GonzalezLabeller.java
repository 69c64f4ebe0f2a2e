package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.classify.BeatLabeller;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Stage;

/** One run of {@link GonzalezClassifier}: clusters that grow and merge, of which one is normal. */
final class GonzalezLabeller implements BeatLabeller<GonzalezFeatures> {
  /** The samples on each side of a reference point. */
  private static final int HALF_WINDOW = 30;

  private static final int MOST_CLUSTERS = 32;
  private static final Comparator<ShapeCluster> BY_COUNT =
      Comparator.comparingLong(ShapeCluster::count);

  private final Wave wave;
  private final Delineator delineator;
  private final HaarPeaks peaks;
  private final FeatureSpace space;
  private final Likeness measure;
  private final double limit;
  private final double mergeLimit;
  private final double tie;
  private final double reach;
  private final List<ShapeCluster> clusters = new ArrayList<>();
  private int made;

  GonzalezLabeller(Feed feed, Wave filtered) {
    MethodContext context = feed.context();
    wave = feed.trace().watch(Stage.BAND_PASS, filtered);
    delineator = new Delineator(feed, wave);
    peaks = new HaarPeaks(wave);
    feed.trace().watch(Stage.HAAR_DETAIL, peaks.detail());
    space = context.get(GonzalezClassifier.FEATURES);
    measure = context.get(GonzalezClassifier.MEASURE);
    limit =
        measure == Likeness.CORRELATION
            ? 1 - context.get(GonzalezClassifier.CORRELATION)
            : context.get(GonzalezClassifier.CITY_BLOCK);
    mergeLimit = limit * context.get(GonzalezClassifier.MERGE);
    tie = context.get(GonzalezClassifier.TIE);
    reach = Delineator.REACH_SECONDS * context.species().waveScale();
  }

  @Override
  public double lookAhead() {
    return reach + (HALF_WINDOW + 4) / wave.rate() - wave.time(0);
  }

  @Override
  public GonzalezFeatures measure(long sample) {
    Qrs qrs = delineator.delineate(sample);
    List<HaarPeaks.Candidate> candidates = peaks.find(qrs);
    HaarPeaks.Candidate main = candidates.get(0);
    float[] features = features(main);
    float[] opposite =
        candidates.subList(1, candidates.size()).stream()
            .max(Comparator.comparingDouble(peak -> Math.abs(wave.get(peak.index))))
            .map(this::features)
            .orElse(features);
    return new GonzalezFeatures(qrs, main.upward, features, opposite);
  }

  private float[] features(HaarPeaks.Candidate peak) {
    return space.of(wave.around(peak.index, HALF_WINDOW));
  }

  @Override
  public void learn(List<GonzalezFeatures> firstBeats) {
    firstBeats.forEach(this::place);
  }

  @Override
  public Beat label(long sample, GonzalezFeatures shape) {
    ShapeCluster cluster = place(shape);
    BeatClass label =
        cluster.count() == 1 ? BeatClass.Q : cluster == normal() ? BeatClass.N : BeatClass.V;
    return shape.qrs.beat(sample, label, cluster.number());
  }

  /** Adds a beat to the nearest cluster, merged with all that are very near, or to a new one. */
  private ShapeCluster place(GonzalezFeatures shape) {
    ShapeCluster nearest = null;
    double least = limit;
    List<ShapeCluster> veryNear = new ArrayList<>();
    for (ShapeCluster cluster : clusters) {
      double distance = cluster.distance(shape, measure);
      if (distance <= least) {
        least = distance;
        nearest = cluster;
      }
      if (distance <= mergeLimit) {
        veryNear.add(cluster);
      }
    }
    if (nearest == null) {
      return found(shape);
    }
    ShapeCluster home = veryNear.size() > 1 ? merge(veryNear) : nearest;
    home.add(shape);
    return home;
  }

  private ShapeCluster found(GonzalezFeatures shape) {
    if (clusters.size() == MOST_CLUSTERS) {
      clusters.remove(Collections.min(clusters, BY_COUNT));
    }
    ShapeCluster cluster = new ShapeCluster(++made, shape);
    clusters.add(cluster);
    return cluster;
  }

  private ShapeCluster merge(List<ShapeCluster> alike) {
    ShapeCluster largest = Collections.max(alike, BY_COUNT);
    for (ShapeCluster cluster : alike) {
      if (cluster != largest) {
        largest.absorb(cluster);
        clusters.remove(cluster);
      }
    }
    return largest;
  }

  /** Returns the largest cluster or, of those that are about as large, the narrowest. */
  private ShapeCluster normal() {
    ShapeCluster normal = Collections.max(clusters, BY_COUNT);
    double enough = tie * normal.count();
    for (ShapeCluster cluster : clusters) {
      if (cluster.count() >= enough && cluster.widthMs() < normal.widthMs()) {
        normal = cluster;
      }
    }
    return normal;
  }
}
