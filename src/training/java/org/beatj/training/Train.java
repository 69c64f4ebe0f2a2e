package org.beatj.training;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import org.beatj.classify.learned.TrainedClassifier;
import org.beatj.detect.sequence.TrainedDetector;

/** Rebuilds both models among the project's resources, bit for bit. Run it in the project. */
public final class Train {
  private static final Path RESOURCES = Path.of("src/main/resources");

  private Train() {}

  /** Takes the folder of the data. */
  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    write(TrainedClassifier.RESOURCE, TrainedClassifier.without(data, Set.of())::write);
    write(TrainedDetector.RESOURCE, TrainedDetector.without(data, Set.of())::write);
  }

  private static void write(String resource, Consumer<ByteBuffer> model) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 20);
    model.accept(bytes);
    Path file = RESOURCES.resolve(resource);
    Files.createDirectories(file.getParent());
    Files.write(file, Arrays.copyOf(bytes.array(), bytes.position()));
    System.out.println("Wrote " + file);
  }
}
