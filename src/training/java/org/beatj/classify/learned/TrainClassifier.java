package org.beatj.classify.learned;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rebuilds the classifier's model, bit for bit. Run it from the project's root. */
public final class TrainClassifier {
  static final long SEED = 1;

  private static final Path MODEL =
      Path.of("src/main/resources/org/beatj/classify/learned", LearnedClassifier.MODEL);

  private TrainClassifier() {}

  /** Takes the folder of the data. */
  public static void main(String[] args) throws IOException {
    Network network = Trainer.train(new Curriculum(data(args)).lessons(), SEED);
    Files.write(MODEL, network.toBytes());
    System.out.println("Wrote " + MODEL);
  }

  static Path data(String[] args) {
    return Path.of(args.length > 0 ? args[0] : "../shared/data");
  }
}
