package org.beatj.classify.learned;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import org.beatj.beat.Beats;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/** The default classifier with a model that was just trained. */
public final class TrainedClassifier {
  /** Where on the class path the classifier finds its model. */
  public static final String RESOURCE = "org/beatj/classify/learned/" + LearnedClassifier.MODEL;

  private static final long SEED = 1;

  private final BeatNetwork network;

  private TrainedClassifier(BeatNetwork network) {
    this.network = network;
  }

  /** Trains on a folder of data, without some records of the supraventricular database. */
  public static TrainedClassifier without(Path data, Set<String> heldOut) {
    return new TrainedClassifier(Trainer.train(new BeatCorpus(data, heldOut).examples(), SEED));
  }

  /** Labels the beats of a human. */
  public Beats classify(Recording recording, Beats positions) {
    return SegmentedLabelling.run(
        network, recording, positions, MethodContext.DEFAULT, segment -> {});
  }

  /** Writes the model. */
  public void write(ByteBuffer bytes) {
    network.write(bytes);
  }
}
