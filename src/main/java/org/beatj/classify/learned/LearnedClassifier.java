package org.beatj.classify.learned;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beatj.beat.Beats;
import org.beatj.classify.Classifier;
import org.beatj.classify.atrial.AtrialNetwork;
import org.beatj.method.MethodContext;
import org.beatj.nn.ModelFile;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * BeatJ's own classifier. It gives all five classes, and each beat a shape cluster, a confidence, a
 * QRS width and an amplitude.
 */
@Plugin(type = Classifier.class, priority = Priority.VERY_HIGH)
public final class LearnedClassifier implements Classifier {
  /** Loads the model when the first beats are labelled. */
  private static final class Shipped {
    static final BeatNetwork NETWORK = ModelFile.shipped(new BeatNetwork());
  }

  private final Supplier<BeatNetwork> network;

  /** Null for the shipped one. */
  private final AtrialNetwork atrial;

  /** Creates the plugin, with the model that ships. */
  public LearnedClassifier() {
    network = () -> Shipped.NETWORK;
    atrial = null;
  }

  /** Creates the classifier with another model, such as one of a cross-validation. */
  public LearnedClassifier(BeatNetwork model) {
    this(model, null);
  }

  /** Creates the classifier with other models for the labels and for atrial fibrillation. */
  public LearnedClassifier(BeatNetwork model, AtrialNetwork atrial) {
    network = () -> model;
    this.atrial = atrial;
  }

  @Override
  public String key() {
    return "beatj";
  }

  @Override
  public String description() {
    return "Labels N, S, V, F and Q from all leads, by each beat's shape, P wave and timing"
        + " against the patient's own normal beats, and marks atrial fibrillation.";
  }

  @Override
  public Beats classify(Recording recording, Beats positions, MethodContext context) {
    return classify(recording, positions, context, segment -> {});
  }

  /** Labels the beats, and shows an observer each segment, in order and on the calling thread. */
  public Beats classify(
      Recording recording,
      Beats positions,
      MethodContext context,
      Consumer<LabelledSegment> observer) {
    return SegmentedLabelling.run(network.get(), atrial, recording, positions, context, observer);
  }
}
