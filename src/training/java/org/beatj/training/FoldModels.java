package org.beatj.training;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;

/**
 * The networks of each fold. They are kept as files, so that each is trained once and a later stage
 * can be judged behind the earlier stages of its own fold. Delete a file to have it trained anew.
 *
 * @param folder holds a sub-folder for each fold
 */
public record FoldModels(PatientFolds folds, Path folder) {
  /** Returns the split of each fold. */
  public List<Split> splits() {
    return IntStream.range(0, PatientFolds.COUNT).mapToObj(i -> new Split(folds, i)).toList();
  }

  /** Returns a model's network that hasn't seen the held-out records of a split. */
  public <N extends Network> N network(LearnedModel<N> model, Split split) {
    N network = model.network();
    Path file = folder.resolve("fold" + split.fold()).resolve(ModelFile.name(network));
    if (!Files.exists(file)) {
      write(model.train(split), file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ModelFile.read(in, network);
    } catch (IOException e) {
      throw new UncheckedIOException("Can't use " + file, e);
    }
  }

  /** Writes a network's file, whole or not at all. */
  public static void write(Network network, Path file) {
    Path part = Path.of(file + ".part");
    try {
      Files.createDirectories(file.resolve("..").normalize());
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
        ModelFile.write(network, out);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.err.println("Wrote " + file);
  }
}
