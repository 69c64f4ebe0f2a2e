package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.classify.BeatLabeller;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Stage;
import org.beatj.method.Trace;

/** One run of {@link MoraesClassifier}: it makes, moves and removes the classes. */
final class MoraesLabeller implements BeatLabeller<QrsFeatures> {
  private static final int MOST_CLASSES = 18;

  /** Beats beyond so many don't lengthen the life of a silent class. */
  private static final int MOST_CREDITED_BEATS = 30;

  private final Wave signal;
  private final Wave wave;
  private final Trace trace;
  private final Delineator delineator;
  private final double limit;
  private final double learningLimit;
  private final double learningSeconds;
  private final double staleSeconds;
  private final double reach;
  private final int memory;
  private final Prematurity prematurity = new Prematurity();
  private final List<FeatureCloud> classes = new ArrayList<>();
  private double learningEnd;
  private int made;

  MoraesLabeller(Feed feed, Wave filtered) {
    MethodContext context = feed.context();
    double rhythm = context.species().rhythmScale();
    signal = feed.lead(0);
    trace = feed.trace();
    wave = trace.watch(Stage.BAND_PASS, filtered);
    delineator = new Delineator(feed, wave);
    limit = context.get(MoraesClassifier.DISTANCE);
    learningLimit = limit * context.get(MoraesClassifier.LEARNING_SHARE);
    learningSeconds = context.get(MoraesClassifier.LEARNING) * rhythm;
    staleSeconds = context.get(MoraesClassifier.STALE) * rhythm;
    memory = context.get(MoraesClassifier.MEMORY);
    reach = Delineator.REACH_SECONDS * context.species().waveScale();
  }

  @Override
  public double lookAhead() {
    return reach + (QrsFeatures.HALF_OUTLINE + 4) / wave.rate() - wave.time(0);
  }

  @Override
  public QrsFeatures measure(long sample) {
    double time = signal.time(sample);
    QrsFeatures features =
        new QrsFeatures(wave, delineator.delineate(sample), time, prematurity.next(time));
    features.show(trace);
    return features;
  }

  @Override
  public void learn(List<QrsFeatures> firstBeats) {
    learningEnd = firstBeats.get(0).time + learningSeconds;
    firstBeats.forEach(this::place);
  }

  @Override
  public Beat label(long sample, QrsFeatures beat) {
    FeatureCloud home = place(beat);
    return beat.qrs.beat(sample, CloudLabels.label(home, classes), home.number());
  }

  private FeatureCloud place(QrsFeatures beat) {
    classes.removeIf(cloud -> lifeLeft(cloud, beat.time) < 0);
    FeatureCloud nearest = null;
    double least = beat.time < learningEnd ? learningLimit : limit;
    for (FeatureCloud cloud : classes) {
      cloud.fade();
      double distance = cloud.distance(beat);
      if (distance <= least) {
        least = distance;
        nearest = cloud;
      }
    }
    if (nearest != null) {
      nearest.add(beat);
      return nearest;
    }
    if (classes.size() == MOST_CLASSES) {
      classes.remove(
          Collections.min(
              classes, Comparator.comparingDouble(cloud -> lifeLeft(cloud, beat.time))));
    }
    FeatureCloud founded = new FeatureCloud(++made, beat, memory);
    classes.add(founded);
    return founded;
  }

  /** Returns the seconds until a class is stale. One with few beats is so sooner. */
  private double lifeLeft(FeatureCloud cloud, double time) {
    return cloud.lastTime() + staleSeconds * Math.min(cloud.count(), MOST_CREDITED_BEATS) - time;
  }
}
