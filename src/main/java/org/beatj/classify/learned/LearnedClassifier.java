package org.beatj.classify.learned;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.beatj.beat.Beats;
import org.beatj.classify.Classifier;
import org.beatj.method.MethodContext;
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
    static final Network NETWORK = load();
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

  private static Network load() {
    try (InputStream in = LearnedClassifier.class.getResourceAsStream(MODEL)) {
      if (in == null) {
        throw new IllegalStateException("BeatJ's jar lacks the classifier's " + MODEL);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
      return Network.fromBytes(bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
