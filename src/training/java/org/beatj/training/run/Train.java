package org.beatj.training.run;

import java.nio.file.Path;
import java.util.List;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;
import org.beatj.training.FoldModels;
import org.beatj.training.LearnedModel;
import org.beatj.training.PatientFolds;
import org.beatj.training.Split;

/** Rebuilds models among the project's resources, bit for bit. Run it in the project. */
public final class Train {
  private Train() {}

  /** Takes the folder of the data, and the names of the models unless all are meant. */
  public static void main(String[] arguments) {
    Split everything = new Split(new PatientFolds(Path.of(arguments[0])), Split.NONE);
    List<String> names = List.of(arguments).subList(1, arguments.length);
    for (LearnedModel<?> model : LearnedModels.named(names)) {
      Network network = model.train(everything);
      String folder = network.getClass().getPackageName().replace('.', '/');
      FoldModels.write(network, Path.of("src/main/resources", folder, ModelFile.name(network)));
    }
  }
}
