package org.beatj.training.run;

import java.util.List;
import org.beatj.classify.atrial.AtrialModel;
import org.beatj.classify.learned.ClassifierModel;
import org.beatj.delineate.DelineationModel;
import org.beatj.detect.sequence.DetectorModel;
import org.beatj.detect.sequence.VentricularModel;
import org.beatj.training.LearnedModel;

/** All learned models, in the order of the analysis. */
final class LearnedModels {
  private static final List<LearnedModel<?>> ALL =
      List.of(
          new DetectorModel(),
          new VentricularModel(),
          new ClassifierModel(),
          new AtrialModel(),
          new DelineationModel());

  private LearnedModels() {}

  /** Returns the models with these names, or all if there are no names. */
  static List<LearnedModel<?>> named(List<String> names) {
    List<String> known = ALL.stream().map(LearnedModel::name).toList();
    if (!known.containsAll(names)) {
      throw new IllegalArgumentException("The models are " + String.join(", ", known) + ".");
    }
    return ALL.stream().filter(model -> names.isEmpty() || names.contains(model.name())).toList();
  }
}
