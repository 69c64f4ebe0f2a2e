package org.beatj.classify.learned;

import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Species;

/** All that is kept of a strip once its beats are labelled. */
final class Verdicts {
  /** The squared noise, relative to the QRS height, at which a beat and its shape count alike. */
  private static final float NOISY = 0.0005f;

  private final BeatClass[] labels;
  private final float[] confidences;
  private final float[] widthsMs;

  /** The peak-to-peak heights in the first lead, in its own unit. */
  private final float[] heights;

  final List<Shape> shapes;
  final int[] shapeOf;

  /** What each lead of the shapes was divided by. */
  final float[] scales;

  Verdicts(Strip strip, Network network, Species species) {
    Shapes grouped = new Shapes(strip);
    Features features = Features.of(grouped);
    Decisions decisions =
        new Decisions(network.scores(features, new Operations()), features.intervals());
    labels = decisions.labels;
    confidences = decisions.confidences;
    widthsMs = new float[strip.size()];
    heights = strip.heights[0];
    shapes = grouped.shapes;
    shapeOf = grouped.shapeOf;
    scales = strip.scales;
    Extent extent = new Extent();
    for (int b = 0; b < labels.length; b++) {
      for (int lead = 0; lead < strip.leads(); lead++) {
        add(grouped, b, lead, extent);
      }
      extent.measure();
      widthsMs[b] = (float) (extent.width() * strip.step * 1000);
    }
    if (species != Species.HUMAN) {
      LabileSinus.correct(strip, labels, confidences);
    }
  }

  /** Returns a beat of the strip, given what only the whole recording knows of it. */
  Beat beat(int b, long sample, int cluster, double millivoltsPerUnit) {
    return new Beat(sample, labels[b])
        .withCluster(cluster)
        .withConfidence(confidences[b])
        .withSize(widthsMs[b], heights[b] * millivoltsPerUnit);
  }

  /** Adds a lead of a beat, drawn the more towards the mean of its shape the noisier it is. */
  private static void add(Shapes grouped, int b, int lead, Extent extent) {
    float noise = grouped.quality.fastNoise[lead][b];
    float pull = grouped.stray[b] ? 0 : noise / (noise + NOISY);
    float[] mean = grouped.shapes.get(grouped.shapeOf[b]).windows[lead];
    extent.add(grouped.rows[lead], b * Shape.WINDOW, mean, pull, grouped.quality.weights[lead][b]);
  }
}
