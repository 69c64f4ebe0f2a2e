package org.beatj.training.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.training.FoldModels;
import org.beatj.training.LearnedModel;
import org.beatj.training.PatientFolds;

/** Prints the accuracy of models on patients whom they weren't trained on. */
public final class CrossValidate {
  private CrossValidate() {}

  /**
   * Takes the folder of the data, a folder for the {@link FoldModels}, and the names of the models
   * unless all are meant. The name {@code guided} stands for the guided review.
   */
  public static void main(String[] arguments) {
    FoldModels models =
        new FoldModels(new PatientFolds(Path.of(arguments[0])), Path.of(arguments[1]));
    List<String> names = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
    boolean all = names.isEmpty();
    boolean guided = names.remove(GuidedCurves.NAME);
    if (all || !names.isEmpty()) {
      for (LearnedModel<?> model : LearnedModels.named(names)) {
        System.out.println("# " + model.name());
        model.crossValidate(models, System.out);
      }
    }
    if (all || guided) {
      System.out.println("# " + GuidedCurves.NAME);
      GuidedCurves.print(models, System.out);
    }
  }
}
