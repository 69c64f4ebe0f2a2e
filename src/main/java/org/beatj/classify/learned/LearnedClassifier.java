package org.beatj.classify.learned;

import org.beatj.beat.Beats;
import org.beatj.classify.Classifier;
import org.beatj.method.MethodContext;
import org.beatj.method.internal.Resources;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * BeatJ's own classifier. It gives all five classes, and each beat a shape cluster, a confidence, a
 * QRS width and an amplitude.
 */
@Plugin(type = Classifier.class, priority = Priority.VERY_HIGH)
public final class LearnedClassifier implements Classifier {
  /** The name of the resource beside this class that holds the network's weights. */
  static final String MODEL = "model.bin";

  /** Loads the model when the first beats are labelled. */
  private static final class Shipped {
    static final Network NETWORK = Network.read(Resources.read(LearnedClassifier.class, MODEL));
  }

  /** Creates the plugin. */
  public LearnedClassifier() {}

  @Override
  public String key() {
    return "beatj";
  }

  @Override
  public String description() {
    return "Labels N, S, V, F and Q from all leads, by each beat's shape, P wave and timing"
        + " against the patient's own normal beats.";
  }

  @Override
  public Beats classify(Recording recording, Beats positions, MethodContext context) {
    return Labelling.run(Shipped.NETWORK, recording, positions, context);
  }
}
