package org.beatj.classify.learned;

import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;

/** All that is kept of a segment once its beats are labelled. */
final class BeatPredictions {
  /** The squared noise, relative to the QRS height, at which a beat and its shape count alike. */
  private static final float NOISY = 0.0005f;

  private final BeatClass[] labels;
  private final float[] confidences;
  private final float[] widthsMs;

  /** The peak-to-peak heights in the first lead, in its own unit. */
  private final float[] heights;

  final List<QrsCluster> clusters;
  final int[] clusterOf;

  /** What each lead of the shapes was divided by. */
  final float[] scales;

  BeatPredictions(LabelledSegment labelled) {
    EcgSegment segment = labelled.ecg;
    QrsClustering clustering = labelled.clustering;
    labels = labelled.decoder.labels;
    confidences = labelled.decoder.confidences;
    widthsMs = new float[segment.size()];
    heights = segment.heights[0];
    clusters = clustering.clusters;
    clusterOf = clustering.clusterOf;
    scales = segment.scales;
    QrsBounds bounds = new QrsBounds();
    for (int b = 0; b < labels.length; b++) {
      for (int lead = 0; lead < segment.leads(); lead++) {
        add(clustering, b, lead, bounds);
      }
      bounds.measure();
      widthsMs[b] = (float) (bounds.width() * segment.step * 1000);
    }
  }

  /** Returns a beat of the segment, given what only the whole recording knows of it. */
  Beat beat(int b, long sample, int cluster, double millivoltsPerUnit) {
    return new Beat(sample, labels[b])
        .withCluster(cluster)
        .withConfidence(confidences[b])
        .withSize(widthsMs[b], heights[b] * millivoltsPerUnit);
  }

  /** Adds a lead of a beat, drawn the more towards the mean of its shape the noisier it is. */
  private static void add(QrsClustering clustering, int b, int lead, QrsBounds bounds) {
    float noise = clustering.quality.fastNoise[lead][b];
    float pull = clustering.stray[b] ? 0 : noise / (noise + NOISY);
    float[] mean = clustering.clusters.get(clustering.clusterOf[b]).windows[lead];
    bounds.add(
        clustering.rows[lead],
        b * QrsCluster.WINDOW,
        mean,
        pull,
        clustering.quality.weights[lead][b]);
  }
}
